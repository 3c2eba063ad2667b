package dev.oxp.migration.legacy;

import static dev.oxp.dsl.syntax.JavaScriptQuoting.quote;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.syntax.JavaScriptQuoting;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.migration.scripts.OldCommodities;
import dev.oxp.migration.scripts.ShipPlacement;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Legacy commands as statements, but for those that make up a mission screen. */
final class Commands {
  private static final Map<String, List<String>> PLAIN = Code.table("commands.tsv");
  private static final Pattern BLANK = Pattern.compile("<(\\w+)>");
  private static final String FUEL = "EQ_FUEL";

  /** What {@code addShips} and {@code spawn} take at once. */
  private static final int MOST_SHIPS = 64;

  private final NewScript script;
  private final ConcernedShips ships;
  private final VariableAccess variables;
  private final Queries queries;
  private final CommandArguments arguments;

  Commands(
      NewScript script,
      ConcernedShips ships,
      VariableAccess variables,
      Queries queries,
      CommandArguments arguments) {
    this.script = script;
    this.ships = ships;
    this.variables = variables;
    this.queries = queries;
    this.arguments = arguments;
  }

  static List<String> ignored(LegacyCommand command, String why) {
    return Code.comment(
        "The game ignored \"%s\": %s.".formatted(Statements.joined(command.words()), why));
  }

  List<String> translate(LegacyCommand command) {
    String method = command.method().orElse("");
    if (method.isEmpty()) {
      return ignored(command, "it allows no such command here");
    } else if (command.doesNothing()) {
      return List.of();
    } else if (!command.fits(command.signature().orElseThrow()) && method.endsWith(":")) {
      throw new Untranslatable(Wording.code(method) + " has the wrong number of words");
    }
    List<String> words = command.arguments().stream().map(Word::text).toList();
    String whole = Statements.argument(command);
    return switch (method) {
      case "set:", "reset:", "increment:", "decrement:", "add:", "subtract:" ->
          List.of(change(method, words));
      case "awardCredits:",
          "awardShipKills:",
          "awardEquipment:",
          "removeEquipment:",
          "awardCargo:",
          "removeAllCargo",
          "useSpecialCargo:" ->
          forThePlayer(command, award(command, method, words));
      case "addShips:",
          "addSystemShips:",
          "addShipsAt:",
          "addShipsAtPrecisely:",
          "addShipsWithinRadius:",
          "spawn:" ->
          addShips(command, method, words);
      case "checkForShips:" ->
          List.of(
              queries.keep(
                  Queries.Finding.SHIPS,
                  "system.countShipsWithPrimaryRole(%s)".formatted(arguments.text(whole))));
      case "testForEquipment:" -> List.of(queries.keep(Queries.Finding.EQUIPMENT, has(whole)));
      case "commsMessage:", "commsMessageByUnpiloted:" -> radio(method, whole);
      case "awardFuel:" ->
          List.of(
              increase(
                  ships.subject() + ".fuel",
                  CommandArguments.isPlain(whole)
                      ? Numerals.format((long) (10 * (float) Numerals.real(whole)) / 10.0)
                      : arguments.real(whole)));
      case "setFuelLeak:" -> leak(whole);
      case "setPlanetinfo:", "setSpecificPlanetInfo:" -> setProperty(method, whole);
      case "addMissionDestination:", "removeMissionDestination:" -> mark(method, words);
      case "setMissionDescription:", "clearMissionDescription" -> describe(command, whole);
      case "setGalacticHyperspaceFixedCoordsTo:" ->
          List.of(
              "player.ship.galacticHyperspaceFixedCoords = [%s, %s, 0];"
                  .formatted(
                      arguments.integer(CommandArguments.plain(words.get(0))),
                      arguments.integer(CommandArguments.plain(words.get(1)))));
      case "messageShipAIs:" ->
          Code.block(
              "system.shipsWithPrimaryRole(%s).forEach(function (ship) {"
                  .formatted(quote(CommandArguments.plain(words.get(0)))),
              List.of(
                  "ship.reactToAIMessage(%s);"
                      .formatted(quote(CommandArguments.plain(rest(words))))),
              "});");
      case "playSound:" -> {
        if (!whole.matches("\\[[^\\[\\]]+]")) {
          throw new Untranslatable("JavaScript finds a custom sound only by a key in brackets");
        }
        yield List.of(
            script.member("$sound", "new SoundSource()")
                + ".playSound(%s);".formatted(quote(whole)));
      }
      case "debugMessage:" ->
          List.of(
              "log(%s, %s);"
                  .formatted(
                      Statements.has(script.source, "debugOn")
                          ? "this.name"
                          : quote("script.debug.message"),
                      arguments.text(whole)));
      case "resetScriptTimer" -> {
        if (!script.isWorldScript) {
          throw new Untranslatable("it restarts the timer of the world scripts");
        }
        yield List.of("this.$startTimer();");
      }
      default -> fromTheTable(method, whole);
    };
  }

