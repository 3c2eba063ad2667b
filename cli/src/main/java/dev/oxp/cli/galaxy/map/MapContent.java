package dev.oxp.cli.galaxy.map;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.Position;
import dev.oxp.galaxy.StarSystem;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * What a map shows, however it is drawn. Its edges are in tenths of a light year.
 *
 * @param route empty if none is plotted
 */
public record MapContent(
    Galaxy galaxy,
    String title,
    List<StarSystem> waypoints,
    List<StarSystem> route,
    int left,
    int top,
    int right,
    int bottom) {

  /** Covers the waypoints and the route with a margin, or the whole galaxy if there are none. */
  public static MapContent of(
      Galaxy galaxy, String title, List<StarSystem> waypoints, List<StarSystem> route, int margin) {
    List<StarSystem> all = galaxy.systems();
    List<StarSystem> marked =
        waypoints.isEmpty() ? all : Stream.concat(waypoints.stream(), route.stream()).toList();
    return new MapContent(
        galaxy,
        title,
        waypoints,
        route,
        edge(marked, all, at -> -at.xTenths(), margin) * -1,
        edge(marked, all, at -> -at.yTenths(), margin) * -1,
        edge(marked, all, Position::xTenths, margin),
        edge(marked, all, Position::yTenths, margin));
  }

  /** How far the map goes in one direction, which is never beyond the galaxy's last system. */
  private static int edge(
      List<StarSystem> marked,
      List<StarSystem> all,
      ToIntFunction<Position> direction,
      int margin) {
    return Math.min(furthest(marked, direction) + margin, furthest(all, direction));
  }

  private static int furthest(List<StarSystem> systems, ToIntFunction<Position> direction) {
    return systems.stream().map(StarSystem::position).mapToInt(direction).max().orElseThrow();
  }

  /** The systems inside the edges, in order of id. */
  public List<StarSystem> visible() {
    return galaxy.systems().stream().filter(system -> contains(system.position())).toList();
  }

  /** The waypoints, the route and then the rest: the order in which labels get room. */
  List<StarSystem> byImportance() {
    return Stream.of(waypoints, route, visible()).flatMap(List::stream).distinct().toList();
  }

  int width() {
    return Math.max(1, right - left);
  }

  int height() {
    return Math.max(1, bottom - top);
  }

  private boolean contains(Position at) {
    return left <= at.xTenths()
        && at.xTenths() <= right
        && top <= at.yTenths()
        && at.yTenths() <= bottom;
  }
}
