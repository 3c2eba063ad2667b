package dev.oxp.cli.dap;

import static dev.oxp.cli.dap.DapClient.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Breakpoints in scripts: on lines, on names and on mission variables. */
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
}
