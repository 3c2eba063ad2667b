package dev.oxp.simulation.flight;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.world.World;
import java.util.Comparator;
import java.util.Optional;

/** Flies the player's ship while the other ships fly. */
public final class PlayerPilot {
  /** What the player does about attackers. With none, the ship comes to a stop. */
  public enum Conduct {
    HOLD,
    FLEE,
    FIGHT
  }

  private final FlightSimulation flight;
  Conduct conduct = Conduct.HOLD;

  PlayerPilot(FlightSimulation flight) {
    this.flight = flight;
  }

  void fly(FlyingShip player) {
    Ship ship = player.ship;
    if (!flight.world.player.travel.isInFlight()
        && !ship.status.equals("STATUS_WITCHSPACE_COUNTDOWN")) {
      return;
    }
    player.helm.desiredSpeed = 0;
    if (conduct != Conduct.HOLD) {
      enemy(player).ifPresent(enemy -> answer(player, enemy));
    }
    if (player.isPresent()) {
      player.helm.drive();
      player.feedCloak();
      // The banks may overfill for a moment, so that the shields are charged from the surplus.
      ship.energy += player.rechargeRate() * World.FRAME;
      Shields.recharge(ship);
      ship.energy = Math.max(0, Math.min(ship.maxEnergy, ship.energy));
    }
  }

  /** The target if that is attacking, or else the nearest attacker that is not a missile. */
  private Optional<FlyingShip> enemy(FlyingShip player) {
    return flight.within(player, player.scannerRange, false).stream()
        .filter(other -> other.isAttacking(player.ship) && !other.isCloaked)
        .filter(other -> conduct == Conduct.FLEE || !other.ship.isMissile())
        .min(
            Comparator.comparingDouble(
                other -> other.ship.equals(player.target()) ? -1 : player.distanceTo(other.ship)));
  }

  private void answer(FlyingShip player, FlyingShip enemy) {
    if (conduct == Conduct.FLEE) {
      player.helm.turnTo(player.position().minus(enemy.position()));
      player.helm.desiredSpeed = player.helm.topSpeed();
      return;
    }
    if (!enemy.ship.equals(player.target())) {
      player.aim(enemy.ship);
    }
    Steering.makeRun(player, enemy.ship);
    player.guns.fireAt(enemy.ship);
  }
}
