package dev.oxp.migration.markets;

import dev.oxp.galaxy.market.Commodity;
import java.util.Optional;
import java.util.stream.Stream;

/** The game's goods, as the old plists name them. */
public final class GoodNames {
  private GoodNames() {}

  /** By its label or its key, in any letter case. */
  public static Optional<Commodity> find(String name) {
    return Stream.of(Commodity.values())
        .filter(good -> good.label().equalsIgnoreCase(name) || good.key().equalsIgnoreCase(name))
        .findFirst();
  }
}
