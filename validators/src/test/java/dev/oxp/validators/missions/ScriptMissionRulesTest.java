package dev.oxp.validators.missions;

import static dev.oxp.validators.Fixture.assertFindings;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.validators.Fixture;
import dev.oxp.validators.rule.Diagnostic;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptMissionRulesTest {
  private static String script(String body) {
    return """
    //- Config/script.js
    this.name = "Tug";
    this.$call = function () { return ""; };
    this.startUpComplete = function () {
    var board = worldScripts.BulletinBoardSystem, comms = worldScripts.BroadcastCommsMFD;
    if (!board || !comms) { return; }
    """
        + body
        + "\n};\n";
  }

  private static List<String> rules(String body) {
    return Fixture.findings(script(body)).stream().map(Diagnostic::rule).toList();
  }

  @Test
  void everyWayToNameACallbackIsFollowed() {
    assertFindings(
        script(
            """
            var job = { description: "Tow", destination: 7, expiry: -1, worldScript: this.name,
              failedCallback: "$call", terminateCallback: "",
              completedCallback: "$done",
                                 ^^^^^^^ warning undefined-callback
              customMenuItems: [{ text: "Call", worldScript: "Tug", callback: "$cal" }] };
                                                                              ^^^^^^ warning undefined-callback: `$call`
            board.$addBBMission(job);
            board.$registerBBEvent(this.name, "$opened", "open");
                                              ^^^^^^^^^ warning undefined-callback
            board.$addMainMenuItem({ text: "Call", worldScript: "script.js", menuCallback: "$call" });
                                                                ^^^^^^^^^^^ warning unknown-callback-script: `Tug`
            """));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "this['$on' + system.ID] = this.$call;",
        "var self = this; self.$on7 = this.$call;",
        "this.__proto__ = player.ship.script;",
        "Object.defineProperty(this, '$on7', { value: this.$call });"
      })
  void aFunctionMayBeDefinedInOtherWays(String definition) {
    assertEquals(List.of(), rules(definition + "board.$registerBBEvent('Tug', '$on7', 'open');"));
  }

  /** 7 to 55 and back is 25.92 hours in the first galaxy; 162 is cut off in the eighth. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          ADD @ 7 @ 55 @ 1 @ impossible-deadline
          ADD @ 7 @ 7 @ 1 @
          ADD @ system.ID @ 55 @ 1 @
          ADD @ 7 @ 256 @ 1 @
          ADD @ 7 @ 55 @ 26 @
          ADD @ 7 @ 162 @ 9000 @
          if (galaxyNumber === 7 && system.ID === 7) { ADD } @ 7 @ 162 @ 9000 @ unreachable-destination
          if (galaxyNumber !== 7 || player.bounty) { return; } ADD @ 7 @ 162 @ 9000 @ unreachable-destination
          if (galaxyNumber === 7 || player.bounty) { ADD } @ 7 @ 162 @ 9000 @
          if (galaxyNumber === 7) { log("far"); } else { ADD } @ 7 @ 162 @ 9000 @
          if (galaxyNumber !== 7) { log("near"); } ADD @ 7 @ 162 @ 9000 @
          if (galaxyNumber === 7) { this.$later = function () { ADD }; } @ 7 @ 162 @ 9000 @
          if (galaxyNumber == 1) { ADD } @ 7 @ 55 @ 26 @ impossible-deadline
          """)
  void aRouteIsFaultedOnlyIfItFailsInEveryPossibleGalaxy(
      String code, String source, int destination, int hours, String rule) {
    String add =
        "board.$addBBMission({ description: 'Tow', worldScript: 'Tug', source: %s, destination: %d, expiry: clock.seconds + %d * 3600 });"
            .formatted(source, destination, hours);
    assertEquals(Stream.ofNullable(rule).toList(), rules(code.replace("ADD", add)));
  }

  @Test
  void aFieldMayBeHiddenByOneThatIsWorkedOut() {
    assertFindings(
        """
        //- AIs/tugAI.js
        this.name = "Tug AI";
        this.aiStarted = function () {
          var ai = new worldScripts["oolite-libPriorityAI"].PriorityAIController(this.ship);
          ai.setPriorities([{ notcondition: ai.conditionInCombat, behaviour: ai.behaviourFleeCombat,
            condition: ai.conditionInCombat }]);
            ^^^^^^^^^ warning overridden-key
        };
        """);
  }

  @Test
  void theBoardMayBeAParameter() {
    assertFindings(
        script(
            """
            this.$post = function (to) {
              to.$addBBMission({ description: "Tow", destination: 7, expiry: 60, worldScript: "Tug" });
                                                                             ^^ warning expiry-in-the-past
            };
            """));
  }

  @Test
  void aScriptsOwnFunctionIsNotTheBoards() {
    assertEquals(
        List.of(),
        rules(
            "var queue = { $addBBMission: log }; this.$post = function (to) { to.$addBBMission({"
                + " mine: 1 }); }; this.$post(queue);"));
  }

  @Test
  void anObjectThatIsFinishedElsewhereIsLeftAlone() {
    assertFindings(
        script(
            """
            var job = { source: 7, destination: 55, expiry: 0, arrivalReportText: "Safe." };
            if (worldScripts.Other) { worldScripts.Other.$finish(job); }
            board.$addBBMission(job);
            """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          ship: player.ship.target @ ineffective-field
          ship: player.ship.target, transmissionType: "broadcast" @ ineffective-field
          ship: player.ship.target, transmissionType: "target" @
          ship: player.ship.target, transmissionType: missionVariables.kind @
          ship: null @
          """)
  void aMessageForAShipMustBeForTheTarget(String fields, String rule) {
    assertEquals(
        Stream.ofNullable(rule).toList(),
        rules(
            "comms.$createMessage({ messageName: 'a', displayText: 'b', callbackFunction:"
                + " this.$call.bind(this), "
                + fields
                + " });"));
  }
}
