package dev.oxp.simulation.saves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.simulation.Stage;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.testing.TestCase;
import dev.oxp.simulation.testing.TestResult;
import dev.oxp.simulation.testing.TestRunner;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.schema.GameData;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveWriterTest {
  @TempDir Path folder;

  private static GameData last(TestResult result) throws InvalidSaveException {
    assertEquals(Optional.empty(), result.failure());
    return SaveFile.of(result.saves().get(result.saves().size() - 1).text()).contents();
  }

  private TestResult runAndSave(String body) throws Exception {
    new Stage(folder, "//- Tests/a.js\ntest('it', function () { " + body + " });");
    Workspace workspace = Workspace.open(folder.resolve("a.oxp"), Game.BUILT_IN, List.of());
    Pack pack = workspace.subjects().get(0);
    return TestRunner.runAndSave(
        workspace, TestCase.in(pack, TestCase.files(pack).get(0)).get(0), 1);
  }

  @Test
  void aGameComesBackFromItsFile() throws Exception {
    Stage.ofScript(folder, "this.playerWillSaveGame = function () { missionVariables.kept = 1; };")
        .passes(
            """
            game.goTo("Leesti"); game.dock();
            var ship = player.ship;
            player.credits = 987654321.5; player.score = 17; player.bounty = 9; ship.fuel = 3.1;
            ship.serviceLevel = 81;
            ship.awardEquipment("EQ_ECM"); ship.setEquipmentStatus("EQ_ECM", "EQUIPMENT_DAMAGED");
            ship.awardEquipment("EQ_PASSENGER_BERTH"); ship.aftWeapon = "EQ_WEAPON_BEAM_LASER";
            ship.addPassenger("Ann", 55, 7, clock.seconds + 9000, 20, 5, 1);
            ship.awardContract(3, "furs", 55, 7, clock.seconds + 9000, 70);
            missionVariables.text = " <a & b>\\r\\n\\t\\\\U0041 \\u0001 \\u00e9\\ud83d\\ude00 ";
            missionVariables.empty = "";
            mission.markSystem({ system: 7, name: "x" }); mission.setInstructions("Go.", "a");
            system.info.economy = 6; player.increaseParcelReputation();
            function state() {
              var ship = player.ship;
              return JSON.stringify([system.ID, system.economy, player.credits, player.score,
                player.bounty, ship.fuel, ship.serviceLevel, ship.equipmentStatus("EQ_ECM"),
                ship.aftWeapon.equipmentKey, ship.missiles.length, ship.passengers, ship.contracts,
                manifest.furs, missionVariables.text, missionVariables.empty, mission.markedSystems,
                game.instructions, player.parcelReputationPrecise, clock.seconds,
                system.mainStation.market.food.price]);
            }
            game.wait(5);
            var before = state(), save = game.save();
            player.credits = 0;
            game.load(save);
            expect(state()).toBe(before);
            expect(missionVariables.kept).toBe(1);
            """);
  }

  /** Oolite 1.92.1 wrote this hash for a new Jameson. */
  @Test
  void theHashOfTrumblesIsTheGames() throws Exception {
    assertEquals(
        List.of("0", "-29624"),
        last(new Stage(folder, "").test("game.save();")).strings("trumbles"));
  }

  @Test
  void aChangeToASystemIsKeptUnderItsPackOrListed() throws Exception {
    TestResult result =
        new Stage(folder, "//- Config/script.plist\n{ old = (\"setPlanetinfo: techlevel=3\"); }\n")
            .with(
                """
                //- manifest.plist
                { identifier = other; version = 1; }
                //- Config/script.js
                this.name = "b"; this.startUp = function () { system.info.economy = 1; };
                """)
            .test("system.info.government = 2; game.wait(11); game.save();");
    assertEquals(
        Map.of("other~|~0 7~|~economy~|~2", "1", "a~|~0 7~|~government~|~2", "2"),
        last(result).data("scripted_planetinfo_overrides").values());
    assertTrue(
        result.notes().stream()
            .map(RunFinding::message)
            .anyMatch(note -> note.startsWith("Not saved: the change to a system's `techlevel`")));
  }

  @Test
  void aTestThatEndsInFlightIsSavedWithItsCargo() throws Exception {
    GameData save = last(runAndSave("manifest.furs = 3; game.goTo('Leesti');"));
    assertEquals(55, save.integer("system_id"));
    assertTrue(save.list("shipCommodityData").contains(List.of("furs", 3L)), save::toString);
  }

  @Test
  void aDeadPlayerIsNotSaved() throws Exception {
    TestResult result = runAndSave("game.launch(); player.ship.explode();");
    assertTrue(result.failure().orElseThrow().message().contains("no game to save"));
    assertEquals(List.of(), result.saves());
  }
}
