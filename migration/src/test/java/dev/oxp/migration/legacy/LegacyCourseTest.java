package dev.oxp.migration.legacy;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.migration.kind.Draft;
import dev.oxp.validators.Rules;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.workspace.game.Facts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Legacy code and its translation, played side by side. */
class LegacyCourseTest {
  private static final String VARIABLES =
      """
      log('> ' + Object.keys(missionVariables).filter(function (name) { return /^t/.test(name); }).sort()
        .map(function (name) { return name + '=' + expandDescription('[mission_' + name + ']'); }).join(' '));
      """;

  private static String logged(List<String> course) {
    return course.stream()
        .filter(line -> line.contains("> "))
        .map(line -> line.substring(line.indexOf("> ")))
        .collect(joining("\n"));
  }

  private static List<String> story(String statements, String otherFiles, String test)
      throws Exception {
    return LegacyPacks.playsTheSame(
        "//- Config/script.plist\n{ story = (" + statements + "); }\n" + otherFiles,
        test + VARIABLES);
  }

  /** The second file is what the pack logged in Oolite 1.92.1, both before and after. */
  @Test
  void aMissionTakesTheCourseThatItTookInTheGame() throws Exception {
    List<String> course =
        LegacyPacks.playsTheSame(
            LegacyPacks.resource("relief.txt"),
            "game.wait(12); game.choose('1_YES'); game.wait(25);");
    assertEquals(
        LegacyPacks.resource("relief-in-the-game.txt").lines().collect(joining("\n")),
        logged(course));
  }

  @Test
  void theTranslationHasNoFinding() throws Exception {
    Draft after = LegacyPacks.migrate(LegacyPacks.resource("relief.txt")).outcome().after();
    assertEquals(List.of(), after.findings(Rules.ALL).stream().map(Diagnostic::message).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          "set: mission_t 007", "increment: mission_t2", "decrement: mission_t3" → t=007 t2=1 t3=-1
          "set: mission_t 2.9x", "increment: mission_t" → t=3
          "add: mission_t 1.5", "subtract: mission_t [mission_t]", "set: mission_t2 [mission_t]" → t=0.000000 t2=0.000000
          "set: local_a two words", "set: mission_t [local_a]!", "set: mission_t2 1", "reset: mission_t2" → t=two words!
          "add: mission_n 5", { conditions = ("mission_n equal 5"); do = ("set: mission_t y"); else = ("set: mission_t n"); } → t=n
          "set: mission_n 05", { conditions = ("mission_n oneof 5, 6"); do = ("set: mission_t y"); else = ("set: mission_t n"); } → t=n
          "set: mission_n 3rd", { conditions = ("mission_n greaterthan 2", "mission_none lessthan 1"); do = ("set: mission_t y"); } → t=y
          "set: mission_n 7", { conditions = ("mission_n equal planet_number", "mission_none notequal x"); do = ("set: mission_t y"); } → t=y
          "increment: local_n", { conditions = ("local_n equal 1", "sunGoneNova_bool notequal YES"); do = ("set: mission_t y"); } → t=y
          { conditions = ("galaxy_number equal 1"); do = (); else = ({ conditions = ("score_number oneof 0,1"); do = ("set: mission_t y"); }); } → t=y
          "awardEquipment: EQ_ECM", "testForEquipment: EQ_ECM", { conditions = ("foundEquipment_bool equal NO"); do = (); }, { conditions = ("foundEquipment_bool equal YES"); do = ("set: mission_t y"); } → t=y
          "set: mission_n 2", "addShips: asteroid [mission_n]", "checkForShips: asteroid", { conditions = ("shipsFound_number greaterthan 1"); do = ("set: mission_t y"); } → t=y
          "awardFuel: -2.55", "awardShipKills: 3", "setLegalStatus: 9", "awardCredits: -500", { conditions = ("fuelLevel_number equal 4", "score_number equal 3", "legalStatus_number equal 9", "credits_number equal 0"); do = ("set: mission_t y"); } → t=y
          "setPlanetinfo: population = 77", { conditions = ("systemPopulation_number equal 77", "scriptTimer_number greaterthan 9"); do = ("set: mission_t y"); } → t=y
          "consoleMessage3s: status_string in %H, dockedAtMainStation_bool", "set: mission_t said" → t=said
          """)
  void variablesEndTheSame(String statements, String variables) throws Exception {
    assertEquals("> " + variables, logged(story(statements, "", "game.wait(11);")));
  }

  @Test
  void eachStatusIsSeenAsOftenAsBefore() throws Exception {
    String statements =
        """
        { conditions = ("status_string equal STATUS_LAUNCHING"); do = ("increment: mission_t_launch"); },
        { conditions = ("status_string equal STATUS_IN_FLIGHT"); do = ("increment: mission_t_flight"); },
        { conditions = ("status_string notequal STATUS_EXITING_WITCHSPACE"); do = (); else = ("increment: mission_t_jump"); },
        { conditions = ("dockedAtMainStation_bool equal YES"); do = ("increment: mission_t_dock"); }
        """;
    assertEquals(
        "> t_dock=1 t_flight=2 t_jump=1 t_launch=1",
        logged(
            story(
                statements,
                "",
                "game.launch(); game.wait(10); game.goTo(55); game.wait(11); game.dock();")));
  }

  @Test
  void aConditionMayDecideOnTheChoices() throws Exception {
    String statements =
        """
        { conditions = ("mission_t undefined");
          do = ("set: local_who Ann", setGuiToMissionScreen, "addMissionText: hello", "addMissionText: hello",
            { conditions = ("score_number equal 0"); do = ("setMissionChoices: few"); else = ("showShipModel: adder"); },
            "set: mission_t asked"); },
        { conditions = ("missionChoice_string equal A"); do = (resetMissionChoice, "set: mission_t chosen"); }
        """;
    String texts =
        "//- Config/missiontext.plist\n{ hello = \"Hello local_who\"; few = { A = Yes; }; }\n";
    assertEquals(
        "> Hello Ann\n> t=chosen",
        logged(
            story(
                statements,
                texts,
                "game.wait(11); log('> ' + game.screen.text); game.choose('A');")));
  }

  /** Each is found in the script API by the rules, or the conversion would bring a new error. */
  @Test
  void everyQueryHasATranslation() throws Exception {
    String tests =
        Facts.names(Facts.Table.LEGACY_QUERIES, Facts.NEWEST)
            .filter(query -> !query.matches("missionChoice.*|d\\d.*|scriptTimer.*|clock_number"))
            .map(query -> "\"consoleMessage3s: is " + query + "\"")
            .collect(joining(", ", "\"checkForShips: x\", \"testForEquipment: EQ_ECM\", ", ""));
    assertTrue(
        story(tests, "", "game.wait(11);").stream().anyMatch(line -> line.contains("is Jameson")));
  }
}