  private List<String> fromTheTable(String method, String whole) {
    List<String> row = PLAIN.get(method);
    if (row == null || (row.get(0).equals("npc") && ships.actorIsPlayer())) {
      throw new Untranslatable("JavaScript has nothing that does just what `" + method + "` does");
    }
    return Code.statement(
        BLANK
            .matcher(row.get(1))
            .replaceAll(blank -> Matcher.quoteReplacement(fill(blank.group(1), whole))));
  }

  private String fill(String blank, String whole) {
    return switch (blank) {
      case "actor" -> ships.actor();
      case "subject" -> ships.subject();
      case "message" -> arguments.message(whole);
      case "integer" -> arguments.integer(whole);
      case "real" -> arguments.real(whole);
      default -> arguments.text(whole);
    };
  }

  private static String rest(List<String> words) {
    return String.join(" ", words.subList(1, words.size()));
  }

  private String change(String method, List<String> words) {
    String name = method.matches("set:|add:|subtract:") ? words.get(0) : String.join(" ", words);
    String value = rest(words);
    return switch (method) {
      case "set:" ->
          "%s = %s;"
              .formatted(
                  variables.place(name),
                  CommandArguments.isPlain(value)
                      ? variables.literal(name, value)
                      : arguments.text(value));
      case "reset:" -> variables.place(name) + " = null;";
      case "increment:" -> variables.count(name, "+");
      case "decrement:" -> variables.count(name, "-");
      default -> variables.add(name, method.equals("add:") ? "+" : "-", arguments.real(value));
    };
  }

  private static String increase(String place, String amount) {
    return amount.startsWith("-")
        ? "%s -= %s;".formatted(place, amount.substring(1))
        : "%s += %s;".formatted(place, amount);
  }

  private List<String> forThePlayer(LegacyCommand command, List<String> statements) {
    return switch (ships.subject()) {
      case ConcernedShips.PLAYER_SHIP -> statements;
      case ConcernedShips.OWN_SHIP ->
          ignored(command, "in these actions it does not reach the player");
      default -> Code.block("if (%s.isPlayer) {".formatted(ships.subject()), statements, "}");
    };
  }

  private List<String> award(LegacyCommand command, String method, List<String> words) {
    String whole = String.join(" ", words);
    return switch (method) {
      case "awardCredits:" -> List.of(increase("player.credits", arguments.integer(whole)));
      case "awardShipKills:" ->
          whole.startsWith("-")
              ? ignored(command, "kills cannot be taken away")
              : List.of(increase("player.score", atLeastNothing(whole)));
      case "removeAllCargo" ->
          Code.statement("if (player.ship.docked) { player.ship.removeAllCargo(); }");
      case "useSpecialCargo:" ->
          List.of("player.ship.useSpecialCargo(%s);".formatted(arguments.unexpanded(whole)));
      case "awardCargo:" -> {
        if (words.size() != 2 || whole.startsWith("-")) {
          throw new Untranslatable("`awardCargo:` takes an amount above 0, and one word");
        }
        String good = OldCommodities.keyOf(CommandArguments.plain(words.get(1)));
        if (!good.equals(words.get(1))) {
          script.changePlay();
        }
        yield List.of(
            increase(JavaScriptQuoting.member("manifest", good), atLeastNothing(words.get(0))));
      }
      default -> equip(command, method.equals("awardEquipment:"), CommandArguments.plain(whole));
    };
  }

  private String atLeastNothing(String written) {
    String amount = arguments.integer(written);
    return CommandArguments.isPlain(written) ? amount : "Math.max(0, %s)".formatted(amount);
  }

  /** JavaScript throws an error for equipment that no pack defines. */
  private List<String> equip(LegacyCommand command, boolean awards, String key) {
    if (key.equals(FUEL)) {
      return List.of("player.ship.fuel = %d;".formatted(awards ? 7 : 0));
    } else if (key.endsWith("_DAMAGED")) {
      throw new Untranslatable("JavaScript has no key for damaged equipment");
    } else if (key.startsWith("EQ_WEAPON")) {
      return ignored(command, "a legacy script cannot change weapons");
    }
    List<String> statement =
        List.of("player.ship.%sEquipment(%s);".formatted(awards ? "award" : "remove", quote(key)));
    return Symbols.of(script.facts.workspace()).resolve(Namespace.EQUIPMENT, key)
            instanceof Resolution.Found
        ? statement
        : Code.block("if (EquipmentInfo.infoForKey(%s)) {".formatted(quote(key)), statement, "}");
  }

  private static String has(String written) {
    String key = CommandArguments.plain(written).replaceFirst("_DAMAGED$", "");
    if (key.matches("EQ_WEAPON.*|.*(MISSILE|MINE)")) {
      throw new Untranslatable(
          "`testForEquipment:` finds no weapon or missile, as JavaScript would");
    }
    return "player.ship.equipmentStatus(%s) === \"EQUIPMENT_%s\""
        .formatted(quote(key), key.equals(written) ? "OK" : "DAMAGED");
  }

