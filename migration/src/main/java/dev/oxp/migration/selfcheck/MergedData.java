package dev.oxp.migration.selfcheck;

import com.google.common.collect.Sets;
import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.plist.PlistJson;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.Migration;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.binding.PlainValues;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.AiVocabulary;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.Schemas;
import dev.oxp.workspace.schema.Shape;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.schema.Type;
import dev.oxp.workspace.schema.TypeMatcher;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.ships.SubentityLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the game makes of a pack's plists, in a form that is the same for all spellings of it.
 * Whatever a kind of migration {@linkplain Migration#replaces replaces} is left out.
 */
final class MergedData {
  private static final String SHIPDATA = "shipdata.plist";
  private static final String OVERRIDES = "shipdata-overrides.plist";

  private final Draft draft;
  private final Migration kind;
  private final String plist;

  private MergedData(Draft draft, Migration kind, String plist) {
    this.draft = draft;
    this.kind = kind;
    this.plist = plist;
  }

  /** The first place at which two drafts mean something else, as a path of keys. */
  static Optional<String> difference(Draft before, Draft after, Migration kind) {
    Set<PackFile> changed =
        Sets.symmetricDifference(
            Set.copyOf(before.pack().files()), Set.copyOf(after.pack().files()));
    return difference(of(before, kind, changed), of(after, kind, changed), "");
  }

  private static Map<String, Object> of(Draft draft, Migration kind, Set<PackFile> changed) {
    Map<String, Object> data = new TreeMap<>();
    for (PackFile file : changed) {
      String name = file.known().map(Layout.KnownFile::name).orElse(file.name());
      if (file.isPlist() && draft.pack().holds(file) && !kind.replaces(name, "")) {
        data.put(file.path(), new MergedData(draft, kind, name).file(file));
      }
    }
    if (changed.stream().anyMatch(file -> file.is(SHIPDATA) || file.is(OVERRIDES))) {
      data.put("the ships", new MergedData(draft, kind, SHIPDATA).ships());
    }
    return data;
  }

  private static Optional<String> difference(
      @Nullable Object one, @Nullable Object other, String path) {
    if (Objects.equals(one, other)) {
      return Optional.empty();
    }
    if (one instanceof Map<?, ?> first && other instanceof Map<?, ?> second) {
      return Stream.concat(first.keySet().stream(), second.keySet().stream())
          .flatMap(
              key ->
                  difference(
                      first.get(key), second.get(key), (path.isEmpty() ? "" : path + " > ") + key)
                      .stream())
          .findFirst();
    }
    return Optional.of(path);
  }

  private Object file(PackFile file) {
    if (file.isAi()) {
      return actions(AiMachine.of(file));
    }
    Key top = SchemaBinding.keyOf(file).orElseGet(() -> Key.ofType(plist, "any"));
    return file.plist().root().map(root -> read(root, top.type(), top)).orElse("");
  }

  /** With their overrides and what they inherit, where one spelling of a key may hide another. */
  private Map<String, Object> ships() {
    Map<String, Object> ships = new TreeMap<>();
    for (ResolvedShip ship : ShipRegistry.of(draft.workspace()).all()) {
      Map<String, Value> values = new HashMap<>();
      ship.properties().forEach((name, property) -> values.put(name, property.value()));
      ships.put(ship.key(), block(values, Schemas.shape("ship")));
    }
    return ships;
  }

  /**
   * The actions that do something. A handler with none at all passes its message on to the ship.
   */
  private static Map<String, Object> actions(AiMachine machine) {
    Map<String, List<String>> handlers = new TreeMap<>();
    for (AiStep step : machine.steps()) {
      String method = AiVocabulary.alias(step.name()).orElse(step.name());
      List<String> actions =
          handlers.computeIfAbsent(
              step.state().name() + " > " + step.handler().name(), unused -> new ArrayList<>());
      if (!method.equals("doNothing")
          && step.nextState().map(machine.states()::containsKey).orElse(true)) {
        actions.add((method + " " + step.argument().orElse("")).strip());
      }
    }
    return new TreeMap<>(handlers);
  }

  private Object read(Value value, Type declared, Key key) {
    Type type = TypeMatcher.choose(value, declared, key).orElse(SimpleType.ANY);
    if (key.name().equals("subentities") && !(value instanceof Array)) {
      return subentity(value);
    } else if (value instanceof Dictionary dictionary) {
      Map<String, Value> values = new HashMap<>();
      dictionary.byName().forEach((name, entry) -> values.put(name, entry.getValue()));
      return type instanceof Type.Shaped shaped
          ? block(values, Schemas.shape(shaped.shape()).variantFor(dictionary::string))
          : map(values, type instanceof Type.MapOf map ? map.value() : partOf(type), key);
    } else if (value instanceof Array array) {
      return items(array.getItems(), type, key);
    } else if (type == SimpleType.BOOLEAN) {
      return Values.bool(value);
    } else if (type == SimpleType.CHANCE) {
      return Values.number(value).orElse(Values.bool(value).orElseThrow() ? 1.0 : 0.0);
    }
    return (type == SimpleType.ANY && !PlainValues.holdsOnlyTexts(plist))
            || Values.string(value).isEmpty()
        ? PlistJson.of(value).toString()
        : Values.string(value);
  }

  private static Type partOf(Type type) {
    return PlainValues.isMadeOfNumbers(type) ? SimpleType.NUMBER : SimpleType.ANY;
  }

  private List<Object> items(List<Value> items, Type type, Key key) {
    List<Key> fields =
        type instanceof Type.Row row
            ? List.copyOf(Schemas.shape(row.shape()).keys().values())
            : List.of();
    Type itemType = type instanceof Type.ListOf list ? list.item() : partOf(type);
    return IntStream.range(0, items.size())
        .mapToObj(
            i ->
                i < fields.size()
                    ? read(items.get(i), fields.get(i).type(), fields.get(i))
                    : read(items.get(i), itemType, key))
        .toList();
  }

  private Map<String, Object> map(Map<String, Value> values, Type type, Key key) {
    Map<String, Object> map = new TreeMap<>();
    values.forEach(
        (name, value) -> {
          if (!kind.replaces(plist, name)) {
            map.put(name, read(value, type, key));
          }
        });
    return map;
  }

  private Map<String, Object> block(Map<String, Value> values, Shape shape) {
    Map<String, Object> block = new TreeMap<>();
    values.forEach(
        (name, value) -> {
          Key key = shape.key(name).orElseGet(() -> Key.ofType(name, "any"));
          boolean isHidden = key.replacement().filter(values::containsKey).isPresent();
          if (key.ignored().isEmpty() && !isHidden && !kind.replaces(plist, name)) {
            block.put(key.replacement().orElse(name), read(value, key.type(), key));
          }
        });
    return block;
  }

  /** As the dictionary that the game makes of either notation. */
  private Map<String, Object> subentity(Value item) {
    GameData part = SubentityLine.read(GameData.plain(item), ShipRegistry.of(draft.workspace()));
    Map<String, Object> read = new TreeMap<>();
    part.values().forEach((name, value) -> read.put(name, normal(value)));
    read.put("type", part.text("type"));
    read.put("is_dock", part.flag("is_dock"));
    read.put("position", part.vector("position"));
    List<Double> turn = part.quaternion("orientation");
    read.put(
        "orientation", turn.stream().allMatch(n -> n == 0) ? List.of(1.0, 0.0, 0.0, 0.0) : turn);
    return read;
  }

  private static Object normal(Object plain) {
    if (plain instanceof Map<?, ?> map) {
      Map<String, Object> normal = new TreeMap<>();
      map.forEach((key, value) -> normal.put(key.toString(), normal(value)));
      return normal;
    } else if (plain instanceof List<?> list) {
      return list.stream().map(MergedData::normal).toList();
    }
    String text = GameData.toText(plain).orElse("");
    return switch (text) {
      case "yes" -> "1";
      case "no" -> "0";
      default -> Numerals.reals(text, 1).isExactly(1) ? Numerals.format(Numerals.real(text)) : text;
    };
  }
}
