package dev.oxp.galaxy.route;

import dev.oxp.galaxy.StarSystem;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The systems on a journey, from the first to the last, one jump apart. */
public record Route(List<StarSystem> systems) {
  public Route {
    systems = List.copyOf(systems);
    if (systems.isEmpty()) {
      throw new IllegalArgumentException("A route has at least its start");
    }
  }

  public int jumps() {
    return systems.size() - 1;
  }

  public long cost(Weight weight) {
    return IntStream.range(0, jumps())
        .mapToLong(i -> weight.of(systems.get(i), systems.get(i + 1)))
        .sum();
  }

  public double lightYears() {
    return cost(Weight.FUEL) / 10.0;
  }

  public double hours() {
    return cost(Weight.TIME) / 100.0;
  }

  /** This route and then another, which must start where this one ends. */
  public Route then(Route next) {
    if (systems.get(jumps()).id() != next.systems.get(0).id()) {
      throw new IllegalArgumentException("The routes do not meet");
    }
    return new Route(Stream.concat(systems.stream(), next.systems.stream().skip(1)).toList());
  }
}
