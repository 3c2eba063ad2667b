package dev.oxp.simulation.play;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.common.collect.Lists;
import dev.oxp.simulation.Stage;
import dev.oxp.simulation.journal.RunFinding;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaythroughTest {
  @TempDir Path folder;

  private Stage twoScripts(String first, String second) {
    return new Stage(
        folder,
        "//- Config/world-scripts.plist\n(\"a.js\", \"b.js\")\n//- Scripts/a.js\nthis.name = 'a'; "
            + first
            + "\n//- Scripts/b.js\nthis.name = 'b'; "
            + second);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "startUp",
        "shipLaunchedFromStation",
        "shipExitedWitchspace",
        "shipDockedWithStation",
        "shipKilledOther",
        "shipBeingAttacked",
        "playerWillSaveGame",
        "playerBoughtEquipment",
        "playerSoldCargo",
        "playerEnteredNewGalaxy",
        "interstellarSpaceWillPopulate",
        "systemWillRepopulate",
        "guiScreenChanged"
      })
  void reaches(String event) throws Exception {
    assertEquals(
        List.of("error script-exception script.js:2"),
        Stage.ofScript(folder, "this." + event + " = function () {\nnull.x; };").findings(0));
  }

  @Test
  void takesEveryChoiceOfAnInterfaceAndTellsTheSteps() throws Exception {
    List<RunFinding> findings =
        Stage.ofScript(
                folder,
                """
                this.startUpComplete = function () {
                  system.mainStation.setInterface("bar", {title: "Bar", summary: "Drinks", callback: function () {
                    mission.runScreen({choices: {a: "Ale", b: "Beer", c: "Cider", d: "Dram"}}, function (choice) { if (choice === "c") null.x; });
                  }});
                };
                """)
            .run(1, 0)
            .findings();
    assertEquals(1, findings.size());
    assertEquals(
        List.of("choose `Cider`", "open `Bar`"),
        Lists.reverse(findings.get(0).steps()).subList(0, 2));
  }

  @Test
  void findsWhatOnlyAReloadShows() throws Exception {
    assertEquals(
        List.of("error script-exception script.js:2"),
        Stage.ofScript(
                folder,
                """
                this.playerWillSaveGame = function () { missionVariables.list = [5].join(); };
                this.startUp = function () { if (missionVariables.list) missionVariables.list.split(","); };
                """)
            .findings(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "this.shipExitedWitchspace = function () { player.ship.explode(); };",
        "this.shipDockedWithStation = function () { player.ship.launch(); };",
        "this.shipLaunchedFromStation = function (station) { station.dockPlayer(); };",
        "this.shipLaunchedFromStation = function (station) { station.remove(); };",
        "this.playerStartedJumpCountdown = function () { player.ship.cancelHyperspaceCountdown();"
            + " };",
        "this.missionScreenOpportunity = function () { mission.runScreen({message: 'Again'}); };"
      })
  void goesOnWhateverAScriptDoesToThePlayer(String script) throws Exception {
    assertEquals(List.of(), Stage.ofScript(folder, script).findings(0));
  }

  @Test
  void theSeedDecidesAllChance() throws Exception {
    Stage stage =
        Stage.ofScript(
            folder,
            "this.shipSpawned = function (ship) { log(Math.random() + ship.dataKey + ship.position"
                + " + randomName() + Date.now()); };");
    assertEquals(stage.run(5, 0).journal().lines(), stage.run(5, 0).journal().lines());
    assertNotEquals(stage.run(5, 0).journal().lines(), stage.run(6, 0).journal().lines());
  }

  @Test
  void reportsAnExceptionThatDependsOnTheOrder() throws Exception {
    String giver = "this.startUp = function () { this.$list = []; };";
    Stage lucky =
        twoScripts(giver, "this.startUp = function () { worldScripts.a.$list.push(1); };");
    assertEquals(List.of(), lucky.findings(0));
    assertEquals(List.of("error start-up-order b.js:1"), lucky.findings(3));
    assertEquals(
        List.of("warning start-up-order a.js:1"),
        twoScripts("this.startUp = function () { worldScripts.b.$list.push(1); };", giver)
            .findings(0));
  }

  @ParameterizedTest
  @CsvSource({
    "null.x, error script-exception",
    "worldScripts.b.$late && null.x, warning start-up-order"
  })
  void triesTheExceptionOfAShipThatItAddedLastInReverse(String code, String finding)
      throws Exception {
    assertEquals(
        List.of(finding + " escort.js:1"),
        twoScripts(
                "this.startUp = function () { this.$isUp = true; };",
                """
                this.startUp = function () { this.$late = worldScripts.a.$isUp; };
                //- Config/shipdata.plist
                { guard = { like_ship = adder; roles = escort; script = "escort.js"; }; }
                //- Scripts/escort.js
                this.shipDied = function (whom) { if (whom && !whom.isShip) %s; };
                """
                    .formatted(code))
            .findings(0));
  }

  @Test
  void reportsAStateThatDependsOnTheOrder() throws Exception {
    assertEquals(
        List.of("warning start-up-order"),
        twoScripts(
                "this.startUp = function () { this.$n = 1; };",
                "this.startUp = function () { missionVariables.n = worldScripts.a.$n; };")
            .findings(1));
  }

  @Test
  void acceptsAScriptThatStartsWhatItNeeds() throws Exception {
    assertEquals(
        List.of(),
        twoScripts(
                "this.startUp = function () { delete this.startUp; this.$list = []; };",
                "this.startUp = function () { var a = worldScripts.a; if (a.startUp) a.startUp();"
                    + " a.$list.push(missionVariables.n = Math.random()); };")
            .findings(4));
  }
}
