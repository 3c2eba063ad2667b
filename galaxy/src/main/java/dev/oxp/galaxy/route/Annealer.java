package dev.oxp.galaxy.route;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Simulated annealing for a short ring. Each move puts a node beside one of its near neighbours, by
 * turning a stretch round (2-opt) or by carrying a few nodes there (Or-opt).
 */
final class Annealer {
  private static final int NEIGHBOURS = 12;
  private static final int LONGEST_RUN = 4;

  private final TourCosts costs;
  private final Annealing settings;
  private final SplittableRandom random;
  private final int size;
  private final Ring ring;
  private final int[][] neighbours;
  private double temperature;

  Annealer(TourCosts costs, Annealing settings) {
    this.costs = costs;
    this.settings = settings;
    random = new SplittableRandom(settings.seed());
    size = costs.size();
    ring = new Ring(size);
    neighbours =
        IntStream.range(0, size).mapToObj(node -> nearestTo(node, costs)).toArray(int[][]::new);
    // The ring counts each leg twice, so the temperature is doubled too.
    temperature =
        settings.temperature() > 0
            ? Math.min(2 * settings.temperature(), Double.MAX_VALUE)
            : costs.typicalLeg() / 2;
  }

  private static int[] nearestTo(int node, TourCosts costs) {
    return IntStream.range(0, costs.size())
        .filter(other -> other != node)
        .boxed()
        .sorted(Comparator.comparingLong(other -> costs.between(node, other)))
        .limit(NEIGHBOURS)
        .mapToInt(other -> other)
        .toArray();
  }

  int[] search(Consumer<Annealing.Progress> progress) {
    int[] best = ring.snapshot();
    long shortest = costs.length(best);
    long length = shortest;
    int dead = 0;
    // Up to three nodes make only one ring.
    for (int cycle = 1; size > 3 && dead < settings.deadCycles(); cycle++) {
      dead++;
      for (int move = 0; move < settings.moves(); move++) {
        long change = tryMove();
        length += change;
        if (change < 0) {
          dead = 0;
        }
        if (length < shortest) {
          shortest = length;
          best = ring.snapshot();
        }
      }
      progress.accept(
          new Annealing.Progress(cycle, temperature / 2, costs.inWeightUnits(shortest)));
      temperature /= settings.cooling();
    }
    return best;
  }

  /** The change in length, which is 0 for a move that is not made. */
  private long tryMove() {
    long bits = random.nextLong();
    int node = pick(bits, size);
    int near = neighbours[node][pick(bits >> 16, neighbours[node].length)];
    int side = pick(bits >> 32, 2);
    int run = pick(bits >> 48, LONGEST_RUN + 2);
    return run == 0 || run > LONGEST_RUN
        ? tryTurn(ring.wrap(ring.placeOf(node) - side), ring.wrap(ring.placeOf(near) - side))
        : tryCarry(ring.placeOf(node), run, ring.wrap(ring.placeOf(near) - side), side == 1);
  }

  private static int pick(long bits, int choices) {
    return (int) (((bits & 0xffff) * choices) >> 16);
  }

  private long tryTurn(int a, int b) {
    long change = cost(a, b) + cost(a + 1, b + 1) - cost(a, a + 1) - cost(b, b + 1);
    if (!accepts(change)) {
      return 0;
    }
    int count = ring.wrap(b - a);
    if (2 * count < size) {
      ring.reverse(a + 1, count);
    } else {
      ring.reverse(b + 1, size - count);
    }
    return change;
  }

  private long tryCarry(int first, int count, int after, boolean turned) {
    int past = ring.wrap(after - first) - count + 1;
    if (past < 1 || count + past >= size) {
      return 0;
    }
    int last = first + count - 1;
    long closed = cost(first - 1, last + 1) - cost(first - 1, first) - cost(last, last + 1);
    long opened =
        cost(after, turned ? last : first)
            + cost(turned ? first : last, after + 1)
            - cost(after, after + 1);
    if (!accepts(closed + opened)) {
      return 0;
    }
    ring.shift(first, count, past, turned);
    return closed + opened;
  }

  private long cost(int place, int otherPlace) {
    return costs.between(ring.at(place), ring.at(otherPlace));
  }

  private boolean accepts(long change) {
    // Beyond twenty times the temperature, the chance is too small to be worth working out.
    return change <= 0
        || (change < 20 * temperature && random.nextDouble() < Math.exp(-change / temperature));
  }
}
