package dev.oxp.simulation.flight;

import dev.oxp.simulation.geometry.Landmarks;

/** Explosions that harm the ships around them. */
public final class Blasts {
  // The game's cascade spreads from ship to ship. Ours is one sphere.
  private static final double CASCADE_SECONDS = 10;
  private static final double CASCADE_RADIUS = 5000;

  private final FlightSimulation flight;

  Blasts(FlightSimulation flight) {
    this.flight = flight;
  }

  /** Full damage within a range, and by the inverse square beyond. Closing speed adds to it. */
  public void blast(FlyingShip source, double damage, double range, double speedBias) {
    for (FlyingShip other :
        flight.within(
            source, Math.min(range * Math.sqrt(damage), Landmarks.SCANNER_RANGE), false)) {
      double ranges = Math.max(1, (source.distanceTo(other.ship) - other.ship.radius) / range);
      double closing =
          source
                  .ship
                  .velocity
                  .direction()
                  .dot(other.position().minus(source.position()).direction())
              * source.ship.velocity.distanceTo(other.ship.velocity);
      flight.damage.take(
          other,
          (damage + Math.min(1000, closing) * Math.max(0, speedBias)) / (ranges * ranges),
          source,
          source.owner().orElse(source));
    }
  }

  public void warnOfCascade(FlyingShip mine) {
    for (FlyingShip other : flight.within(mine, Landmarks.SCANNER_RANGE, false)) {
      other.found = mine.ship;
      other.react("CASCADE_WEAPON_DETECTED");
      other.tell("cascadeWeaponDetected", mine.ship);
    }
  }

  public void cascade(FlyingShip mine) {
    if (mine.isMainStation() || !mine.isPresent()) {
      return;
    }
    warnOfCascade(mine);
    flight.damage.destroy(mine, null, "cascade weapon");
    flight.after(
        CASCADE_SECONDS,
        () ->
            flight
                .within(mine, CASCADE_RADIUS, false)
                .forEach(
                    other ->
                        flight.damage.destroy(other, mine.owner().orElse(null), "cascade weapon")));
  }
}