  private List<String> addShips(LegacyCommand command, String method, List<String> words) {
    if (words.size() != command.signature().orElseThrow().parameters().size()) {
      throw new Untranslatable("its parts are known only when it runs");
    }
    String role = arguments.text(words.get(0));
    String count = arguments.integer(words.get(1));
    boolean isKnown = CommandArguments.isPlain(words.get(1));
    if (isKnown && Long.parseLong(count) < 1) {
      return ignored(command, "it adds no ship");
    } else if (isKnown && Long.parseLong(count) > MOST_SHIPS) {
      throw new Untranslatable("JavaScript adds at most " + MOST_SHIPS + " ships at once");
    }
    List<String> statement = Code.statement(place(method, role, isKnown ? count : "1", words));
    return isKnown
        ? statement
        : Code.block("for (var left = %s; left > 0; left--) {".formatted(count), statement, "}");
  }

  private String place(String method, String role, String count, List<String> words) {
    if (method.equals("spawn:")) {
      return "%s.spawn(%s, %s);".formatted(ships.actor(), role, count);
    } else if (method.equals("addShips:")) {
      return ShipPlacement.atWitchpoint(role, count);
    } else if (method.equals("addSystemShips:")) {
      return ShipPlacement.onTheWayToTheStation(role, count, arguments.real(words.get(2)));
    }
    String scheme = CommandArguments.plain(words.get(2));
    String position = words.subList(3, 6).stream().map(arguments::real).collect(joining(", "));
    if (method.equals("addShipsAtPrecisely:") && !words.get(1).equals("1")) {
      // Nothing else packs ships as closely as their size allows.
      return "system.legacy_addShipsAtPrecisely(%s, %s, %s, [%s]);"
          .formatted(role, CommandArguments.plain(words.get(1)), quote(scheme), position);
    }
    String radius =
        switch (method) {
          case "addShipsAt:" -> ShipPlacement.scatterOf(scheme);
          case "addShipsAtPrecisely:" -> "0";
          default -> ShipPlacement.atLeastTheLeastScatter(arguments.real(words.get(6)));
        };
    return ShipPlacement.around(role, count, scheme, position, radius);
  }

  private List<String> radio(String method, String whole) {
    if (ships.actorIsPlayer()) {
      return List.of("player.commsMessage(%s);".formatted(arguments.message(whole)));
    }
    List<String> statement =
        List.of("%s.commsMessage(%s);".formatted(ships.actor(), arguments.unexpanded(whole)));
    return method.equals("commsMessage:")
        ? Code.block("if (%s.isPiloted) {".formatted(ships.actor()), statement, "}")
        : statement;
  }

  private List<String> leak(String whole) {
    if (ships.subject().equals(ConcernedShips.OWN_SHIP)) {
      return List.of("this.ship.fuel = 0;");
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                "player.ship.fuelLeakRate = %s;"
                    .formatted(CommandArguments.number(CommandArguments.plain(whole)))));
    if (Numerals.real(whole) > 0) {
      lines.add("player.consoleMessage(expandDescription(\"[danger-fuel-leak]\"), 6);");
    }
    if (ships.subject().equals(ConcernedShips.PLAYER_SHIP)) {
      return lines;
    }
    List<String> either =
        Code.block("if (%s.isPlayer) {".formatted(ships.subject()), lines, "} else {");
    either.addAll(List.of("\t" + ships.subject() + ".fuel = 0;", "}"));
    return either;
  }

  /** The change is in the name of no pack, which keeps it out of a loaded game, as before. */
  private List<String> setProperty(String method, String whole) {
    List<String> parts = Splitter.on('=').trimResults().splitToList(whole);
    boolean isHere = method.equals("setPlanetinfo:");
    if (parts.size() != (isHere ? 2 : 4)) {
      throw new Untranslatable(Wording.code(method) + " has the wrong number of parts");
    }
    String info =
        isHere
            ? "system.info"
            : "System.infoForSystem(%s, %s)"
                .formatted(arguments.integer(parts.get(0)), arguments.integer(parts.get(1)));
    return List.of(
        "%s.setProperty(2, %s, %s, \"\"); // Not kept in saved games."
            .formatted(
                info,
                arguments.text(parts.get(parts.size() - 2)),
                arguments.text(parts.get(parts.size() - 1))));
  }

  private List<String> mark(String method, List<String> words) {
    return words.stream()
        .filter(word -> !CommandArguments.isPlain(word) || Numerals.integer(word) >>> 8 == 0)
        .map(
            word ->
                "mission.%smarkSystem({ system: %s });"
                    .formatted(method.startsWith("add") ? "" : "un", arguments.integer(word)))
        .toList();
  }

  private List<String> describe(LegacyCommand command, String key) {
    if (!script.isWorldScript) {
      return ignored(command, "only a world script has a line on the manifest screen");
    } else if (Statements.is(command, "clearMissionDescription")) {
      return List.of("mission.setInstructions(null);");
    }
    return List.of(
        arguments.needsLocals(key)
            ? "mission.setInstructions(%s);".formatted(arguments.missionText(key))
            : "mission.setInstructionsKey(%s);".formatted(arguments.text(key)));
  }
}
