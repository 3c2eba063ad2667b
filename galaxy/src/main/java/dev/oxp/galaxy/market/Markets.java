package dev.oxp.galaxy.market;

import dev.oxp.galaxy.Economy;
import dev.oxp.galaxy.RuleSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** What a system's main station sells, and for how much. */
public final class Markets {
  private Markets() {}

  /** The 1984 market for a fluctuation byte, 0 to 255. A new commander's is 0. */
  public static List<Offer> classic(Economy economy, int fluctuation) {
    Objects.checkIndex(fluctuation, 256);
    return Stream.of(Commodity.values())
        .map(good -> ClassicMarket.offer(good, economy, fluctuation))
        .toList();
  }

  /** A market that Oolite could draw on arrival, with no pack changing it. */
  public static List<Offer> oolite(Economy economy, RandomGenerator random) {
    return Stream.of(Commodity.values())
        .map(good -> OoliteMarket.offer(good, economy, random))
        .toList();
  }

  /**
   * Oolite's price for any good, in tenths of a credit.
   *
   * @param good the number under each of its keys in trade-goods.plist
   * @param luck from -1 to 1; the game takes the difference of two random fractions
   */
  public static int oolitePrice(ToDoubleFunction<String> good, int economy, double luck) {
    return OoliteMarket.Figure.of(good, "price", economy).at((float) luck);
  }

  /** The quantity on sale, before the market's capacity limits it. See {@link #oolitePrice}. */
  public static int ooliteQuantity(ToDoubleFunction<String> good, int economy, double luck) {
    return OoliteMarket.Figure.of(good, "quantity", economy).at((float) luck);
  }

  /** A good's price over every market of some economies, of which there must be at least one. */
  public static PriceRange prices(RuleSet rules, Commodity good, Collection<Economy> economies) {
    return PriceRange.across(
        economies.stream()
            .map(
                economy ->
                    rules == RuleSet.CLASSIC
                        ? ClassicMarket.prices(good, economy)
                        : OoliteMarket.prices(good, economy))
            .toList());
  }
}
