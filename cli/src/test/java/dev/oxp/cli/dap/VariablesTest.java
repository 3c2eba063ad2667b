package dev.oxp.cli.dap;

import static dev.oxp.cli.dap.DapClient.list;
import static dev.oxp.cli.dap.DapClient.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Looking at a run, and changing it. */
class VariablesTest extends WithAdapter {
  private static final String SCRIPTS =
      """
      //- Config/script.js
      "use strict";
      this.name = "a";
      var shared = "all scripts see this";
      this.$stock = { furs: 2, places: ["Lave", { far: true }] };
      this.$next = function () { return ++this.$stock.furs; };
      this.shipLaunchedFromStation = function (station) {
        var price = 10, self = this;
        this.$timer = new Timer(this, this.$next, 50, 20);
        missionVariables.a_stage = "two\\nlines";
        [3].forEach(function (count) {
          var cost = count * price;
          for (let tax = 1; tax < 2; tax++) {
            player.credits += cost + tax;
          }
        });
        log("result " + [player.credits, self.$stock.furs, Math.random(), system.allShips.length,
            system.mainStation.market.furs.price, missionVariables.a_stage.length]);
      };
      """;

  private void stopAt(int line) throws Exception {
    launch(SCRIPTS, "game.launch();");
    breakAt(SCRIPT, line);
    assertEquals("breakpoint script.js:" + line, start());
  }

  private String result() {
    return client
        .output()
        .lines()
        .filter(line -> line.contains("result "))
        .reduce("none", (first, last) -> last);
  }

  private String undisturbedResult() throws Exception {
    launch(SCRIPTS, "game.launch();");
    assertEquals("exit 0", start());
    String result = result();
    assertTrue(result.contains("result 131,2,"), result);
    hangUp();
    connect();
    return result;
  }

  @Test
  void eachScopeShowsItsValues() throws Exception {
    stopAt(13);
    assertEquals(Map.of("count", "3", "cost", "30", "tax", "1"), values("Locals"));
    assertEquals(Set.of("price", "self", "station"), values("Closure").keySet());
    assertEquals("Script \"a\"", values(reference(1, "Locals")).get("self"));
    assertEquals("{furs: 2, places: Array(2)}", values(reference(1, "this")).get("$stock"));
    assertEquals(
        Map.of("0", "\"Lave\"", "1", "{far: true}", "length", "2"),
        values(reference(1, "this", "$stock", "places")));
    assertEquals(Map.of("a_stage", "\"two\\nlines\""), values("Mission variables"));
    assertEquals("100", values("Player").get("credits"));
    assertEquals("7", values("Player", "ship").get("fuel"));
    assertEquals("\"Lave\"", values("System").get("name"));
    assertTrue(
        values("Ships").values().stream().anyMatch(ship -> ship.startsWith("Station \"Coriolis")));
    assertEquals(1, values("Timers").size());
    assertEquals("20", values("Timers", "0").get("interval"));
    assertEquals(Map.of("shared", "\"all scripts see this\""), values("Globals"));
  }

  @Test
  void expressionsAreEvaluatedInTheChosenFrame() throws Exception {
    stopAt(13);
    assertEquals("41", watch("cost + tax + price"));
    assertEquals("3", evaluate("hover", "count"));
    assertEquals("(1, 2, 3)", evaluate("repl", "new Vector3D(1, 2, 3)"));
    JsonObject stock = client.ask("evaluate", Map.of("expression", "this.$stock", "frameId", 2));
    assertEquals("2", values(stock.get("variablesReference").getAsInt()).get("furs"));
    assertEquals(
        "ReferenceError: \"count\" is not defined",
        client.refusal("evaluate", Map.of("expression", "count", "frameId", 2)));
    assertEquals(
        "This is not valid JavaScript (Unexpected end of file)",
        client.refusal("evaluate", Map.of("expression", "1 +")));
  }

  @Test
  void lookingChangesNothing() throws Exception {
    String expected = undisturbedResult();
    stopAt(13);
    assertEquals("3", watch("self.$next()"));
    assertEquals("3", evaluate("hover", "self.$next()"));
    assertEquals("2", values(reference(1, "this", "$stock")).get("furs"));
    watch("cost = 0, missionVariables.a_stage = 'x', log('watched'), system.addShips('pirate', 3)");
    evaluate("repl", "Math.random()");
    for (JsonObject ship : parts(reference(0, "Ships")).subList(0, 5)) {
      values(ship.get("variablesReference").getAsInt());
    }
    values("System", "mainStation", "market");
    assertEquals("exit 0", go("continue"));
    assertEquals(expected, result());
    assertFalse(client.output().contains("watched"));
  }

