package dev.oxp.galaxy.route;

import dev.oxp.galaxy.StarSystem;

/** What a route should have least of. */
public enum Weight {
  /** One for each jump. */
  HOPS,
  /** The distance, in tenths of a light year. */
  FUEL,
  /** From 1 for arriving at a corporate state to 64 for an anarchy. */
  SAFETY,
  /** From 1 for arriving at an anarchy to 64 for a corporate state. */
  ENCOUNTERS,
  /** From 1 between opposite economies to 64 between equal ones. */
  TRADING,
  /** The time, in hundredths of an hour. */
  TIME;

  /** The cost of one jump. */
  public long of(StarSystem from, StarSystem to) {
    return switch (this) {
      case HOPS -> 1;
      case FUEL -> from.position().tenthsTo(to.position());
      case SAFETY -> square(8 - to.government().number());
      case ENCOUNTERS -> square(1 + to.government().number());
      case TRADING -> square(8 - Math.abs(from.economy().number() - to.economy().number()));
      case TIME -> square(from.position().tenthsTo(to.position()));
    };
  }

  private static long square(long value) {
    return value * value;
  }
}
