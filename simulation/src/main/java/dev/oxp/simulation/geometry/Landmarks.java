package dev.oxp.simulation.geometry;

import java.util.random.RandomGenerator;

/** Where a system's bodies are. The witchpoint is the origin. */
public record Landmarks(
    Vec planet, double planetRadius, Vec sun, double sunRadius, Vec station, double stationRadius) {
  public static final double SCANNER_RANGE = 25_600;
  private static final double LANE_WIDTH = 2 * SCANNER_RANGE;

  Vec point(char letter) {
    return switch (letter) {
      case 'p' -> planet;
      case 's' -> sun;
      case 't' -> station;
      default -> Vec.ZERO;
    };
  }

  /**
   * A point on a route such as {@code wp}, which ends short of each body. "st" starts at the
   * witchpoint.
   */
  public Vec onRoute(String route, double fraction) {
    char from = route.equals("st") ? 'w' : route.charAt(0);
    char to = route.charAt(1);
    return shortOf(from, to).towards(shortOf(to, from), fraction);
  }

  private Vec shortOf(char end, char other) {
    double margin = SCANNER_RANGE * 1.1;
    double gap =
        switch (end) {
          case 'p' -> planetRadius + margin;
          case 's' -> sunRadius + margin;
          case 't' -> stationRadius + margin;
          default -> 0;
        };
    return point(end).plus(point(other).minus(point(end)).direction().times(gap));
  }

  /**
   * A point in one of the populator's regions. An unknown one is the witchpoint, as in the game.
   */
  public Vec in(String region, RandomGenerator random) {
    double orbit = sun.distanceTo(planet);
    return switch (region) {
      case "LANE_WP" -> inLane(Vec.ZERO, SCANNER_RANGE, planet, planetRadius * 3, random);
      case "LANE_WS" -> inLane(Vec.ZERO, SCANNER_RANGE, sun, sunRadius * 3, random);
      case "LANE_PS" -> inLane(planet, planetRadius * 3, sun, sunRadius * 3, random);
      case "LANE_WPS" -> {
        double along = random.nextDouble() * (planet.length() + orbit + sun.length());
        yield in(
            along < planet.length()
                ? "LANE_WP"
                : along < planet.length() + orbit ? "LANE_PS" : "LANE_WS",
            random);
      }
      case "STATION_AEGIS" -> inShell(station, stationRadius * 1.2, SCANNER_RANGE * 2, random);
      case "PLANET_ORBIT_LOW" -> inShell(planet, planetRadius * 1.1, planetRadius * 2, random);
      case "PLANET_ORBIT" -> inShell(planet, planetRadius * 2, planetRadius * 4, random);
      case "PLANET_ORBIT_HIGH" -> inShell(planet, planetRadius * 4, planetRadius * 8, random);
      case "STAR_ORBIT_LOW" -> inShell(sun, sunRadius * 1.1, sunRadius * 2, random);
      case "STAR_ORBIT" -> inShell(sun, sunRadius * 2, sunRadius * 4, random);
      case "STAR_ORBIT_HIGH" -> inShell(sun, sunRadius * 4, sunRadius * 8, random);
      case "TRIANGLE" ->
          planet.towards(sun, random.nextDouble()).times(Math.sqrt(random.nextDouble()));
      case "INNER_SYSTEM" -> flattened(in("INNER_SYSTEM_OFFPLANE", random));
      case "INNER_SYSTEM_OFFPLANE" -> inShell(sun, sunRadius * 3, orbit, random);
      case "OUTER_SYSTEM" -> flattened(in("OUTER_SYSTEM_OFFPLANE", random));
      case "OUTER_SYSTEM_OFFPLANE" -> inShell(sun, orbit, orbit * 10, random);
      default -> Vec.randomWithin(random, SCANNER_RANGE);
    };
  }

  /** Whether {@link #in} knows it. */
  public static boolean isRegion(String code) {
    return code.matches(
        "WITCHPOINT|LANE_(WPS?|WS|PS)|STATION_AEGIS|(PLANET|STAR)_ORBIT(_LOW|_HIGH)?|TRIANGLE|(INNER|OUTER)_SYSTEM(_OFFPLANE)?");
  }

  private Vec flattened(Vec point) {
    Vec normal = sun.cross(planet).direction();
    return point.minus(normal.times(normal.dot(point)));
  }

  private static Vec inLane(
      Vec from, double fromGap, Vec to, double toGap, RandomGenerator random) {
    Vec along = to.minus(from).direction();
    return from.plus(along.times(fromGap))
        .towards(to.minus(along.times(toGap)), random.nextDouble())
        .plus(Vec.randomWithin(random, LANE_WIDTH));
  }

  private static Vec inShell(Vec centre, double inner, double outer, RandomGenerator random) {
    return centre.plus(
        Vec.randomDirection(random).times(inner + (outer - inner) * random.nextDouble()));
  }
}
