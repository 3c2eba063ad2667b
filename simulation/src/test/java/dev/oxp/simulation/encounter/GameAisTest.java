package dev.oxp.simulation.encounter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Flies the game's own AIs, where {@code -Dgame.home} gives an install or a source tree. */
class GameAisTest {
  @TempDir Path folder;

  private static Game game() throws IOException {
    String home = System.getProperty("game.home", "");
    assumeTrue(!home.isEmpty(), "-Dgame.home does not name Oolite's folder");
    return Game.at(Path.of(home));
  }

  private void passes(String body) throws Exception {
    Airfield airfield = Airfield.withAi(folder, "GLOBAL = {};");
    airfield.stage().in(game());
    airfield.passes(body);
  }

  @ParameterizedTest
  @ValueSource(strings = {"route1traderAI.plist", "oolite-traderAI.js"})
  void theTraderFliesFromTheWitchpointAndDocks(String ai) throws Exception {
    passes(
        """
        function inbound(ship) { ship.homeSystem = 55; ship.destinationSystem = system.ID; }
        expect(fly(7200, {a: {ship: '[cobra3-trader]', role: 'trader', ai: '%s', setUp: inbound}}, {at: 'witchpoint'}).ships.a.fate).toBe('docked');
        """
            .formatted(ai));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pirateAI.plist", "oolite-pirateAI.js"})
  void thePirateFindsATraderAndAttacks(String ai) throws Exception {
    passes(
        """
        var ships = {pirate: {ship: '[cobra3-pirate]', role: 'pirate', bounty: 30, cargo: 0, count: 4, ai: '%s'}, trader: {like: 'trader'}};
        expect(game.odds({ships: ships}, 10, function (result) { return /pirate.? hits trader/.test(events(result, 'hit')); })).toBeGreaterThan(0.8);
        """
            .formatted(ai));
  }

  @ParameterizedTest
  @ValueSource(strings = {"route1patrolAI.plist", "oolite-policeAI.js"})
  void thePoliceAnswerAnOffenderAndLeaveOthersAlone(String ai) throws Exception {
    passes(
        """
        function odds(other) {
          return game.odds({ships: {police: {ship: '[viper]', ai: '%s'}, other: other, trader: {like: 'trader'}}}, 10, function (result) { return result.ships.police.hits > 0; });
        }
        expect(odds({like: 'pirates', count: 1, bounty: 0, holdFireChance: 0})).toBeGreaterThan(0.8);
        expect(odds({like: 'bystander'})).toBe(0);
        """
            .formatted(ai));
  }

  @Test
  void everyPlistFliesForTenMinutes() throws Exception {
    Workspace workspace = Workspace.open(Path.of("../examples/courier-run.oxp"), game(), List.of());
    FlightSurvey.Tally tally =
        FlightSurvey.fly(workspace, workspace.layers().get(0), PackFile::isAi, line -> {});
    assertTrue(tally.ais() > 30);
    assertEquals(List.of(), tally.findings());
    assertTrue(tally.notModelled() < tally.calls() / 20);
  }
}
