package dev.oxp.cli.dap;

import static dev.oxp.cli.dap.DapClient.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Where a run stops. */
class BreakpointsTest extends WithAdapter {
  private static final String COUNTER =
      """
      //- Config/script.js
      this.name = "a";
      this.$count = 0;
      this.$add = function (n) {
        // A comment.
        this.$count += n;
        missionVariables.a_total = this.$count;
        log(this.name,
            "now " + this.$count);
      };
      this.shipWillLaunchFromStation = function () {
        for (var i = 1; i <= 4; i++) {
          this.$add(i);
        }
      };
      """;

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
  void aBreakpointMovesToWhereItsAuthorMeansIt() throws Exception {
    launch(COUNTER, "game.launch();");
    assertEquals(
        List.of("1", "5", "5", "7", "7", "11", "Nothing runs at this line."),
        breakAt(SCRIPT, 1, 3, 4, 8, 9, 10, 40));
    assertEquals(List.of("2"), breakAt(TEST, 1));
    assertEquals(List.of("Nothing runs at this line."), breakAt("manifest.plist", 1));
    assertEquals(List.of("This file is in no pack of this run."), breakAt("../other.js", 1));
  }

  @Test
  void theStackLeadsFromTheTestThroughTheEvent() throws Exception {
    launch(COUNTER, "game.launch();");
    breakAt(SCRIPT, 5);
    assertEquals("breakpoint script.js:5", start());
    assertEquals("[1]", halt.get("hitBreakpointIds").toString());
    assertEquals(
        List.of(
            "$add script.js:5",
            "shipWillLaunchFromStation script.js:12",
            "the event shipWillLaunchFromStation",
            "it a.js:2",
            "the test"),
        stack());
    breakAt(SCRIPT);
    assertEquals("exit 0", go("continue"));
    assertOutput("now 10");
    assertOutput("pass  it");
  }

  @Test
  void aWholeRunShowsThePlayersStep() throws Exception {
    write(COUNTER);
    launch(Map.of());
    breakAt(SCRIPT, 11);
    assertEquals("breakpoint script.js:11", start());
    assertEquals(
        List.of(
            "shipWillLaunchFromStation script.js:11",
            "the event shipWillLaunchFromStation",
            "the run's step: launch"),
        stack());
    breakAt(SCRIPT);
    assertEquals("exit 0", go("continue"));
  }

  @Test
  void aConditionChoosesTheStop() throws Exception {
    launch(COUNTER, "game.launch();");
    breakAt(SCRIPT, Map.of("line", 5, "condition", "n === 3 && player.credits > 0"));
    start();
    assertEquals("3", watch("this.$count"));
    assertEquals("exit 0", go("continue"));
  }

  @Test
  void aConditionThatCannotBeMeantIsRefusedAndOneThatThrowsStops() throws Exception {
    launch(COUNTER, "game.launch();");
    List<String> answers =
        breakAt(
            SCRIPT,
            Map.of("line", 5, "condition", "n = 3"),
            Map.of("line", 5, "condition", "n >"),
            Map.of("line", 6, "condition", "m > 3"));
    assertEquals("The condition assigns with `=`. To compare, write `===`.", answers.get(0));
    assertTrue(answers.get(1).startsWith("The condition cannot be read."), answers::toString);
    assertEquals("breakpoint script.js:6", start());
    assertOutput("The condition `m > 3` failed: ReferenceError");
  }

  @Test
  void aLogPointWritesAndGoesOn() throws Exception {
    launch(COUNTER, "game.launch();");
    breakAt(
        SCRIPT,
        Map.of(
            "line",
            6,
            "logMessage",
            "{this.name} adds {n}: ${[this.$count]}",
            "condition",
            "n % 2"));
    assertEquals("exit 0", start());
    assertEquals(
        List.of("a adds 1: $[1]", "a adds 3: $[6]"),
        client.output().lines().filter(line -> line.contains("adds")).toList());
  }

  @Test
  void aDebuggerStatementStopsOnce() throws Exception {
    launch("", "var a = 1;\ndebugger;\na++;\ndebugger;\na++;");
    assertEquals("breakpoint a.js:3", start());
    assertEquals("step a.js:4", go("next"));
    assertEquals("step a.js:5", go("next"));
    assertEquals("step a.js:6", go("next"));
    assertEquals("breakpoint a.js:5", go("reverseContinue"));
    assertEquals("step a.js:4", go("stepBack"));
  }

  private static final String THROWER =
      """
      //- Config/script.js
      this.startUp = function () {
        try {
          throw new Error("caught");
        } catch (e) {
          log("handled");
        }
        var cargo = null, count = 1;
        try {
          cargo.weigh();
        } finally {
          count = 2;
        }
      };
      """;

  @Test
  void anUncaughtExceptionStopsWhereAndAsItWasThrown() throws Exception {
    launch(THROWER, "");
    breakOn("uncaught");
    assertEquals("exception script.js:9", start());
    assertEquals(Map.of("cargo", "null", "count", "1"), values("Locals"));
    assertEquals(
        "TypeError", text(client.ask("exceptionInfo", Map.of("threadId", 1)), "exceptionId"));
    assertEquals("step script.js:11", go("next"));
    assertEquals("exit 1", go("continue"));
  }

