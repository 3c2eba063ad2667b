package dev.oxp.simulation.play;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.simulation.Stage;
import dev.oxp.simulation.journal.RunFinding;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoryExplorerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a", "b", "c"})
  void takesEachChoiceOfAScreenThatComesOnceAndPlaysOn(String choice) throws Exception {
    assertEquals(
        List.of("error script-exception script.js:5"),
        Stage.ofScript(
                folder,
                """
                this.missionScreenOpportunity = function () {
                  if (!missionVariables.job) mission.runScreen({choices: {a: "A", b: "B", c: "C"}},
                    function (choice) { missionVariables.job = choice; });
                };
                this.shipExitedWitchspace = function () { if (missionVariables.job === "%s") null.x; };
                """
                    .formatted(choice))
            .findings(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "y", "z"})
  void findsItsWayBackToASecondScreen(String choice) throws Exception {
    assertEquals(
        List.of("error script-exception script.js:6"),
        Stage.ofScript(
                folder,
                """
                this.missionScreenOpportunity = function () {
                  if (missionVariables.asked) return;
                  missionVariables.asked = 1;
                  mission.runScreen({title: "One", choices: {a: "A", b: "B"}}, function (first) {
                    if (first === "b") mission.runScreen({title: "Two", choices: {x: "X", y: "Y", z: "Z"}},
                      function (second) { if (second === "%s") null.x; });
                  });
                };
                """
                    .formatted(choice))
            .findings(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "b"})
  void reloadsInTheMiddleOfEachBranch(String choice) throws Exception {
    assertEquals(
        List.of("error script-exception script.js:5"),
        Stage.ofScript(
                folder,
                """
                this.missionScreenOpportunity = function () {
                  if (!missionVariables.job) mission.runScreen({choices: {a: "A", b: "B"}},
                    function (choice) { missionVariables.job = choice; this.$job = {}; });
                };
                this.shipWillLaunchFromStation = function () { if (missionVariables.job === "%s") this.$job.x; };
                """
                    .formatted(choice))
            .findings(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "this.shipExitedWitchspace = function () { if (missionVariables.s === 'HUNT') null.x; };",
        "this.startUp = function () { switch (missionVariables.s) { case 1: break; case 7: null.x;"
            + " } };",
        "this.startUp = function () { var s = missionVariables.s; if (40 < s) null.x; };",
        "this.startUp = function () { this.$s = missionVariables.s || 0; };"
            + " this.shipDockedWithStation = function () { if (this.$s == 3) null.x; this.$s = 0;"
            + " };",
        "var END = 'E'; this.startUp = function () { if (missionVariables.s !== END) return;"
            + " if (missionVariables.t >= 2) null.x; };",
        "this.shipExitedWitchspace = function () { if (system.ID == 99) null.x; };",
        "this.systemWillPopulate = function () { if (system.info.galaxyID == 6) null.x; };",
        "this.shipExitedWitchspace = function () { if (system.name === 'Tianve') null.x; };",
        "var DENS = [99, 201]; this.shipDockedWithStation = function () {"
            + " if (DENS.indexOf(system.info.systemID) !== -1) null.x; };",
        "this.shipExitedWitchspace = function () { if (galaxyNumber === 4 && system.ID === 90) {"
            + " if (missionVariables.s === 2 && player.score > 64) null.x; } };"
      })
  void forcesTheStatesThatAScriptWaitsFor(String script) throws Exception {
    assertEquals(
        List.of("warning script-exception script.js:1"),
        Stage.ofScript(folder, script).findings(0));
  }

  @Test
  void forcesTheStatesThatALegacyScriptWaitsFor() throws Exception {
    assertTrue(
        new Stage(
                folder,
                """
                //- Config/script.plist
                { old = ({ conditions = ("galaxy_number equal 2"); do = (
                  { conditions = ("mission_stage equal LATE"); do = ("consoleMessage3s: reached"); }); }); }
                """)
            .run(1, 0).journal().lines().stream().anyMatch(line -> line.text().equals("reached")));
  }

  @Test
  void reloadsAtAStageThatTheTourFliesPast() throws Exception {
    assertEquals(
        List.of("error script-exception script.js:7"),
        Stage.ofScript(
                folder,
                """
                this.shipLaunchedFromStation = function () {
                  if (!missionVariables.s) { missionVariables.s = "OUT"; this.$job = {}; }
                };
                this.shipWillEnterWitchspace = function () {
                  if (missionVariables.s !== "OUT") return;
                  missionVariables.s = "DONE";
                  this.$job.x;
                };
                this.shipWillDockWithStation = function () { if (clock.absoluteSeconds > 50) this.shipWillEnterWitchspace(); };
                """)
            .findings(0));
  }

  @Test
  void goesToANearSystemThatAScriptWaitsIn() throws Exception {
    assertEquals(
        List.of("error script-exception script.js:3"),
        Stage.ofScript(
                folder,
                """
                this.startUp = function () { missionVariables.s = "OUT"; };
                this.shipExitedWitchspace = function () {
                  if (galaxyNumber === 0 && missionVariables.s === "OUT" && system.ID === 124) null.x;
                };
                """)
            .findings(0));
  }

  @Test
  void leavesMenusThatAlwaysHaveSomethingNew() throws Exception {
    assertEquals(
        List.of("error script-exception script.js:1"),
        Stage.ofScript(
                folder,
                """
                this.shipWillLaunchFromStation = function () { null.x; };
                var page = 0;
                function menu() {
                  var choices = {z: "Exit"};
                  choices["page" + page++] = "Next";
                  mission.runScreen({choices: choices}, function (choice) { if (choice !== "z" || page < 30) menu(); });
                }
                this.missionScreenOpportunity = function () { if (!page) menu(); };
                """)
            .findings(0));
  }

  @Test
  void saysHowManyStatesItLeftOut() throws Exception {
    Stage stage =
        Stage.ofScript(
            folder,
            "this.startUp = function () {"
                + IntStream.range(0, 26)
                    .mapToObj(
                        stageNumber ->
                            "if (missionVariables.s === %d) log('');".formatted(stageNumber))
                    .collect(Collectors.joining())
                + "};");
    assertEquals(
        List.of("Not modelled: 2 states that the scripts wait for (raise `--trips` to try them)."),
        stage.run(1, 0).findings().stream().map(RunFinding::message).toList());
  }

  @Test
  void saysWhatWasForced() throws Exception {
    RunFinding finding =
        Stage.ofScript(
                folder, "this.startUp = function () { if (missionVariables.s === 'X') null.x; };")
            .run(1, 0)
            .findings()
            .get(0);
    assertTrue(
        finding.message().contains("after the run set `missionVariables.s` to `X`"),
        finding.message());
  }

  @Test
  void usesEquipmentThatOnlyALaterStageAllows() throws Exception {
    assertEquals(
        List.of("warning script-exception eq.js:1"),
        new Stage(
                folder,
                """
                //- Config/equipment.plist
                ((1, 100, "Probe", "EQ_PROBE", "A probe.",
                  { available_to_all = yes; script = "eq.js"; condition_script = "if.js"; }))
                //- Scripts/if.js
                this.allowAwardEquipment = function () { return missionVariables.stage === "HUNT"; };
                //- Scripts/eq.js
                this.activated = function () { log(player.ship.target.name); };
                """)
            .findings(0));
  }
}
