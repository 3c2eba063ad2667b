package dev.oxp.simulation.flight;

import dev.oxp.simulation.ai.LoadedAi;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.world.InternalDamage;
import dev.oxp.simulation.world.World;
import java.util.Optional;

/** What only the player can lose: cargo and equipment to a hit, the ship, and the game. */
public final class PlayerLosses {
  /** How long the game runs on after the player's death, unless a key is pressed. */
  private static final double GAME_OVER_SECONDS = 30;

  private static final double ESCAPE_SECONDS = 10;

  /** Each so much of a hit that passes the shields is one chance of internal damage. */
  private static final int SURE_HARM = 32;

  private final FlightSimulation flight;
  private final World world;
  private double gameOver = Double.POSITIVE_INFINITY;

  PlayerLosses(FlightSimulation flight) {
    this.flight = flight;
    world = flight.world;
  }

  /** Whether the player has been dead for so long that the game would have started again. */
  public boolean isGameOver() {
    return flight.now() >= gameOver;
  }

  public boolean isInEscapePod() {
    return world.ship().status.equals("STATUS_ESCAPE_SEQUENCE");
  }

  void harm(Ship ship, double amount) {
    // A script may have refilled the banks after a hit of any size.
    for (double left = Math.min(amount, 1000 * SURE_HARM); left > 0; left -= SURE_HARM) {
      if (!ship.isDead() && flight.random.nextInt(SURE_HARM) < left) {
        new InternalDamage(world).strike();
      }
    }
  }

  /** After {@code shipDied}. From now on scripts find {@code player.ship} stale. */
  void die(FlyingShip player) {
    Ship ship = player.ship;
    ship.status = "STATUS_DEAD";
    ship.energy = 0;
    ship.velocity = Vec.ZERO;
    ship.isBlocked = true;
    ship.equipment.clear();
    gameOver = flight.now() + GAME_OVER_SECONDS;
    for (FlyingShip other : flight.all()) {
      if (ship.equals(other.ship.target.orElse(null))) {
        other.loseTarget();
      }
    }
  }

  /** As in launchEscapeCapsule. {@code player.ship} is stale until the pod is picked up. */
  void eject(FlyingShip player) {
    Ship ship = player.ship;
    if (world.player.travel.isInDock() || ship.isDead() || isInEscapePod()) {
      return;
    }
    Optional<Ship> hulk = world.fleet.ships.withKey(ship.key);
    hulk.ifPresent(
        left -> {
          left.position = ship.position;
          left.orientation = ship.orientation;
          left.velocity = ship.velocity;
          left.scanClass = "CLASS_NEUTRAL";
          left.owner = Optional.of(ship);
          flight.craft(left).controller.choose(LoadedAi.NOTHING);
          world.space.add(left);
        });
    world.player.travel.cancelCountdown();
    ship.isBlocked = true;
    if (world.player.commander.rescueSeconds > 0) {
      world.time.clock.add(world.player.commander.rescueSeconds);
      world.player.commander.rescueSeconds = 0;
    } else {
      world.time.clock.add(43_200 + 5400 * flight.random.nextInt(128));
    }
    ship.status = "STATUS_ESCAPE_SEQUENCE";
    world.fleet.outfitter.remove(ship, "EQ_ESCAPE_POD");
    world.player.commander.targetSystem = world.player.commander.system;
    player.tell("shipLaunchedEscapePod", world.fleet.ships.withKey("escape-capsule"));
    world.fleet.combat.setBounty(ship, 0, "escape pod");
    ship.hold.pods.clear();
    ship.energy = 25;
    world.content.texts.notice("escape-sequence");
    flight.after(ESCAPE_SECONDS, () -> rescue(player, hulk));
  }

  private void rescue(FlyingShip player, Optional<Ship> hulk) {
    world.fleet.combat.setBounty(player.ship, 0, "escape pod");
    player.tell("escapePodSequenceOver");
    Optional<Station> station = world.space.mainStation();
    if (station.isEmpty()) {
      // The game sends no shipDied for a pod that nobody finds.
      die(player);
      return;
    }
    hulk.flatMap(flight::craftOf).ifPresent(left -> flight.damage.explode(left, ""));
    player.ship.isBlocked = false;
    world.player.travel.dock(station.get());
  }
}