  @Test
  void norDoesAConditionOrALogPoint() throws Exception {
    String expected = undisturbedResult();
    launch(SCRIPTS, "game.launch();");
    breakAt(
        SCRIPT,
        Map.of("line", 8, "condition", "this.$next() < 0"),
        Map.of(
            "line",
            9,
            "condition",
            "Math.random() > 1 || system.mainStation.market.furs.price < 0"),
        Map.of("line", 13, "logMessage", "{cost++} {cost++}"));
    assertEquals("exit 0", start());
    assertOutput("30 30\n");
    assertEquals(expected, result());
  }

  @Test
  void anEndlessWatchIsGivenUpAndCostsTheRunNothing() throws Exception {
    stopAt(13);
    assertEquals(
        "That does not come to an end, and has been given up.",
        client.refusal(
            "evaluate", Map.of("expression", "for (;;) { [].concat([]); }", "context", "repl")));
    assertEquals("exit 0", go("continue"));
  }

  @Test
  void aChangeLastsThroughGoingBack() throws Exception {
    stopAt(13);
    assertEquals("60", set(reference(0, "Locals"), "cost", "cost * 2"));
    set(reference(1, "this", "$stock"), "furs", "9");
    evaluate("repl", "var bonus = 1000");
    evaluate("repl", "player.credits += bonus");
    assertEquals("step script.js:12", go("stepBack"));
    assertOutput("This is before a change that you made. It is kept");
    assertEquals("[30, 100]", watch("[cost, player.credits]"));
    assertEquals("breakpoint script.js:13", go("continue"));
    assertEquals("[60, 1100]", watch("[cost, player.credits]"));
    go("next");
    go("next");
    go("stepBack");
    assertEquals("exit 0", go("continue"));
    assertTrue(result().contains("result 1161,9,"), this::result);
  }

  @Test
  void aChangeByChanceComesOutTheSameAgain() throws Exception {
    stopAt(13);
    evaluate("repl", "Math.random()");
    String chosen = evaluate("repl", "cost = Math.random()");
    go("next");
    go("stepBack");
    assertEquals(chosen, watch("cost"));
  }

  @Test
  void anEarlierChangeDropsTheLaterOnesAndSaysSo() throws Exception {
    stopAt(13);
    evaluate("repl", "cost = 500");
    go("stepBack");
    set(reference(0, "Mission variables"), "a_stage", "'abc'");
    assertOutput("The changes that you made later in the run are dropped");
    breakAt(SCRIPT);
    go("continue");
    assertTrue(result().matches(".*result 131,2,.*,3"), this::result);
  }

  @Test
  void aChangeThatFailsLeavesNothingBehind() throws Exception {
    stopAt(13);
    assertEquals(
        "TypeError: System.ID is read-only",
        client.refusal(
            "setVariable",
            Map.of("variablesReference", reference(0, "System"), "name", "ID", "value", "3")));
    client.refusal("evaluate", Map.of("expression", "cost = 1; nothing()", "context", "repl"));
    assertEquals("30", watch("cost"));
  }

  @Test
  void theConsoleHasNoWayToJava() throws Exception {
    stopAt(13);
    assertEquals(
        "\"undefined undefined\"", evaluate("repl", "typeof java + ' ' + typeof Packages"));
  }

  @Test
  void aValueOfAnEarlierStopIsRefused() throws Exception {
    stopAt(11);
    int locals = reference(0, "Locals");
    go("next");
    assertEquals(
        "That value is gone, as the run has moved on.",
        client.refusal("variables", Map.of("variablesReference", locals)));
    assertEquals(
        List.of(
            "Locals",
            "Closure",
            "Mission variables",
            "Player",
            "System",
            "Ships",
            "Timers",
            "Globals"),
        list(client.ask("scopes", Map.of("frameId", 1)), "scopes").stream()
            .map(scope -> text(scope, "name"))
            .toList());
  }
}
