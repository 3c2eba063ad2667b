package dev.oxp.galaxy.route;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.Position;
import dev.oxp.galaxy.RuleSet;
import dev.oxp.galaxy.StarSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RoutesTest {
  private static final Galaxy FIRST = Galaxy.standard(0, RuleSet.OOLITE);
  private static final long NONE = Long.MAX_VALUE / 4;

  /** A few systems, crowded enough for a range of 7 light years to join some and not others. */
  private static List<StarSystem> cluster(long seed, int size) {
    Random random = new Random(seed);
    int first = random.nextInt(Galaxy.SIZE - size);
    return FIRST.systems().subList(first, first + size).stream()
        .map(
            system ->
                system.toBuilder()
                    .position(new Position(random.nextInt(35), random.nextInt(70)))
                    .build())
        .toList();
  }

  private static boolean inRange(StarSystem a, StarSystem b) {
    return a.position().tenthsTo(b.position()) <= 70;
  }

  private static List<StarSystem> without(List<StarSystem> systems, StarSystem one) {
    return systems.stream().filter(system -> !system.equals(one)).toList();
  }

  private static long tryEveryPath(
      StarSystem from, StarSystem to, List<StarSystem> systems, Weight weight) {
    List<StarSystem> rest = without(systems, from);
    return from.equals(to)
        ? 0
        : rest.stream()
            .filter(next -> inRange(from, next))
            .mapToLong(next -> weight.of(from, next) + tryEveryPath(next, to, rest, weight))
            .reduce(NONE, Math::min);
  }

  private static long tryEveryOrder(
      StarSystem here,
      List<StarSystem> left,
      ToLongBiFunction<StarSystem, StarSystem> leg,
      ToLongFunction<StarSystem> finish) {
    return left.stream()
        .mapToLong(
            next ->
                leg.applyAsLong(here, next) + tryEveryOrder(next, without(left, next), leg, finish))
        .min()
        .orElseGet(() -> finish.applyAsLong(here));
  }

  private static void assertFlyable(Route route, StarSystem start) {
    assertEquals(start, route.systems().get(0));
    for (int i = 0; i < route.jumps(); i++) {
      assertTrue(inRange(route.systems().get(i), route.systems().get(i + 1)));
    }
  }

  @Property(tries = 200, seed = "1")
  void routesAreOptimal(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int size, @ForAll Weight weight) {
    List<StarSystem> systems = cluster(seed, size);
    JumpGraph graph = new JumpGraph(systems, 70);
    AllRoutes all = graph.allRoutes(weight);
    StarSystem from = systems.get(0);
    for (StarSystem to : systems) {
      long best = tryEveryPath(from, to, systems, weight);
      assertEquals(best < NONE, graph.reachableFrom(from).contains(to));
      for (Optional<Route> found : List.of(graph.route(from, to, weight), all.between(from, to))) {
        assertEquals(best, found.map(route -> route.cost(weight)).orElse(NONE));
        found.ifPresent(
            route -> {
              assertFlyable(route, from);
              assertEquals(to, route.systems().get(route.jumps()));
            });
      }
    }
  }

  @Property(tries = 200, seed = "1")
  void aTourVisitsAllThatIsReachableAndItsBoundHolds(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 7) int size,
      @ForAll Weight weight,
      @ForAll Tour.Shape shape) {
    List<StarSystem> systems = cluster(seed, size);
    JumpGraph graph = new JumpGraph(systems, 70);
    StarSystem start = systems.get(size / 2);
    List<Long> reported = new ArrayList<>();
    Tour tour =
        Tour.plan(
            graph,
            start,
            weight,
            shape,
            new Annealing(0, 1.1, 200, 5, seed),
            progress -> reported.add(progress.best()));

    List<StarSystem> reachable =
        systems.stream().filter(to -> tryEveryPath(start, to, systems, weight) < NONE).toList();
    assertEquals(Set.copyOf(reachable), Set.copyOf(tour.route().systems()));
    assertFlyable(tour.route(), start);
    boolean cycle = shape == Tour.Shape.CYCLE;
    assertTrue(!cycle || tour.route().systems().get(tour.route().jumps()).equals(start));

    AllRoutes all = graph.allRoutes(weight);
    ToLongBiFunction<StarSystem, StarSystem> leg =
        (a, b) -> all.between(a, b).orElseThrow().cost(weight);
    long best =
        tryEveryOrder(
            start, without(reachable, start), leg, end -> cycle ? leg.applyAsLong(end, start) : 0);
    assertTrue(tour.lowerBound() <= best, tour.lowerBound() + " is above the best, " + best);
    assertTrue(
        reported.isEmpty() || reported.get(reported.size() - 1) == tour.route().cost(weight));
  }

  @Test
  void aTourOfGalaxyOneIsNearItsBound() {
    Tour tour =
        Tour.plan(
            new JumpGraph(FIRST.systems(), 70),
            FIRST.system(7),
            Weight.HOPS,
            Tour.Shape.CYCLE,
            new Annealing(0, 1.01, 10_000, 20, 1),
            progress -> {});
    assertEquals(Galaxy.SIZE, Set.copyOf(tour.route().systems()).size());
    assertTrue(tour.route().jumps() <= 1.05 * tour.lowerBound());
  }

  @Test
  void oresratiIsCutOff() {
    Galaxy last = Galaxy.standard(7, RuleSet.OOLITE);
    List<List<StarSystem>> groups = new JumpGraph(last.systems(), 70).groups();
    assertTrue(groups.contains(last.named("Oresrati")));
    assertEquals(Galaxy.SIZE, groups.stream().mapToInt(List::size).sum());
  }
}
