package dev.oxp.galaxy;

import dev.oxp.galaxy.route.Annealing;
import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.galaxy.route.Route;
import dev.oxp.galaxy.route.Tour;
import dev.oxp.galaxy.route.Weight;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Prints the figures in docs/galaxy-library.md. It is run on demand, and is not a test. */
public final class Benchmark {
  /** Takes every result, so that the compiler cannot drop the work. */
  private static int sink;

  private Benchmark() {}

  public static void main(String[] arguments) {
    Galaxy galaxy = Galaxy.standard(0, RuleSet.OOLITE);
    for (RuleSet rules : RuleSet.values()) {
      time(
          "eight galaxies, " + rules,
          200,
          () ->
              IntStream.range(0, Galaxy.COUNT)
                  .map(index -> Galaxy.standard(index, rules).system(255).description().length())
                  .sum());
    }
    time(
        "jump graph",
        200,
        () -> new JumpGraph(galaxy.systems(), 70).neighbours(galaxy.system(7)).size());
    JumpGraph graph = new JumpGraph(galaxy.systems(), JumpGraph.STANDARD_RANGE);
    Random random = new Random(1);
    for (Weight weight : Weight.values()) {
      time(
          "route, " + weight,
          2000,
          () ->
              graph
                  .route(
                      galaxy.system(random.nextInt(Galaxy.SIZE)),
                      galaxy.system(random.nextInt(Galaxy.SIZE)),
                      weight)
                  .map(Route::jumps)
                  .orElse(0));
    }
    for (Weight weight : Weight.values()) {
      long began = System.nanoTime();
      Tour tour =
          Tour.plan(
              graph, galaxy.system(7), weight, Tour.Shape.CYCLE, Annealing.DEFAULT, progress -> {});
      long cost = tour.route().cost(weight);
      System.out.printf(
          "%-26s %.2f s, cost %d, bound %d, %.1f%% above%n",
          "tour, " + weight,
          (System.nanoTime() - began) / 1e9,
          cost,
          tour.lowerBound(),
          100.0 * cost / tour.lowerBound() - 100);
    }
    System.out.println("(results sum to " + sink + ")");
  }

  /** The first pass warms up, and the second overwrites its times. */
  private static void time(String name, int runs, IntSupplier work) {
    long[] nanos = new long[runs];
    for (int run = 0; run < 2 * runs; run++) {
      long began = System.nanoTime();
      sink += work.getAsInt();
      nanos[run % runs] = System.nanoTime() - began;
    }
    Arrays.sort(nanos);
    System.out.printf(
        "%-26s median %.3f ms, 95th percentile %.3f ms%n",
        name, nanos[runs / 2] / 1e6, nanos[runs * 95 / 100] / 1e6);
  }
}
