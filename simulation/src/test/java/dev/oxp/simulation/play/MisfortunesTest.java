package dev.oxp.simulation.play;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.Session;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MisfortunesTest {
  private static final String SCRIPT =
      """
      this.name = "a";
      function died(whom, why) { log([whom && (whom.isShip ? "ship" : "body"), why].join()); }
      this.shipSpawned = function (ship) { ship.script.shipDied = died; };
      this.shipDied = function (whom, why) {
        died(whom, why);
        this.$timer = new Timer(this, function () { log("later " + player.ship.position); }, 5);
      };
      this.shipTargetAcquired = function (target) { log("wormhole " + target.isWormhole); };
      """;

  @TempDir Path folder;

  /** The log of a game in which the player has launched and met a ship. */
  private List<String> log(BiConsumer<PlayerActions, Ship> deeds) throws Exception {
    Path pack = folder.resolve("a.oxp");
    Files.writeString(Files.createDirectories(pack.resolve("Config")).resolve("script.js"), SCRIPT);
    Journal journal =
        Session.play(
            new Session.Setting(Workspace.open(pack, Game.BUILT_IN, List.of()), 1, 0),
            session -> {
              PlayerActions player = new PlayerActions(session);
              player.launch();
              Ship ship = player.world().fleet.ships.add("[cobra3-trader]", Vec.ZERO).orElseThrow();
              player.pass(1);
              deeds.accept(player, ship);
            });
    return journal.lines().stream()
        .filter(line -> line.channel() == Journal.Channel.LOG)
        .map(Journal.Line::text)
        .toList();
  }

  @Test
  void aShipThatCrashesIsKilledByThePlanet() throws Exception {
    assertEquals(
        List.of("body,hit a planet"), log((player, ship) -> new Misfortunes(player).crash(ship)));
  }

  @Test
  void aShipThatBurnsUpHasNoKiller() throws Exception {
    assertEquals(
        List.of(",heat damage"), log((player, ship) -> new Misfortunes(player).overheat(ship)));
  }

  @Test
  void timersFindTheDeadPlayersShipStale() throws Exception {
    assertEquals(
        List.of("ship,energy damage", "later undefined"),
        log(
            (player, ship) -> {
              new Misfortunes(player).beShotDown(ship);
              new Misfortunes(player).waitForGameOver();
            }));
  }

  @Test
  void aShipThatJumpsLeavesAWormholeToTarget() throws Exception {
    assertEquals(
        List.of("wormhole true"),
        log(
            (player, ship) ->
                new TargetActions(player).target(new Misfortunes(player).seeJump(ship))));
  }
}
