package dev.oxp.simulation.flight;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.world.Space;
import org.jspecify.annotations.Nullable;

/** Tells a ship when it comes near a planet, the sun or the main station, as checkForAegis does. */
final class Aegis {
  private enum Zone {
    NONE,
    ANY_BODY,
    MAIN_PLANET,
    STATION
  }

  private static final double SURFACE = 500;

  private final FlyingShip craft;
  private Zone zone = Zone.NONE;
  private @Nullable Entity lock;
  private double nextCheck = -1;
  boolean isNearSurface;

  Aegis(FlyingShip craft) {
    this.craft = craft;
  }

  boolean isInOpenSpace() {
    return zone == Zone.NONE;
  }

  void update() {
    if (craft.ship.distanceTravelled > nextCheck) {
      craft.flight.routes.nearestBody(craft).ifPresent(this::check);
      nextCheck = craft.ship.distanceTravelled + (zone == Zone.NONE ? 1000 : 100);
    }
  }

  private void check(Entity nearest) {
    Space space = craft.flight.world.space;
    double distance = craft.distanceTo(nearest);
    if (distance < nearest.radius - SURFACE / 2 && craft.manoeuvre != Manoeuvre.LAND) {
      craft.note("note", "flies into the " + (nearest.is("Sun") ? "sun" : "planet"));
      craft.flight.damage.destroy(craft, null, Damage.SCRAPE);
      return;
    }
    // The game's rate is a tenth of a light year for every 100 m flown this close.
    if (nearest.is("Sun")
        && distance < nearest.radius * Routes.SKIM
        && craft.ship.fuel < 70
        && craft.has("EQ_FUEL_SCOOPS")) {
      craft.ship.fuel++;
      craft.tell("shipScoopedFuel");
    }
    if (isNearSurface != distance < nearest.radius + SURFACE) {
      isNearSurface = !isNearSurface;
      craft.tell(
          isNearSurface ? "shipApproachingPlanetSurface" : "shipLeavingPlanetSurface", nearest);
      craft.react(isNearSurface ? "APPROACHING_SURFACE" : "LEAVING_SURFACE");
    }
    Entity planet = space.planet().orElse(null);
    if (space.isInAegis(craft.ship)) {
      enter(Zone.STATION, nearest);
    } else if (planet != null && craft.distanceTo(planet) < 3 * planet.radius) {
      enter(Zone.MAIN_PLANET, planet);
    } else {
      enter(distance < 3 * nearest.radius ? Zone.ANY_BODY : Zone.NONE, nearest);
    }
  }

  private void enter(Zone next, Entity body) {
    Space space = craft.flight.world.space;
    if (zone == Zone.STATION && next != zone) {
      craft.tell("shipExitedStationAegis", space.mainStation());
      craft.post("AEGIS_LEAVING_DOCKING_RANGE");
    }
    if (next == Zone.STATION && next != zone) {
      craft.tell("shipEnteredStationAegis", space.mainStation());
      craft.post("AEGIS_IN_DOCKING_RANGE");
      if (lock == null && space.planet().isPresent()) {
        lock = space.planet().get();
        craft.tell("shipEnteredPlanetaryVicinity", lock);
      }
    } else if (next == Zone.NONE && next != zone) {
      if (lock != null) {
        craft.tell("shipExitedPlanetaryVicinity", lock);
        craft.post(lock.is("Sun") ? "AWAY_FROM_SUN" : "AWAY_FROM_PLANET");
      }
      if (zone != Zone.ANY_BODY) {
        craft.post("AEGIS_NONE");
      }
      lock = null;
    } else if ((next == Zone.ANY_BODY || next == Zone.MAIN_PLANET) && !body.equals(lock)) {
      if (lock != null) {
        craft.tell("shipExitedPlanetaryVicinity", lock);
        craft.post("AWAY_FROM_PLANET");
      }
      craft.tell("shipEnteredPlanetaryVicinity", body);
      lock = body;
      announce(body, next == Zone.MAIN_PLANET);
    }
    zone = next;
  }

  private void announce(Entity body, boolean isMain) {
    craft.post(body.is("Sun") ? "CLOSE_TO_SUN" : "CLOSE_TO_PLANET");
    if (!body.is("Sun")) {
      craft.post(
          isMain
              ? "AEGIS_CLOSE_TO_MAIN_PLANET"
              : Routes.isMoon(body) ? "CLOSE_TO_MOON" : "CLOSE_TO_SECONDARY_PLANET");
    }
  }

  /** The answer to {@code checkAegis}. */
  void report() {
    switch (zone) {
      case NONE -> craft.post("AEGIS_NONE");
      case STATION -> craft.post("AEGIS_IN_DOCKING_RANGE");
      case MAIN_PLANET -> craft.post("AEGIS_CLOSE_TO_MAIN_PLANET");
      case ANY_BODY ->
          craft.flight.routes.nearestBody(craft).ifPresent(body -> announce(body, false));
    }
  }
}
