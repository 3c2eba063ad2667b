package dev.oxp.migration.legacy;

import static java.util.Objects.requireNonNull;

import dev.oxp.workspace.legacy.LegacyStatement;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The queries of legacy code, as expressions inside one function. */
final class Queries {
  static final String CHOICE = "missionChoice_string";
  static final String STATUS = "status_string";
  static final String AT_MAIN_STATION = "dockedAtMainStation_bool";
  static final String PLAYER_STATUS = "player.ship.status";

  private static final Map<String, List<String>> PLAIN = Code.table("queries.tsv");

  /** An answer that one command finds, for later conditions to ask for. */
  enum Finding {
    SHIPS("checkForShips:", "shipsFound_number", "shipsFound", "0"),
    EQUIPMENT("testForEquipment:", "foundEquipment_bool", "hasEquipment", "false");

    private final String command;
    private final String query;
    private final String variable;
    private final String initial;

    Finding(String command, String query, String variable, String initial) {
      this.command = command;
      this.query = query;
      this.variable = variable;
      this.initial = initial;
    }

    private boolean isFoundBeforeUse(List<LegacyStatement> statements) {
      return Statements.isSetBeforeUse(statements, query, it -> Statements.is(it, command));
    }
  }

  private final NewScript script;
  private final List<LegacyStatement> function;
  private final String status;
  private final Set<Finding> declared = EnumSet.noneOf(Finding.class);

  /**
   * @param status the expression for the player's status
   */
  Queries(NewScript script, List<LegacyStatement> function, String status) {
    this.script = script;
    this.function = function;
    this.status = status;
  }

  /** One for a truth value may have {@code &&} in it. */
  String value(String query) {
    if (script.isWorldScript && query.matches("d\\d+_number")) {
      // A step no longer throws its dice at moments at which it cannot act.
      script.changePlay();
    }
    return switch (query) {
      case STATUS -> status;
      case CHOICE -> choice();
      case "shipsFound_number" -> found(Finding.SHIPS);
      case "foundEquipment_bool" -> found(Finding.EQUIPMENT);
      case AT_MAIN_STATION ->
          script.helper(
                  "$isAtMainStation",
                  "",
                  "",
                  List.of(
                      "return player.ship.status === \"STATUS_DOCKED\" &&"
                          + " player.ship.dockedStation.isMainStation;"))
              + "()";
      case "scriptTimer_number" -> {
        if (!script.isWorldScript) {
          throw new Untranslatable("only a world script can keep `scriptTimer_number`");
        }
        yield "(clock.absoluteSeconds - %s)".formatted(script.member("$timerStart", "0"));
      }
      default -> requireNonNull(PLAIN.get(query), query).get(0);
    };
  }

  /** As it is put into a text. */
  String text(String query) {
    return query.endsWith("_bool")
        ? "(%s ? \"YES\" : \"NO\")".formatted(value(query))
        : value(query);
  }

  boolean offersChoices() {
    return script.isWorldScript && Statements.has(script.source, "setMissionChoices:");
  }

  private String choice() {
    if (!offersChoices()) {
      throw new Untranslatable("in JavaScript only the script that offers a choice is told of it");
    }
    return script.member("$choice", "null");
  }

  /** The statement that keeps an answer. */
  String keep(Finding finding, String answer) {
    String place = found(finding);
    boolean isFirst = place.equals(finding.variable) && declared.add(finding);
    return "%s%s = %s;".formatted(isFirst ? "var " : "", place, answer);
  }

  private String found(Finding finding) {
    boolean isLocal =
        script.isWorldScript
            ? Step.in(script.source).stream()
                .allMatch(it -> finding.isFoundBeforeUse(it.statements()))
            : finding.isFoundBeforeUse(function);
    if (isLocal) {
      return finding.variable;
    } else if (!script.isWorldScript || !Statements.has(script.source, finding.command)) {
      throw new Untranslatable(
          "`%s` depends on another script's `%s`".formatted(finding.query, finding.command));
    }
    return script.member("$" + finding.variable, finding.initial);
  }
}
