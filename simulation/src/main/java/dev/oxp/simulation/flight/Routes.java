package dev.oxp.simulation.flight;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.geometry.Vec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The planets and the sun, and the ways around them. Of ships, only stations are in the way. */
public final class Routes {
  /** In the sun's radii: where fuel can be scooped. */
  public static final double SKIM = 1.1547;

  private static final double CLEARANCE = 1.1;
  private static final double DETOUR = 1.5;
  private static final int MOST_DETOURS = 5;

  private final FlightSimulation flight;
  private final List<Entity> bodies = new ArrayList<>();

  Routes(FlightSimulation flight) {
    this.flight = flight;
  }

  void entered(Entity entity) {
    if (entity.is("Planet") || entity.is("Sun")) {
      bodies.add(entity);
    }
  }

  void left(Entity entity) {
    bodies.remove(entity);
  }

  public static boolean isMoon(Entity body) {
    return body.is("Planet") && !body.data().flag("has_atmosphere");
  }

  Optional<Entity> nearestBody(FlyingShip craft) {
    return nearest(craft, body -> true);
  }

  public Optional<Entity> nearestPlanet(FlyingShip craft) {
    return nearest(craft, body -> body.is("Planet"));
  }

  public Optional<Entity> nearest(FlyingShip craft, Predicate<Entity> kind) {
    return bodies.stream().filter(kind).min(Comparator.comparingDouble(craft::rangeTo));
  }

  public void reportAegis(FlyingShip craft) {
    craft.aegis.report();
  }

  public boolean isInOpenSpace(FlyingShip craft) {
    return craft.aegis.isInOpenSpace();
  }

  public boolean isNearSurface(FlyingShip craft) {
    return craft.aegis.isNearSurface;
  }

  /** The first thing in the way to its destination. */
  public Optional<Entity> hazard(FlyingShip craft) {
    return hazard(craft, craft.destination, craft.desiredRange);
  }

  private Optional<Entity> hazard(FlyingShip craft, Vec goal, double range) {
    Vec way = goal.minus(craft.position());
    return Stream.concat(bodies.stream(), flight.stations().map(station -> station.ship))
        .filter(
            body -> {
              double along = body.position.minus(craft.position()).dot(way.direction());
              return along > 0
                  && along < way.length() - range
                  && offset(craft, goal, body).length()
                      < body.radius * CLEARANCE + craft.ship.radius
                  && goal.distanceTo(body.position) > body.radius / 2;
            })
        .min(Comparator.comparingDouble(craft::rangeTo));
  }

  /** From a body's centre to the nearest point of a course. */
  private static Vec offset(FlyingShip craft, Vec goal, Entity body) {
    Vec way = goal.minus(craft.position()).direction();
    Vec from = craft.position().minus(body.position);
    return from.minus(way.times(from.dot(way)));
  }

  /** A point to fly to first, or its destination if the way is clear. */
  public Vec waypoint(FlyingShip craft) {
    Vec goal = craft.destination;
    Optional<Entity> hazard = hazard(craft);
    for (int detour = 0; detour < MOST_DETOURS && hazard.isPresent(); detour++) {
      Entity body = hazard.get();
      Vec side = offset(craft, goal, body);
      goal =
          body.position.plus(
              (side.length() < 1 ? craft.ship.orientation.up() : side.direction())
                  .times(DETOUR * (body.radius + craft.ship.radius)));
      hazard = hazard(craft, goal, 0);
    }
    return goal;
  }
}
