package dev.oxp.cli.dap;

import static dev.oxp.cli.dap.DapClient.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Stopping in AIs, legacy scripts, missions and stories. */
class PlistAndMissionStopsTest extends WithAdapter {
  private static final String AIS =
      """
      //- AIs/outerAI.plist
      {
        GLOBAL = { ENTER = ("setStateTo: PATROL"); };
        PATROL = {
          ENTER = ("setSpeedTo: 10", performIdle);
          ATTACKED = (
            "setAITo: innerAI.plist"
          );
        };
      }
      //- AIs/innerAI.plist
      {
        GLOBAL = {
          ENTER = (performFlee);
        };
      }
      """;

  @Test
  void anAiScriptShowsWhatItHasSuspended() throws Exception {
    launch(
        AIS + "//- AIs/aAI.js\nthis.aiStarted = function () { debugger; };\n",
        """
        game.launch(); var ship = system.addShips('trader', 1)[0];
        ship.switchAI('outerAI.plist'); ship.setAI('aAI.js'); game.fly(1);
        """);
    start();
    assertEquals(
        List.of(
            "aiStarted aAI.js:1",
            "the event aiStarted",
            "suspended: outerAI.plist in PATROL outerAI.plist:3"),
        stack().subList(0, 3));
  }

  @Test
  void anAiStopsAtAStateOrAnActionAndShowsWhatIsSuspended() throws Exception {
    launch(
        AIS,
        """
        game.launch(); var ship = system.addShips('trader', 1)[0]; ship.displayName = 'Tub';
        ship.switchAI('outerAI.plist');
        ship.reactToAIMessage('ATTACKED');
        """);
    breakAt("AIs/outerAI.plist", 3, 4);
    breakAt("AIs/innerAI.plist", 3);
    assertEquals("breakpoint outerAI.plist:3", start());
    assertEquals("entering PATROL (Tub) outerAI.plist:3", stack().get(0));
    assertEquals("breakpoint outerAI.plist:4", go("continue"));
    assertEquals("14", text(frames().get(0), "column"));
    assertEquals("step outerAI.plist:4", go("next"));
    assertEquals("32", text(frames().get(0), "column"));
    assertEquals("breakpoint innerAI.plist:3", go("continue"));
    assertEquals(
        List.of(
            "ENTER in GLOBAL (Tub) innerAI.plist:3",
            "ATTACKED in PATROL (Tub) outerAI.plist:6",
            "suspended: outerAI.plist in PATROL outerAI.plist:3",
            "it a.js:4",
            "the test"),
        stack());
    assertEquals("\"GLOBAL\"", values("Locals").get("state"));
    assertEquals("\"PATROL\"", values(reference(2, "Locals")).get("state"));
    assertEquals("\"Tub innerAI.plist\"", watch("this.displayName + ' ' + ai"));
  }

  @Test
  void aLegacyScriptStopsAtItsConditionsAndCommands() throws Exception {
    launch(
        """
        //- Config/script.plist
        { old = (
          { conditions = ("mission_stage undefined");
            do = (
              "set: local_pay 5",
              "set: mission_stage [local_pay]"
            );
          });
        }
        """,
        "game.launch(); expect(missionVariables.stage).toBe(7);");
    assertEquals(List.of("2"), breakAt("Config/script.plist", 1));
    client.ask(
        "setFunctionBreakpoints", Map.of("breakpoints", List.of(Map.of("name", "mission_stage"))));
    assertEquals("breakpoint script.plist:2", start());
    assertEquals("step script.plist:4", go("next"));
    assertEquals("step script.plist:5", go("next"));
    assertEquals(Map.of("local_pay", "\"5\""), values("Locals"));
    set(reference(0, "Locals"), "local_pay", "7");
    assertEquals("data breakpoint script.plist:5", go("continue"));
    assertEquals("\"7\"", evaluate("hover", "mission_stage"));
    breakAt("Config/script.plist");
    assertEquals("exit 0", go("continue"));
  }

  @Test
  void aMissionFileStopsAtItsOwnLines() throws Exception {
    pack = COURIER;
    launch(Map.of("test", DELIVERY));
    assertEquals(List.of("3", "22", "24"), breakAt("Missions/courier.mission", 16, 22, 24));
    assertEquals("breakpoint courier.mission:24", start());
    assertEquals("step courier-run.js:7", go("stepIn"));
    assertEquals("breakpoint courier.mission:3", go("continue"));
    assertEquals("breakpoint courier.mission:22", go("continue"));
    assertEquals("\"accepted\"", values("Mission variables").get("courier_run_case_status"));
    assertEquals("step courier-run.js:15", go("stepIn"));
    assertEquals("courier.mission:22", placeOf(frames().get(1)));
  }

  @Test
  void aStoryStopsAtItsSteps() throws Exception {
    pack = Path.of("src/test/resources/fuzz/tale.oxp").toAbsolutePath();
    launch(Map.of());
    // A stage's heading, one of several objectives, a screen's text, a choice, and a ship's name.
    assertEquals(
        List.of("34", "37", "61", "66", "18"),
        breakAt("Missions/tale.mission", 34, 38, 62, 66, 20));
    assertEquals("breakpoint tale.mission:34", start());
    assertEquals("step tale.mission:35", go("next"));
    assertEquals("\"start\"", values("Mission variables").get("tale_stage"));
  }
}
