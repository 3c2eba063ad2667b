package dev.oxp.cli.galaxy;

import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.galaxy.route.Route;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.workspace.systems.GalaxyNames;
import java.math.BigDecimal;
import java.util.List;

/** Routes through waypoints, and their totals in the units that players use. */
final class Journey {
  static final String WEIGHTS = "hops, fuel, safety, encounters, trading or time";

  private Journey() {}

  static Route through(Galaxy galaxy, List<StarSystem> waypoints, int range, Weight weight) {
    JumpGraph graph = new JumpGraph(galaxy.systems(), range);
    Route route = new Route(waypoints.subList(0, 1));
    for (int i = 1; i < waypoints.size(); i++) {
      StarSystem from = waypoints.get(i - 1);
      StarSystem to = waypoints.get(i);
      route =
          route.then(
              graph
                  .route(from, to, weight)
                  .orElseThrow(
                      () ->
                          new GalaxyCommandException(
                              "there is no route from %s to %s with jumps of up to %s light years. `oxp galaxy reach -d %3$s %s` shows what is connected."
                                  .formatted(
                                      from.name(),
                                      to.name(),
                                      Tenths.of(range),
                                      GalaxyNames.spec(galaxy)))));
    }
    return route;
  }

  /** Fuel is in light years, and time in hours. */
  static BigDecimal inUnits(long cost, Weight weight) {
    return BigDecimal.valueOf(cost, weight == Weight.TIME ? 2 : weight == Weight.FUEL ? 1 : 0);
  }

  static String totals(Route route, Weight weight) {
    boolean shown = weight == Weight.HOPS || weight == Weight.FUEL || weight == Weight.TIME;
    return "%s, %s light years, %s hours%s"
        .formatted(
            Wording.count(route.jumps(), "jump"),
            Tenths.of(route.cost(Weight.FUEL)),
            inUnits(route.cost(Weight.TIME), Weight.TIME),
            shown ? "" : ", weight " + route.cost(weight));
  }
}
