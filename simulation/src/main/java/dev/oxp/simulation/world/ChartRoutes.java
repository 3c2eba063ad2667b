package dev.oxp.simulation.world;

import static java.util.Objects.requireNonNull;

import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.galaxy.route.Route;
import dev.oxp.galaxy.route.Weight;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The routes that the game's chart plans. Many are equally good, and the game's choice among those
 * follows from the order of its search and from rounding, so this keeps to both.
 */
final class ChartRoutes {
  /** More than any route's length, so that distance only decides between equal counts of jumps. */
  private static final double COST_OF_A_JUMP = 7 * 256;

  private record Arrival(StarSystem system, double cost, @Nullable StarSystem from) {}

  private final JumpGraph jumps;
  private final Map<Integer, List<StarSystem>> neighbours = new HashMap<>();

  ChartRoutes(JumpGraph jumps) {
    this.jumps = jumps;
  }

  /** The quickest for {@link Weight#TIME}, and otherwise the one with fewest jumps. */
  Optional<Route> plan(
      StarSystem start, StarSystem goal, Weight weight, Predicate<StarSystem> isCharted) {
    Map<Integer, Arrival> best = new HashMap<>();
    best.put(start.id(), new Arrival(start, 0, null));
    Deque<StarSystem> waiting =
        new ArrayDeque<>(isCharted.test(start) ? List.of(start) : List.of());
    double limit = Double.POSITIVE_INFINITY;
    while (!waiting.isEmpty()) {
      StarSystem here = waiting.remove();
      double spent = requireNonNull(best.get(here.id())).cost;
      for (StarSystem next : neighbours.computeIfAbsent(here.id(), id -> jumps.neighbours(here))) {
        double lightYears = 0.4 * (here.position().tenthsTo(next.position()) / 4.0);
        double cost =
            spent + (weight == Weight.TIME ? lightYears * lightYears : COST_OF_A_JUMP + lightYears);
        Arrival known = best.get(next.id());
        if (cost < limit && (known == null ? isCharted.test(next) : cost < known.cost)) {
          best.put(next.id(), new Arrival(next, cost, here));
          waiting.add(next);
          limit = next.id() == goal.id() ? cost : limit;
        }
      }
    }
    List<StarSystem> systems = new ArrayList<>();
    for (Arrival at = best.get(goal.id());
        at != null;
        at = at.from == null ? null : best.get(at.from.id())) {
      systems.add(at.system);
    }
    Collections.reverse(systems);
    return systems.isEmpty() ? Optional.empty() : Optional.of(new Route(systems));
  }
}
