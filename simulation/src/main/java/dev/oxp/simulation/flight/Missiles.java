package dev.oxp.simulation.flight;

import dev.oxp.simulation.entities.Group;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.Optional;

/** Launching missiles, and the ECM that answers them. A missile is a ship with an AI of its own. */
public final class Missiles {
  private static final int PULSES = 4;
  private static final double PULSE_INTERVAL = 0.5;
  private static final double THROW_SPEED = 250;

  private final FlightSimulation flight;

  Missiles(FlightSimulation flight) {
    this.flight = flight;
  }

  /** The game's odds: a ship is the readier to fire the more it is hurt. */
  void consider(FlyingShip craft) {
    Ship ship = craft.ship;
    if (!ship.missiles.isEmpty()
        && ship.missiles.size()
            > (1 + flight.random.nextInt((int) (3.2 / World.FRAME)))
                * 16
                * Math.pow(ship.energy / ship.maxEnergy, 4)) {
      fire(craft, Optional.empty());
    }
  }

  public Optional<Ship> fire(FlyingShip craft, Optional<String> kind) {
    Ship ship = craft.ship;
    FlyingShip target = craft.targetCraft().orElse(null);
    if (ship.missiles.isEmpty()
        || target == null
        || target.isCloaked
        || craft.distanceTo(target.ship) > craft.scannerRange
        || flight.now() < craft.missileLoadedAt) {
      return Optional.empty();
    }
    String role =
        kind.orElseGet(() -> ship.missiles.get(flight.random.nextInt(ship.missiles.size())));
    if (!ship.missiles.remove(role)) {
      return Optional.empty();
    }
    craft.missileLoadedAt = flight.now() + ship.figure("missileLoadTime", "missile_load_time");
    Optional<Ship> made = flight.world.fleet.ships.withRole(role);
    made.ifPresent(missile -> launch(craft, flight.craft(missile), target));
    return made;
  }

  private void launch(FlyingShip from, FlyingShip missile, FlyingShip target) {
    Ship ship = missile.ship;
    Vec forward = from.helm.heading();
    if (missile.isThargoid()) {
      from.ship.group =
          from.ship.group.or(
              () -> Optional.of(new Group(Optional.of("thargoid group"), Optional.of(from.ship))));
      ship.join(from.ship.group);
    }
    ship.owner = from.isLaunchedMissile ? from.ship.owner : Optional.of(from.ship);
    ship.position = from.position().plus(forward.times(from.ship.radius + ship.radius));
    ship.velocity = forward.times(from.helm.speed + THROW_SPEED);
    missile.isLaunchedMissile = true;
    missile.helm.point(forward);
    missile.helm.speed = 150;
    missile.aim(target.ship);
    flight.world.space.add(ship);
    from.note("missile", "fires a missile at " + target.name);
    if (ship.isMissile()) {
      from.tell("shipFiredMissile", ship, target.ship);
      target.aggressor = from.ship;
      target.tell("shipAttackedWithMissile", ship, from.ship);
      target.react("INCOMING_MISSILE");
    } else {
      from.tell("shipReleasedEquipment", ship);
    }
  }

  /** The warhead of the game's standard missile. */
  public void detonate(FlyingShip missile) {
    flight.blasts.blast(missile, 170, 32.5, 0.25);
    flight.damage.destroy(missile, null, Damage.ENERGY);
  }

  /** Four pulses, each reaching further. */
  public boolean fireEcm(FlyingShip craft) {
    if (!craft.has("EQ_ECM")) {
      return false;
    }
    for (int pulse = 1; pulse <= PULSES; pulse++) {
      int left = PULSES - pulse;
      double radius = Landmarks.SCANNER_RANGE * pulse / PULSES;
      flight.after(
          (pulse - 1) * PULSE_INTERVAL,
          () -> {
            for (FlyingShip other :
                craft.isPresent() ? flight.within(craft, radius, false) : List.<FlyingShip>of()) {
              other.tell("shipHitByECM", left, craft.ship);
              other.react("ECM");
            }
          });
    }
    return true;
  }
}
