package dev.oxp.preview.galaxy;

import dev.oxp.galaxy.Economy;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.RuleSet;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.market.Commodity;
import dev.oxp.galaxy.market.Markets;
import dev.oxp.galaxy.market.PriceRange;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.workspace.systems.GalaxyNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The map's data that is the same for every galaxy.
 *
 * @param weights in the order of a jump's costs
 * @param markets the prices under each economy, by its label
 */
record MapData(
    List<Choice> galaxies,
    List<String> weights,
    Map<String, List<Price>> markets,
    String aboutPrices) {
  private static final Map<RuleSet, Map<String, List<Price>>> MARKETS = new ConcurrentHashMap<>();

  /** A galaxy that can be chosen, with its systems' names for searches from other galaxies. */
  record Choice(String spec, List<String> names) {}

  /** In tenths of a credit. */
  record Price(String good, String unit, int least, long mean, int most) {}

  static MapData of(List<Galaxy> galaxies, RuleSet rules) {
    return new MapData(
        galaxies.stream()
            .map(
                galaxy ->
                    new Choice(
                        GalaxyNames.spec(galaxy),
                        galaxy.systems().stream().map(StarSystem::name).toList()))
            .toList(),
        Stream.of(Weight.values()).map(MapData::name).toList(),
        MARKETS.computeIfAbsent(rules, MapData::markets),
        rules == RuleSet.CLASSIC
            ? "Credits, over every market fluctuation of the 1984 game."
            : "Credits, for the game's own goods, before any trade-goods.plist or market script.");
  }

  static String name(Weight weight) {
    return weight.name().toLowerCase(Locale.ROOT);
  }

  private static Map<String, List<Price>> markets(RuleSet rules) {
    Map<String, List<Price>> markets = new LinkedHashMap<>();
    for (Economy economy : Economy.values()) {
      markets.put(
          economy.label(),
          Stream.of(Commodity.values()).map(good -> price(rules, good, economy)).toList());
    }
    return markets;
  }

  private static Price price(RuleSet rules, Commodity good, Economy economy) {
    PriceRange range = Markets.prices(rules, good, List.of(economy));
    return new Price(good.label(), good.unit(), range.min(), Math.round(range.mean()), range.max());
  }
}
