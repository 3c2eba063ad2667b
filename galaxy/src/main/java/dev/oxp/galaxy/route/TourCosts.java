package dev.oxp.galaxy.route;

import dev.oxp.galaxy.StarSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Any tour, restated as the search for the shortest ring through nodes with symmetric costs.
 *
 * <p>A weight differs by direction only through the system arrived at, so a ring costs the same
 * either way round, and each leg can be charged there and back: twice the true total. An open tour
 * gets one more node, tied to the start by a cost too good to refuse, that closes the ring.
 */
final class TourCosts {
  private static final long TIE = 1L << 36;

  private final long[][] costs;
  private final int stops;
  private final boolean open;

  /** The first stop is the start. */
  TourCosts(List<StarSystem> systems, AllRoutes routes, Weight weight, Tour.Shape shape) {
    stops = systems.size();
    open = shape == Tour.Shape.OPEN && stops > 1;
    int size = open ? stops + 1 : stops;
    costs = new long[size][size];
    for (int a = 0; a < stops; a++) {
      for (int b = 0; b < a; b++) {
        List<StarSystem> leg =
            new ArrayList<>(routes.between(systems.get(b), systems.get(a)).orElseThrow().systems());
        long there = new Route(leg).cost(weight);
        Collections.reverse(leg);
        long back = new Route(leg).cost(weight);
        join(a, b, there + back);
        if (open && b == 0) {
          join(stops, a, there - back);
        }
      }
    }
    if (open) {
      join(stops, 0, -TIE);
    }
  }

  private void join(int a, int b, long cost) {
    costs[a][b] = cost;
    costs[b][a] = cost;
  }

  int size() {
    return costs.length;
  }

  long between(int a, int b) {
    return costs[a][b];
  }

  long length(int[] ring) {
    return IntStream.range(0, ring.length)
        .mapToLong(i -> costs[ring[i]][ring[(i + 1) % ring.length]])
        .sum();
  }

  /** The least true cost that a ring of at least this length can have. */
  long inWeightUnits(long length) {
    return (length + (open ? TIE : 0) + 1) / 2;
  }

  /** The mean cost from a stop to its third nearest: the scale of the choices in a tour. */
  double typicalLeg() {
    return IntStream.range(0, stops)
        .mapToLong(
            a -> Arrays.stream(costs[a], 0, stops).sorted().toArray()[Math.min(3, stops - 1)])
        .average()
        .orElseThrow();
  }

  /** The stops to make after the start, ending at home if the tour is a cycle. */
  int[] itinerary(int[] ring) {
    int start = IntStream.range(0, ring.length).filter(i -> ring[i] == 0).findFirst().orElseThrow();
    int step = ring[(start + 1) % ring.length] == stops ? -1 : 1;
    return IntStream.rangeClosed(1, open ? stops - 1 : stops)
        .map(i -> ring[Math.floorMod(start + step * i, ring.length)])
        .toArray();
  }
}
