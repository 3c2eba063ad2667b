package dev.oxp.galaxy.route;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Held and Karp's lower bound on the length of a ring. A ring is a tree with one more edge, so it
 * is no shorter than the shortest such "1-tree". A toll at each node changes every ring alike, and
 * is adjusted to make that tree more like a ring.
 */
final class HeldKarp {
  private static final int ROUNDS = 400;
  private static final double ROUNDING_ERROR = 0.01;

  private final TourCosts costs;
  private final double[] tolls;
  private final int[] degrees;

  private HeldKarp(TourCosts costs) {
    this.costs = costs;
    tolls = new double[costs.size()];
    degrees = new int[costs.size()];
  }

  /** The length of a known ring only guides the size of the steps. */
  static long bound(TourCosts costs, long known) {
    return costs.size() <= 3 ? known : new HeldKarp(costs).ascend(known);
  }

  private long ascend(long known) {
    double best = Double.NEGATIVE_INFINITY;
    double pace = 2;
    for (int round = 0; round < ROUNDS; round++) {
      double length = oneTree() - 2 * Arrays.stream(tolls).sum();
      best = Math.max(best, length);
      int strain = Arrays.stream(degrees).map(degree -> (degree - 2) * (degree - 2)).sum();
      if (strain == 0 || best >= known) {
        break;
      }
      double step = pace * (known - best) / strain;
      Arrays.setAll(tolls, node -> tolls[node] + step * (degrees[node] - 2));
      pace *= 0.988;
    }
    return (long) Math.ceil(best - ROUNDING_ERROR);
  }

  /** Prim's tree over all nodes but the last, which then joins by its two cheapest edges. */
  private double oneTree() {
    int last = costs.size() - 1;
    Arrays.fill(degrees, 0);
    int[] waiting = IntStream.range(1, last).toArray();
    int[] parents = new int[last];
    double[] gaps = new double[last];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    double length = 0;
    int newest = 0;
    for (int left = waiting.length; left > 0; left--) {
      int nearest = 0;
      for (int i = 0; i < left; i++) {
        int node = waiting[i];
        double gap = tolled(newest, node);
        if (gap < gaps[node]) {
          gaps[node] = gap;
          parents[node] = newest;
        }
        if (gaps[node] < gaps[waiting[nearest]]) {
          nearest = i;
        }
      }
      newest = waiting[nearest];
      waiting[nearest] = waiting[left - 1];
      length += link(newest, parents[newest]);
    }
    int first = cheapestFrom(last, last);
    return length + link(last, first) + link(last, cheapestFrom(last, first));
  }

  private int cheapestFrom(int last, int except) {
    return IntStream.range(0, last)
        .filter(node -> node != except)
        .reduce((a, b) -> tolled(last, b) < tolled(last, a) ? b : a)
        .orElseThrow();
  }

  private double link(int a, int b) {
    degrees[a]++;
    degrees[b]++;
    return tolled(a, b);
  }

  private double tolled(int a, int b) {
    return costs.between(a, b) + tolls[a] + tolls[b];
  }
}
