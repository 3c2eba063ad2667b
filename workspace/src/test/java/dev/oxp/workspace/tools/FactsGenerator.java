package dev.oxp.workspace.tools;

import static java.util.stream.Collectors.joining;

import com.google.gson.GsonBuilder;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Facts.Table;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.schema.Schemas;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.symbols.Definition;
import dev.oxp.workspace.symbols.Definitions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Writes the tables of {@link Facts} from the game's source trees, one for each release. It takes
 * names and numbers, and none of the game's prose.
 */
public final class FactsGenerator {
  private static final String HEADER = "# Written by FactsGenerator; see docs/game-facts.md.\n";

  private FactsGenerator() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2) {
      throw new IllegalArgumentException("Usage: FactsGenerator OUTPUT-FOLDER SOURCE-TREE...");
    }
    List<Game> games = new ArrayList<>();
    for (int i = 1; i < arguments.length; i++) {
      games.add(Game.at(Path.of(arguments[i])));
    }
    write(games, Path.of(arguments[0]));
  }

  static void write(List<Game> unsorted, Path output) throws IOException {
    List<Game> games = unsorted.stream().sorted(Comparator.comparing(Game::version)).toList();
    Files.createDirectories(output);
    Files.writeString(
        output.resolve("releases.tsv"),
        games.stream().map(game -> game.version() + "\n").collect(joining("", HEADER, "")));
    for (Table table : Table.values()) {
      Files.writeString(output.resolve(table.fileName()), HEADER + merge(table, games));
    }
    Files.writeString(output.resolve("font.json"), font(games.get(games.size() - 1)));
  }

  /** The widths of the letters, of the newest release only. */
  private static String font(Game game) {
    Map<String, Object> font = new TreeMap<>();
    game.resources()
        .orElseThrow()
        .plists("oolite-font.plist")
        .forEach(file -> font.putAll(GameData.of(file.plist().root().orElse(null)).values()));
    font.keySet().retainAll(List.of("encoding", "substitutions", "widths"));
    return new GsonBuilder().disableHtmlEscaping().create().toJson(font) + "\n";
  }

  /** One line for each run of releases in which a row holds. */
  private static String merge(Table table, List<Game> games) {
    Map<String, BitSet> releases = new TreeMap<>();
    for (int i = 0; i < games.size(); i++) {
      for (String row : rows(table, games.get(i).resources().orElseThrow()).toList()) {
        releases.computeIfAbsent(row, unused -> new BitSet()).set(i);
      }
    }
    StringBuilder lines = new StringBuilder();
    releases.forEach(
        (row, set) -> {
          for (int first = set.nextSetBit(0);
              first >= 0;
              first = set.nextSetBit(set.nextClearBit(first))) {
            Game last = games.get(set.nextClearBit(first) - 1);
            lines.append(row + "\t" + games.get(first).version() + "\t" + last.version() + "\n");
          }
        });
    return lines.toString();
  }

  private static Stream<String> rows(Table table, Pack game) {
    return switch (table) {
      case FILES -> files(game);
      case AI_METHODS -> methods(game, "ai_methods");
      case AI_STATES ->
          game.files().stream()
              .flatMap(
                  ai ->
                      AiMachine.of(ai).states().keySet().stream()
                          .map(state -> ai.name() + "\t" + state));
      case LEGACY_METHODS -> methods(game, "action_methods");
      case LEGACY_ALIASES -> aliases(game, "action_method_aliases");
      case LEGACY_ANSWERS -> TextFacts.answers(game);
      case LEGACY_QUERIES ->
          Stream.concat(
              Values.items(whitelist(game, "query_methods")).stream().map(FactsGenerator::words),
              ((Dictionary) whitelist(game, "query_method_aliases")).byName().keySet().stream());
      case TEXT_FORMATS -> TextFacts.formats(game);
      case TEXT_VALUES -> TextFacts.values(game);
      case AI_ALIASES -> aliases(game, "ai_method_aliases");
      case SHIP_VALUES -> game.entries("shipdata.plist").flatMap(ship -> shipValues(ship.entry()));
      case SUBENTITIES ->
          game.entries("shipdata.plist")
              .flatMap(ship -> Values.dictionary(ship.entry().getValue()).stream())
              .flatMap(body -> body.value("subentities").stream())
              .flatMap(parts -> Values.items(parts).stream())
              .flatMap(part -> ResolvedShip.keyOf(part).stream());
      case DESCRIPTIONS -> names(Namespace.DESCRIPTION, game).filter(FactsGenerator::isKeyLike);
      case MISSIONTEXT -> names(Namespace.MISSIONTEXT, game);
      case EFFECTS -> names(Namespace.EFFECT, game);
      case CHARACTERS -> names(Namespace.CHARACTER, game);
      case COMMODITIES -> names(Namespace.COMMODITY, game);
      case CUSTOM_SOUNDS -> names(Namespace.CUSTOM_SOUND, game);
      case EQUIPMENT -> names(Namespace.EQUIPMENT, game);
      case EXPLOSIONS -> names(Namespace.EXPLOSION, game);
      case ROLES -> names(Namespace.ROLE, game);
      case SHIPS -> names(Namespace.SHIP, game);
    };
  }

  private static Stream<String> names(Namespace namespace, Pack game) {
    return Definitions.in(game, namespace).map(Definition::name);
  }

  /** A few keys are whole sentences, and those are prose. */
  private static boolean isKeyLike(String name) {
    return name.split("\\s+").length <= 3 && name.chars().noneMatch(Character::isISOControl);
  }

  private static Stream<String> files(Pack game) {
    List<String> files =
        game.files().stream()
            .map(file -> file.path().replaceFirst("^Binary/", ""))
            .filter(path -> Layout.FOLDERS.contains(path.split("/")[0]))
            .toList();
    if (files.stream().noneMatch(path -> path.startsWith("Models/"))) {
      throw new IllegalArgumentException(
          game.location() + " has no models: check out its submodule.");
    }
    return files.stream();
  }

  private static Stream<String> methods(Pack game, String ownList) {
    return Stream.of(ownList, "ai_and_action_methods")
        .flatMap(list -> Values.items(whitelist(game, list)).stream())
        .flatMap(method -> Values.string(method).stream());
  }

  private static Stream<String> aliases(Pack game, String key) {
    return ((Dictionary) whitelist(game, key))
        .getEntries().stream().map(alias -> alias.name() + "\t" + words(alias.getValue()));
  }

  private static Value whitelist(Pack game, String key) {
    return game.file("Config/whitelist.plist")
        .flatMap(file -> file.plist().dictionary())
        .flatMap(whitelist -> whitelist.value(key))
        .orElseThrow();
  }

  private static String words(Value value) {
    return Values.string(value)
        .orElseGet(
            () -> Values.items(value).stream().map(FactsGenerator::words).collect(joining(" ")));
  }

  private static Stream<String> shipValues(Entry ship) {
    return Values.dictionary(ship.getValue()).stream()
        .flatMap(body -> body.byName().values().stream())
        .filter(property -> property.getValue() instanceof Text && isFigureOrName(property.name()))
        .map(
            p ->
                String.join(
                    "\t", ship.name(), p.name(), words(p.getValue()).replaceAll("\\s+", " ")));
  }

  private static boolean isFigureOrName(String key) {
    return key.equals("name")
        || Schemas.shape("ship")
            .key(key)
            .filter(known -> known.type() != SimpleType.STRING)
            .isPresent();
  }
}
