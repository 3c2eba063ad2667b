package dev.oxp.preview.chart;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.galaxy.route.Weight;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the page's chart draws: each system, in order of ID.
 *
 * @param isCrowded whether the jumps were left out, because a pack has heaped the systems together
 */
public record ChartData(List<Star> stars, boolean isCrowded) {
  /** Five times what the standard galaxies have. */
  private static final int MOST_JUMPS = 12_000;

  /**
   * Distances are in tenths of a light year.
   *
   * @param jumps each is the ID that it leads to, its length, and then its cost by each weight
   */
  record Star(String name, int x, int y, List<List<Long>> jumps) {}

  public static ChartData of(Galaxy galaxy, List<Weight> weights) {
    JumpGraph graph = new JumpGraph(galaxy.systems(), JumpGraph.STANDARD_RANGE);
    List<List<StarSystem>> near = galaxy.systems().stream().map(graph::neighbours).toList();
    boolean isCrowded = near.stream().mapToInt(List::size).sum() > MOST_JUMPS;
    return new ChartData(
        galaxy.systems().stream()
            .map(from -> star(from, isCrowded ? List.of() : near.get(from.id()), weights))
            .toList(),
        isCrowded);
  }

  private static Star star(StarSystem from, List<StarSystem> near, List<Weight> weights) {
    return new Star(
        from.name(),
        from.position().xTenths(),
        from.position().yTenths(),
        near.stream()
            .map(
                to ->
                    Stream.concat(
                            Stream.of((long) to.id(), Weight.FUEL.of(from, to)),
                            weights.stream().map(weight -> weight.of(from, to)))
                        .toList())
            .toList());
  }
}