  @Test
  void everyExceptionStopsOnceIfThatIsWanted() throws Exception {
    launch(THROWER, "");
    breakOn("all", "uncaught");
    assertEquals("exception script.js:3", start());
    assertEquals("Error: caught", text(halt, "text"));
    assertEquals("step script.js:4", go("next"));
    assertEquals("step script.js:5", go("next"));
    assertEquals("\"caught\"", values("Locals", "e").get("message"));
    assertEquals("exception script.js:9", go("continue"));
    assertEquals("exit 1", go("continue"));
  }

  @Test
  void aLaunchMayNameTheExceptionToStopAt() throws Exception {
    write(
        THROWER
            + """
            this.startUpComplete = function () {
              try { this.$missing(); }
              finally { log("after"); }
            };
            this.shipLaunchedFromStation = function () { null.x; };
            """);
    launch(Map.of("exceptionAt", pack.resolve("Config/script.js") + ":15"));
    breakOn("uncaught");
    assertEquals("exception script.js:15", start());
    assertEquals("exception script.js:18", go("continue"));
  }

  @Test
  void continuingBackFindsAnUncaughtException() throws Exception {
    launch(THROWER, "debugger;");
    assertEquals("breakpoint a.js:2", start());
    breakOn("uncaught");
    assertEquals("exception script.js:9", go("reverseContinue"));
  }

  @Test
  void aFailedExpectationStopsInTheTest() throws Exception {
    launch("", "var paid = 5;\nexpect(paid).toBe(6);");
    breakOn("uncaught");
    assertEquals("exception a.js:3", start());
    assertEquals("5", watch("paid"));
    assertEquals("exit 1", go("continue"));
    assertOutput("FAIL  it");
  }

  @Test
  void anEndlessLoopStopsWhereTheBudgetEnds() throws Exception {
    launch("", "var waits = 0;\nwhile (++waits) { game.wait(0); }");
    breakOn("uncaught");
    assertEquals("exception a.js:3", start());
    assertEquals("true", watch("waits > 1000"));
    assertEquals("exit 1", go("continue"));
  }

  @Test
  void soDoesEndlessRecursion() throws Exception {
    launch("", "function down(n) {\nreturn down(n + 1) + 1; }\ndown(0);");
    breakOn("uncaught");
    assertEquals("exception a.js:3", start());
    assertEquals("true", watch("n > 3000"));
  }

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
  void linesAreTheSameInWindowsFilesAndInXml() throws Exception {
    launch(
        COUNTER.replace("\n", "\r\n").replaceFirst("\r\n", "\n\uFEFF")
            + """
            //- AIs/xmlAI.plist
            <?xml version="1.0" encoding="UTF-8"?>
            <plist version="1.0"><dict>
              <key>GLOBAL</key>
              <dict><key>ENTER</key>
                <array>
                  <string>performIdle</string>
                </array>
              </dict>
            </dict></plist>
            """,
        "game.launch(); system.addShips('trader', 1)[0].switchAI('xmlAI.plist');");
    assertEquals(List.of("11"), breakAt(SCRIPT, 10));
    assertEquals(List.of("3", "6"), breakAt("AIs/xmlAI.plist", 3, 5));
    assertEquals("breakpoint script.js:11", start());
    assertEquals("step script.js:12", go("next"));
    breakAt(SCRIPT);
    assertEquals("breakpoint xmlAI.plist:3", go("continue"));
    assertEquals("breakpoint xmlAI.plist:6", go("continue"));
  }

  @Test
  void anExceptionInAMissionsScriptIsAtTheMissionsLine() throws Exception {
    launch(
        """
        //- Config/script.js
        this.name = "a"; this.$may = function () {}; this.startUp = function () { this.$may = 3; };
        //- Missions/a.mission
        mission a_job {
          galaxy: first destination: Leesti expiry: 1 day description: "Job" worldScript: a
          offer: { when: $may }
        }
        """,
        "");
    breakOn("uncaught");
    assertEquals("exception a.mission:3", start());
    assertEquals("exit 1", go("continue"));
    assertOutput("a.mission:3");
  }

  @Test
  void aMissionVariableStopsTheLineThatChangesIt() throws Exception {
    launch(
        COUNTER, "missionVariables.a_total = 1;\ngame.launch();\ndelete missionVariables.a_total;");
    breakAt(TEST, 3);
    start();
    String id =
        text(
            client.ask(
                "dataBreakpointInfo",
                Map.of("variablesReference", reference(0, "Mission variables"), "name", "a_total")),
            "dataId");
    assertEquals(
        "",
        text(
            client.ask(
                "dataBreakpointInfo",
                Map.of("variablesReference", reference(0, "Player"), "name", "credits")),
            "dataId"));
    client.ask("setDataBreakpoints", Map.of("breakpoints", List.of(Map.of("dataId", id))));
    assertEquals("data breakpoint script.js:6", go("continue"));
    assertEquals("missionVariables.a_total changed from 1 to 3", text(halt, "text"));
    assertEquals("3", watch("missionVariables.a_total"));
    go("continue");
    go("continue");
    assertEquals("data breakpoint a.js:4", go("continue"));
  }

  @Test
  void aFunctionOrAVariableCanBeNamed() throws Exception {
    launch(COUNTER, "game.launch();");
    client.ask(
        "setFunctionBreakpoints",
        Map.of(
            "breakpoints",
            List.of(
                Map.of("name", "this.$add", "condition", "n === 2"),
                Map.of("name", "missionVariables.a_total", "condition", "n === 4"))));
    assertEquals("function breakpoint script.js:5", start());
    assertEquals("data breakpoint script.js:6", go("continue"));
    assertEquals("exit 0", go("continue"));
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
