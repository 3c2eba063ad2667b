package dev.oxp.cli.dap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Moving forwards and backwards. */
class SteppingTest extends WithAdapter {
  private static final String SCRIPTS =
      """
      //- Config/script.js
      this.name = "a";
      this.$roll = function () {
        var roll = Math.random();
        this.$last = roll;
        return roll;
      };
      this.shipWillLaunchFromStation = function () {
        var sum = 0;
        for (var i = 0; i < 3; i++) {
          sum += this.$roll();
          missionVariables.a_sum = sum;
        }
        player.credits += Math.floor(sum * 100);
      };
      this.shipLaunchedFromStation = function () {
        this.$ship = system.addShips("trader", 1)[0];
        this.$ship.switchAI("aAI.plist");
        log("sum " + missionVariables.a_sum + " at " + this.$ship.position);
      };
      //- AIs/aAI.plist
      { GLOBAL = { ENTER = ("rollD: 6", "setStateTo: REST"); };
        REST = { ENTER = (performIdle); }; }
      """;

  @Test
  void stepsGoInOverAndOut() throws Exception {
    launch(SCRIPTS, "game.launch();\ngame.dock();");
    breakAt(TEST, 2);
    start();
    assertEquals("step script.js:8", go("stepIn"));
    assertEquals("step script.js:9", go("next"));
    assertEquals("step script.js:10", go("next"));
    assertEquals("step script.js:3", go("stepIn"));
    assertEquals("step script.js:11", go("stepOut"));
    assertEquals("step script.js:9", go("next"));
    assertEquals("step script.js:10", go("next"));
    assertEquals("step script.js:11", go("next"));
    assertEquals("step a.js:3", go("stepOut"));
    assertEquals("exit 0", go("next"));
  }

  @Test
  void steppingOutOfTheGamesCallComesToTheNextEvent() throws Exception {
    write(SCRIPTS);
    launch(Map.of());
    breakAt(SCRIPT, 8);
    start();
    assertEquals("step script.js:16", go("stepOut"));
  }

  @Test
  void aStepBackUndoesAStepOrElsePassesOverCalls() throws Exception {
    launch(SCRIPTS, "game.launch();");
    breakAt(SCRIPT, 11);
    start();
    assertEquals("step script.js:10", go("stepBack"));
    assertEquals("0", watch("sum"));
    assertEquals("undefined", watch("this.$last"));
    go("stepIn");
    go("stepOut");
    assertEquals("step script.js:3", go("stepBack"));
    assertEquals("step script.js:10", go("stepBack"));
    go("stepBack");
    go("stepBack");
    assertEquals("step a.js:2", go("stepBack"));
  }

  @Test
  void continuingBackHeedsConditionsAndEndsAtTheStart() throws Exception {
    launch(SCRIPTS, "game.launch();\ndebugger;");
    start();
    breakAt(
        SCRIPT,
        Map.of("line", 10, "condition", "i !== 1"),
        Map.of("line", 4, "logMessage", "rolled"));
    assertEquals("breakpoint script.js:10", go("reverseContinue"));
    assertEquals("2", watch("i"));
    go("reverseContinue");
    assertEquals("0", watch("i"));
    assertEquals("entry script.js:1", go("reverseContinue"));
    assertEquals("entry script.js:1", go("stepBack"));
    assertFalse(client.output().contains("rolled"));
    assertEquals(1, client.output().lines().filter(line -> line.contains("sum ")).count());
  }

  @Test
  void aRunCanBePaused() throws Exception {
    launch("", "var n = 0;\nwhile (n >= 0) {\nn++;\n}");
    client.ask("configurationDone", Map.of());
    assertEquals("The run is not stopped.", client.refusal("next", Map.of("threadId", 1)));
    assertTrue(go("pause").startsWith("pause a.js:"));
  }

  /** The place, and all that can be seen from it. */
  private String state() throws Exception {
    List<Object> seen = new ArrayList<>(stack());
    seen.add(frames().get(0).get("column"));
    for (JsonObject scope : DapClient.list(client.ask("scopes", Map.of("frameId", 1)), "scopes")) {
      seen.add(values(scope.get("variablesReference").getAsInt()));
    }
    return seen.toString();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void goingBackAndForthGivesTheStatesOfAStraightRun(int seed) throws Exception {
    write(
        SCRIPTS
            + "//- Tests/a.js\n"
            + "test('it', function () {\n"
            + "game.launch();\n"
            + "log('end ' + Math.random() + player.credits);\n"
            + "});");
    Map<String, ?> fields = Map.of("test", "it", "seed", seed, "stopOnEntry", true);
    launch(fields);
    List<String> straight = new ArrayList<>();
    for (String at = start(); !at.startsWith("exit"); at = go("stepIn")) {
      straight.add(state());
    }
    assertTrue(straight.size() > 30);

    hangUp();
    connect();
    launch(fields);
    start();
    Random random = new Random(seed);
    for (int at = 0; at < straight.size() - 1; ) {
      boolean goesBack = at > 0 && random.nextInt(4) == 0;
      go(goesBack ? "stepBack" : "stepIn");
      at += goesBack ? -1 : 1;
      assertEquals(straight.get(at), state(), "at step " + at);
    }
    go("continue");
    List<String> log =
        client.output().lines().filter(line -> line.matches(".*(sum|end) .*")).distinct().toList();

    hangUp();
    connect();
    launch(Map.of("test", "it", "seed", seed, "noDebug", true));
    assertEquals("exit 0", start());
    assertEquals(client.output().lines().limit(2).toList(), log);
  }
}
