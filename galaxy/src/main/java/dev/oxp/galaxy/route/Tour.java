package dev.oxp.galaxy.route;

import dev.oxp.galaxy.StarSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * A cheap journey through every system that can be reached from its start.
 *
 * @param route every jump, so a system can occur more than once
 * @param lowerBound a cost that no such journey can beat
 */
public record Tour(Route route, long lowerBound) {

  /** Whether a tour comes home. */
  public enum Shape {
    CYCLE,
    OPEN
  }

  public static Tour plan(
      JumpGraph graph,
      StarSystem start,
      Weight weight,
      Shape shape,
      Annealing settings,
      Consumer<Annealing.Progress> progress) {
    List<StarSystem> stops = new ArrayList<>(graph.reachableFrom(start));
    stops.sort(Comparator.comparing(system -> system.id() != start.id()));
    AllRoutes routes = graph.allRoutes(weight);
    TourCosts costs = new TourCosts(stops, routes, weight, shape);
    int[] ring = new Annealer(costs, settings).search(progress);

    Route route = new Route(List.of(stops.get(0)));
    StarSystem here = stops.get(0);
    for (int stop : costs.itinerary(ring)) {
      route = route.then(routes.between(here, stops.get(stop)).orElseThrow());
      here = stops.get(stop);
    }
    return new Tour(route, costs.inWeightUnits(HeldKarp.bound(costs, costs.length(ring))));
  }
}
