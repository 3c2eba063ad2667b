package dev.oxp.simulation.ai.methods;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.flight.Routes;
import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.geometry.Vec;
import java.util.List;
import java.util.Optional;

/** The methods that set the destination and the saved coordinates. */
final class CourseMethods {
  private static final double BEACON_DISTANCE = 10_000;
  private static final double PATROL_RADIUS = 25_000;

  private CourseMethods() {}

  static void define(AiMethodTable methods) {
    destinations(methods);
    methods.plain("checkCourseToDestination", CourseMethods::check);
    methods.plain("setCoordinatesFromPosition", craft -> craft.coordinates = craft.position());
    methods.taking("setCoordinates:", CourseMethods::coordinates);
    methods.plain(
        "getWitchspaceEntryCoordinates",
        craft ->
            craft.coordinates =
                craft
                    .flight
                    .nearestStation(
                        craft, station -> craft.distanceTo(station.ship) < Landmarks.SCANNER_RANGE)
                    .map(
                        station ->
                            station.position().plus(station.ship.orientation.right().times(10_000)))
                    .orElse(ahead(craft, craft.helm.maxSpeed * 10)));
    methods.plain("setPlanetPatrolCoordinates", CourseMethods::patrol);
    methods.plain("setSunSkimStartCoordinates", craft -> skim(craft, 0, 0));
    methods.plain("setSunSkimEndCoordinates", craft -> skim(craft, 15_000, 0));
    methods.plain("setSunSkimExitCoordinates", craft -> skim(craft, 15_000, 10_000));
    methods.asking(
        "setRacepointsFromTarget",
        craft -> {
          FlyingShip ring = craft.targetCraft().orElse(null);
          if (ring == null) {
            return "NOTHING_FOUND";
          }
          craft.destination = ahead(ring, -ring.ship.radius);
          craft.racePoints = List.of(craft.destination, ahead(ring, ring.ship.radius));
          return "RACEPOINTS_SET";
        });
    methods.plain("requestDockingCoordinates", craft -> craft.flight.docking.request(craft));
    methods.plain("recallDockingInstructions", craft -> craft.flight.docking.recall(craft));
    methods.plain("abortDocking", craft -> craft.flight.docking.abort(craft));
  }

  private static void destinations(AiMethodTable methods) {
    methods.plain("setDestinationFromCoordinates", craft -> craft.destination = craft.coordinates);
    methods.plain(
        "setDestinationToCurrentLocation",
        craft -> craft.destination = near(craft, craft.position(), 0.5));
    methods.plain(
        "setDestinationToJinkPosition",
        craft ->
            craft.destination =
                near(
                    craft,
                    ahead(craft, 2 * craft.helm.speed / Math.max(0.01, craft.helm.turnRate)),
                    100));
    methods.plain(
        "setDestinationToTarget",
        craft ->
            Optional.ofNullable(craft.target())
                .ifPresent(target -> craft.destination = target.position));
    methods.plain(
        "setDestinationWithinTarget",
        craft ->
            Optional.ofNullable(craft.target())
                .ifPresent(
                    target -> craft.destination = near(craft, target.position, target.radius)));
    methods.plain("setDestinationToWitchpoint", craft -> craft.destination = Vec.ZERO);
    methods.plain(
        "setCourseToWitchpoint",
        craft -> {
          craft.destination = Vec.ZERO;
          craft.desiredRange = 10_000;
        });
    methods.plain(
        "setDestinationToStationBeacon",
        craft ->
            mainStation(craft).ifPresent(main -> craft.destination = ahead(main, BEACON_DISTANCE)));
    methods.plain(
        "setDestinationToDockingAbort",
        craft -> {
          Vec station =
              craft
                  .flight
                  .craftOf(craft.station)
                  .or(() -> mainStation(craft))
                  .map(FlyingShip::position)
                  .orElse(Vec.ZERO);
          craft.destination =
              outFrom(station, near(craft, craft.position(), craft.ship.radius / 2), 8000);
          craft.coordinates = craft.destination;
        });
    methods.plain(
        "setCourseToPlanet",
        craft ->
            craft
                .flight
                .routes
                .nearest(craft, body -> body.is("Planet") && !Routes.isMoon(body))
                .ifPresentOrElse(
                    planet -> {
                      double scatter =
                          craft.distanceTo(planet)
                              * (craft.flight.routes.isInOpenSpace(craft) ? 0.25 : 0.1);
                      craft.destination =
                          outFrom(
                              planet.position,
                              near(craft, craft.position(), scatter),
                              planet.radius);
                      craft.desiredRange = craft.ship.radius + 100;
                    },
                    () -> craft.post("NO_PLANET_FOUND")));
    methods.plain(
        "setTakeOffFromPlanet",
        craft ->
            craft
                .flight
                .routes
                .nearestPlanet(craft)
                .ifPresent(
                    planet -> {
                      craft.destination =
                          outFrom(planet.position, craft.position(), planet.radius + 10_000);
                      craft.desiredRange = 50;
                    }));
  }

