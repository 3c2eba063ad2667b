package dev.oxp.simulation.saves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oxp.simulation.world.PlayerState;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.systems.PlanetInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaveFileTest {
  @TempDir Path folder;

  private SaveFile.Opened open(Path file) throws InvalidSaveException {
    return SaveFile.read(file).open(Workspace.empty(folder, Game.BUILT_IN, List.of()));
  }

  private SaveFile.Opened open(String text) throws IOException, InvalidSaveException {
    return open(Files.writeString(folder.resolve("a.oolite-save"), text));
  }

  @Test
  void readsWhatTheSimulationModelsAndListsTheRest() throws Exception {
    SaveFile.Opened opened =
        open(
            """
            { ship_desc = cobra3-player; galaxy_id = 2; system_id = 36; previous_system_id = -1;
              credits = 12345; ship_kills = 9; legal_status = 12; fuel = 31; ship_clock = 190000000000.5;
              forward_weapon = EQ_WEAPON_BEAM_LASER; aft_weapon = EQ_WEAPON_NONE;
              extra_equipment = { EQ_ECM = 1; EQ_FUEL_SCOOPS_DAMAGED = 1; EQ_GONE = 1; };
              missile_roles = (EQ_HARDENED_MISSILE, NONE);
              shipCommodityData = ((furs, 4), (food, 0), (gravel, 2));
              mission_variables = { mission_stage = two; courier = "Fly on."; };
              parcels = ({ name = Box; start = 36; destination = 7; arrival_time = 190000009000; fee = 50; });
              reputation = { parcels_fulfilled = 12; parcels_expired = 2; };
              scripted_planetinfo_overrides = {
                "org.oolite.oolite~|~2 36~|~name~|~2" = Home; "absent~|~2 36~|~economy~|~2" = 1; };
              trumbles = (3, 0, ());
            }
            """);
    SavedGame game = opened.game();
    PlayerState commander = game.commander();
    assertEquals(
        List.of(2, 36, 36, 9, 12, 31),
        List.of(
            commander.galaxy,
            commander.system,
            commander.targetSystem,
            commander.score,
            game.bounty(),
            game.fuel()));
    assertEquals(1234.5, commander.balance());
    assertEquals(190000000000.5, game.clock());
    assertEquals(Map.of("forward", "EQ_WEAPON_BEAM_LASER"), game.weapons());
    assertEquals(List.of("EQ_ECM", "EQ_FUEL_SCOOPS_DAMAGED"), game.equipment());
    assertEquals(List.of("EQ_HARDENED_MISSILE"), game.missiles());
    assertEquals(Map.of("furs", 4), game.cargo());
    assertEquals(Map.of("stage", "two"), commander.variables);
    assertEquals(Map.of("courier", List.of("Fly on.")), commander.instructions);
    assertEquals("Box", commander.contracts.get(0).terms().text("name"));
    assertEquals(10, commander.reputations.get("parcel"));
    assertEquals(
        Map.of(new PlanetInfo.Slot("2 36", 2, "name"), Optional.of("Home")),
        commander.systemChanges);
    assertEquals(
        List.of(
            "the changes to systems by `absent`, which is not loaded",
            "the equipment `EQ_GONE`, which no loaded pack has",
            "the cargo `gravel`, which no loaded pack has",
            "trumbles"),
        opened.leftOut());
  }

  @Test
  void readsTheFormsOfOldReleases() throws Exception {
    SavedGame game =
        open("""
        { ship_desc = cobra3-player; galaxy_seed = "74 90 72 2 83 183"; galaxy_number = 0;
          galaxy_coordinates = "13 186"; forward_weapon = 5; aft_weapon = 0; has_ecm = yes;
          shipCommodityData = (("Liquor/Wines", 3, 0)); }
        """)
            .game();
    assertEquals(55, game.commander().system);
    assertEquals(Map.of("forward", "EQ_WEAPON_MILITARY_LASER"), game.weapons());
    assertEquals(List.of("EQ_ECM"), game.equipment());
    assertEquals(Map.of("liquor_wines", 3), game.cargo());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <?xml version="1.0"?><plist><dict><key>ship_desc | it is damaged at line 1
          (a, b)                                           | it is not a saved game
          { galaxy_id = 0; }                               | it is not a saved game, as it has no `ship_desc`
          { ship_desc = adder; }                           | it does not say where the player is
          { ship_desc = adder; galaxy_id = 8; }            | its `galaxy_id` is not a number from 0 to 7
          { ship_desc = tug; galaxy_id = 0; system_id = 7; } | it needs the ship `tug`, which no loaded pack has
          { ship_desc = tug; galaxy_id = 0; system_id = 7; scenario_restriction = "id:tugs"; } | it needs the ship `tug` and the pack `tugs`, which are not loaded
          """)
  void saysWhyAFileWillNotOpen(String text, String message) {
    assertEquals(message, assertThrows(InvalidSaveException.class, () -> open(text)).getMessage());
  }

  @Test
  void theGamesStandardStartIsOurNewGame() throws Exception {
    String home = System.getProperty("game.home");
    assumeTrue(home != null, "Give -Dgame.home=DIR to read the game's own saved game.");
    SavedGame game = open(Path.of(home, "Resources/Scenarios/oolite-standard.oolite-save")).game();
    SavedGame ours = SavedGame.fresh();
    assertEquals(
        List.of(ours.commander().system, ours.commander().credits, ours.weapons(), ours.missiles()),
        List.of(
            game.commander().system, game.commander().credits, game.weapons(), game.missiles()));
  }
}
