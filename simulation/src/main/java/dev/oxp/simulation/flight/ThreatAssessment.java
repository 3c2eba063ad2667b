package dev.oxp.simulation.flight;

import com.google.common.collect.Streams;
import dev.oxp.simulation.entities.Ship;

/** The game's figures by which a JavaScript AI weighs a fight. */
public final class ThreatAssessment {
  private ThreatAssessment() {}

  /**
   * The full one also counts what only a fight reveals: the pilot, the lasers and the equipment.
   */
  public static double threat(FlyingShip craft, boolean isFull) {
    Ship ship = craft.ship;
    double speed = craft.helm.maxSpeed;
    double threat =
        2.5
            + (speed - 300) / 1000
            + Math.min(0, speed - 200) / 500
            + (ship.maxEnergy - 200) / 1000
            + (ship.missileCapacity() > 2 ? 0.5 : ship.missileCapacity() / 5.0)
            + craft.guns.turretCount();
    if (isFull) {
      threat +=
          craft.ship.figure("accuracy", "accuracy") / 5
              + craft.guns.threat()
              + (craft.has("EQ_ECM") ? 0.5 : 0)
              + (craft.has("EQ_FUEL_INJECTION") ? 0.5 : 0);
    } else if (craft.isThargoid()) {
      threat = 1.5 * threat + (ship.hasRole("thargoid-mothership") ? 5 : 0);
    } else {
      threat += ship.figure("weapon_facings") == 1 ? 0.25 : 0.5;
    }
    return Math.max(0.1, craft.manoeuvre == Manoeuvre.FLEE ? threat / 5 : threat);
  }

  /** A count of the ship's supplies that have run low. */
  public static int damage(FlyingShip craft) {
    return (craft.ship.missileCapacity() > 0 && craft.ship.missiles.isEmpty() ? 1 : 0)
        + (craft.has("EQ_FUEL_INJECTION") && craft.ship.fuel < 35 ? 1 : 0);
  }

  /** Whether it, or a ship nearby that it goes with or guards against, has a hostile target. */
  public static boolean isInAFight(FlyingShip craft) {
    return craft.hasHostileTarget()
        || Streams.concat(
                craft.defenceTargets.stream()
                    .flatMap(enemy -> craft.flight.craftOf(enemy).stream()),
                craft.group().stream(),
                craft.flight.escorts.of(craft).stream())
            .anyMatch(
                other ->
                    other.hasHostileTarget() && craft.distanceTo(other.ship) < craft.scannerRange);
  }
}