  private static Optional<FlyingShip> mainStation(FlyingShip craft) {
    return craft.flight.world.space.mainStation().map(craft.flight::craft);
  }

  private static Vec ahead(FlyingShip craft, double distance) {
    return craft.position().plus(craft.helm.heading().times(distance));
  }

  private static Vec near(FlyingShip craft, Vec place, double radius) {
    return place.plus(Vec.randomWithin(craft.flight.random, radius));
  }

  private static Vec outFrom(Vec centre, Vec through, double distance) {
    return centre.plus(through.minus(centre).directionOr(Vec.Z).times(distance));
  }

  /** An obstacle that is still far off is ignored. */
  private static void check(FlyingShip craft) {
    Routes routes = craft.flight.routes;
    Entity hazard = routes.hazard(craft).orElse(null);
    if (hazard == null
        || (hazard instanceof Ship && craft.distanceTo(hazard) > craft.scannerRange)
        || (hazard.is("Planet") && routes.isInOpenSpace(craft))) {
      craft.post("COURSE_OK");
      return;
    }
    if (hazard instanceof Ship && craft.guns.damage() * 24 > hazard.energy) {
      craft.react("HAZARD_CAN_BE_DESTROYED");
    }
    craft.destination = routes.waypoint(craft);
    craft.post("WAYPOINT_SET");
  }

  private static void coordinates(FlyingShip craft, String argument) {
    List<String> words = AiMethodTable.words(argument);
    if (words.size() == 4) {
      Vec local =
          Vec.of(words.stream().skip(1).map(word -> number(craft, word)).toList()).orElseThrow();
      craft.coordinates =
          craft
              .flight
              .world
              .space
              .frame(words.get(0))
              .map(frame -> frame.toAbsolute(local))
              .orElse(Vec.ZERO);
      craft.post("APPROACH_COORDINATES");
    }
  }

  /** {@code rand:n} is the mean of n numbers from 0 to 1, which is close to normal. */
  private static double number(FlyingShip craft, String word) {
    return word.startsWith("rand:")
        ? craft
            .flight
            .random
            .doubles(
                Math.max(1, Math.min(1000, Numerals.integer(word.substring("rand:".length())))))
            .average()
            .orElseThrow()
        : Numerals.real(word);
  }

  /** Four corners around the station, and after each round one chance in four of docking. */
  private static void patrol(FlyingShip craft) {
    if (craft.patrolLeg == 0 || craft.position().distanceTo(craft.coordinates) < 1000) {
      FlyingShip station =
          craft
              .leader()
              .filter(leader -> leader.ship instanceof Station)
              .or(() -> mainStation(craft))
              .orElse(null);
      Entity sun = craft.flight.world.space.sun().orElse(null);
      if (station == null || sun == null) {
        return;
      }
      Vec first =
          station.helm.heading().cross(sun.position.minus(station.position())).directionOr(Vec.X);
      Vec corner = craft.patrolLeg % 2 == 1 ? first : station.helm.heading().cross(first);
      craft.coordinates =
          craft.patrolLeg == 0 || craft.patrolLeg > 4
              ? ahead(station, 5000)
              : station
                  .position()
                  .plus(corner.times(craft.patrolLeg > 2 ? -PATROL_RADIUS : PATROL_RADIUS));
      craft.desiredRange = 250;
      if (++craft.patrolLeg > 4) {
        if (craft.flight.random.nextInt(4) == 0) {
          craft.station = (Station) station.ship;
          craft.controller.push("dockingAI.plist");
          return;
        }
        craft.patrolLeg = 1;
      }
    }
    craft.post("APPROACH_COORDINATES");
  }

  private static void skim(FlyingShip craft, double along, double above) {
    Entity sun = craft.flight.world.space.sun().orElse(null);
    if (sun != null) {
      double radius = Routes.SKIM * sun.radius - 250;
      Vec start = outFrom(sun.position, craft.position(), radius);
      Vec aside =
          start.minus(sun.position).cross(Vec.randomDirection(craft.flight.random)).direction();
      craft.coordinates = outFrom(sun.position, start.plus(aside.times(along)), radius + above);
      craft.post("APPROACH_COORDINATES");
    } else if (above == 0) {
      craft.post("NO_SUN_FOUND");
    }
  }
}
