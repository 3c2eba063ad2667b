package dev.oxp.workspace.binding;

import dev.oxp.dsl.model.Computed;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.inference.ApiArguments;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.MissionSchemas;
import dev.oxp.workspace.schema.Schemas;
import dev.oxp.workspace.schema.Shape;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.schema.Type;
import dev.oxp.workspace.schema.TypeMatcher;
import dev.oxp.workspace.scripts.Script;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A file's model laid against its schema: what each dictionary, key and value is. */
public final class SchemaBinding {
  /** A dictionary of a known shape. */
  public record Block(Dictionary dictionary, Shape shape) {
    /** Whether all its keys are known: a script may add more in ways that we cannot follow. */
    public boolean isWhole() {
      return dictionary.getEntries().stream()
          .noneMatch(entry -> entry.getKey() instanceof Computed);
    }
  }

  /** An entry whose key its shape knows. */
  public record Field(Entry entry, Key key, Block block) {}

  /** A value, or an item of a value, under a key, and the type that it was read as. */
  public record Slot(Value value, Type type, Key key) {}

  /** Keys of a shape that stand beside its dictionaries, where they should be inside one. */
  public record Strays(List<Entry> entries, Shape shape) {}

  private final List<Strays> strays = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();
  private final List<Slot> misfits = new ArrayList<>();

  /** Parts of the slots. Most rules want one part, and the game's planetinfo has 90,000 slots. */
  private final Map<SimpleType, List<Slot>> byForm = new EnumMap<>(SimpleType.class);

  private final List<Slot> rows = new ArrayList<>();
  private final List<Slot> naming = new ArrayList<>();

  private final List<Value> topValues = new ArrayList<>();
  private Predicate<Value> isLeftOut = value -> false;

  private SchemaBinding() {}

  public static SchemaBinding of(Workspace workspace, PackFile file) {
    if (!file.isScript()) {
      return file.derived(SchemaBinding.class, unused -> without(file, value -> false));
    }

    ScriptModel model = ScriptModel.of(workspace, file);
    return model.derived(SchemaBinding.class, file, () -> ofScript(model, Script.of(file)));
  }

  private static SchemaBinding ofScript(ScriptModel model, Script script) {
    SchemaBinding binding = new SchemaBinding();
    ApiArguments.of(model, script)
        .forEach(given -> binding.walk(given.value(), given.key().type(), given.key()));
    return binding;
  }

  /** A plist's binding, less some of its {@link #topValues}. */
  public static SchemaBinding without(PackFile file, Predicate<Value> isLeftOut) {
    SchemaBinding outline = new SchemaBinding();
    outline.isLeftOut = isLeftOut;
    keyOf(file)
        .ifPresent(
            top -> file.plist().root().ifPresent(root -> outline.walk(root, top.type(), top)));
    return outline;
  }

  /** What a whole plist or mission file should be. */
  public static Optional<Key> keyOf(PackFile file) {
    return file.known()
        .or(() -> HudDetector.of(file))
        .map(known -> Key.ofType(known.name(), known.type()))
        .or(() -> file.isMission() ? Optional.of(MissionSchemas.file()) : Optional.empty());
  }

  /** Where a file's keys are the author's own names, the values of those that were bound. */
  public List<Value> topValues() {
    return Collections.unmodifiableList(topValues);
  }

  public List<Block> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  public List<Block> blocks(String shape) {
    return blocks.stream().filter(block -> block.shape.name().equals(shape)).toList();
  }

  public List<Field> fields() {
    return Collections.unmodifiableList(fields);
  }

  public List<Slot> slots() {
    return Collections.unmodifiableList(slots);
  }

  public List<Slot> slots(SimpleType form) {
    return Collections.unmodifiableList(byForm.getOrDefault(form, List.of()));
  }

  /** The lists whose items each have a meaning by their place. */
  public List<Slot> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The values that may name something. */
  List<Slot> naming() {
    return naming;
  }

  /** The values that cannot be of their type at all. */
  public List<Slot> misfits() {
    return Collections.unmodifiableList(misfits);
  }

  public List<Strays> strays() {
    return Collections.unmodifiableList(strays);
  }

  private void walk(Value value, Type declared, Key key) {
    if (declared == SimpleType.ANY || value.isGuessed()) {
      return;
    }
    Type type = TypeMatcher.choose(value, declared, key).orElse(null);
    if (type == null) {
      misfits.add(new Slot(value, declared, key));
      return;
    }
    add(new Slot(value, type, key));
    if (type instanceof Type.ListOf list) {
      Values.items(value).forEach(item -> walk(item, list.item(), key));
    } else if (type instanceof Type.Row row) {
      walkRow(value, row);
    } else if (type instanceof Type.MapOf map && value instanceof Dictionary dictionary) {
      walkMap(dictionary, map, key);
    } else if (type instanceof Type.Shaped shaped && value instanceof Dictionary dictionary) {
      walkBlock(
          new Block(dictionary, Schemas.shape(shaped.shape()).variantFor(dictionary::string)));
    }
  }

  private void add(Slot slot) {
    slots.add(slot);
    if (slot.type instanceof SimpleType form) {
      byForm.computeIfAbsent(form, unused -> new ArrayList<>()).add(slot);
    } else if (slot.type instanceof Type.Row) {
      rows.add(slot);
    }
    if (slot.type instanceof Type.Name
        || slot.type == SimpleType.CARGO
        || slot.type == SimpleType.SUBENTITY_LINE) {
      naming.add(slot);
    }
  }

  /** With an item left out, the rest are not what their places say. */
  private void walkRow(Value list, Type.Row row) {
    if (row.present(list) == row.required().size()) {
      Iterator<Key> keys = Schemas.shape(row.shape()).keys().values().iterator();
      for (Value item : Values.items(list)) {
        if (keys.hasNext()) {
          Key key = keys.next();
          walk(item, key.type(), key);
        }
      }
    }
  }

  private void walkMap(Dictionary dictionary, Type.MapOf map, Key key) {
    List<Entry> entries = new ArrayList<>(dictionary.byName().values());
    if (map.value() instanceof Type.Shaped shaped) {
      Shape shape = Schemas.shape(shaped.shape());
      List<Entry> loose =
          entries.stream().filter(entry -> shape.key(entry.name()).isPresent()).toList();
      if (loose.stream().anyMatch(entry -> !(entry.getValue() instanceof Dictionary))) {
        strays.add(new Strays(loose, shape));
        entries.removeAll(loose);
      }
    }
    for (Entry entry : entries) {
      walk(entry.getKey(), map.key(), key);
      if (dictionary.eContainer() == null) {
        if (isLeftOut.test(entry.getValue())) {
          continue;
        }
        topValues.add(entry.getValue());
      }
      walk(entry.getValue(), map.value(), key);
    }
  }

  private void walkBlock(Block block) {
    blocks.add(block);
    for (Entry entry : block.dictionary.byName().values()) {
      Optional<Key> key = block.shape.key(entry.name());
      if (key.isPresent()) {
        fields.add(new Field(entry, key.get(), block));
        walk(entry.getValue(), key.get().type(), key.get());
      }
    }
  }
}
