package dev.oxp.migration.markets;

import com.google.common.collect.ImmutableMap;
import dev.oxp.galaxy.Economy;
import dev.oxp.galaxy.market.Commodity;
import dev.oxp.galaxy.market.Markets;
import dev.oxp.galaxy.market.Offer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits a {@code market_definition} to an old price list. A rule can only scale and shift what the
 * main station asks, so it is a straight line through the means of the eight economies.
 */
final class MarketRules {
  /** The game takes a multiplier of 0 for "always 0", so a fixed figure needs a small one. */
  private static final double FLATTEST = 0.01;

  /** How far a mean may be off: a share of it, and tenths of a credit or units besides. */
  private static final double PRICE_SHARE = 0.1;

  private static final double PRICE_SLACK = 6;
  private static final double QUANTITY_SHARE = 0.25;
  private static final double QUANTITY_SLACK = 4;
  private static final int ECONOMIES = Economy.values().length;

  /** Today's main markets, by economy. */
  private static final List<List<List<Offer>>> MAIN_MARKETS =
      Stream.of(Economy.values())
          .sorted(Comparator.comparingInt(Economy::number))
          .map(
              economy -> {
                Random random = new Random(1);
                return Stream.generate(() -> Markets.oolite(economy, random))
                    .limit(PriceList.LUCKS)
                    .toList();
              })
          .toList();

  /** A price or a quantity, in an economy and for one draw of luck. */
  private interface Figure {
    int at(int economy, int luck);

    default double mean(int economy) {
      return IntStream.range(0, PriceList.LUCKS)
          .map(luck -> at(economy, luck))
          .average()
          .orElseThrow();
    }

    default double variance(int economy) {
      double mean = mean(economy);
      return IntStream.range(0, PriceList.LUCKS)
          .mapToDouble(luck -> Math.pow(at(economy, luck) - mean, 2))
          .average()
          .orElseThrow();
    }

    default boolean isSame(Figure other) {
      return IntStream.range(0, ECONOMIES)
          .allMatch(
              e ->
                  IntStream.range(0, PriceList.LUCKS)
                      .allMatch(luck -> at(e, luck) == other.at(e, luck)));
    }
  }

  private MarketRules() {}

  /** Empty if some good's figures cannot be had so. */
  static Optional<List<Map<String, Object>>> of(PriceList list) {
    if (list.rows().equals(PriceList.ofTheGame("none").orElseThrow().rows())) {
      return Optional.of(
          List.of(
              ImmutableMap.of(
                  "type",
                  "default",
                  "price_multiplier",
                  0,
                  "quantity_multiplier",
                  0,
                  "capacity",
                  0)));
    }
    Map<Commodity, PriceList.Row> usual = PriceList.ofTheGame("default").orElseThrow().rows();
    List<Map<String, Object>> rules = new ArrayList<>();
    for (Map.Entry<Commodity, PriceList.Row> each : list.rows().entrySet()) {
      Commodity good = each.getKey();
      PriceList.Row row = each.getValue();
      PriceList.Row old = Objects.requireNonNull(usual.get(good));
      Figure price = row::priceAt;
      Figure quantity = row::quantityAt;
      // What was the same as at a main station is so again.
      Optional<Map<String, Object>> prices =
          price.isSame(old::priceAt)
              ? Optional.of(Map.of())
              : fit("price", price, main(good, Offer::price), PRICE_SHARE, PRICE_SLACK);
      Optional<Map<String, Object>> quantities =
          quantity.isSame(old::quantityAt)
              ? Optional.of(Map.of())
              : fit(
                  "quantity",
                  quantity,
                  main(good, Offer::quantity),
                  QUANTITY_SHARE,
                  QUANTITY_SLACK);
      if (prices.isEmpty() || quantities.isEmpty()) {
        return Optional.empty();
      }
      if (!prices.get().isEmpty() || !quantities.get().isEmpty()) {
        Map<String, Object> rule = new LinkedHashMap<>();
        rule.put("type", "good");
        rule.put("name", good.key());
        rule.putAll(prices.get());
        rule.putAll(quantities.get());
        rules.add(rule);
      }
    }
    return Optional.of(rules);
  }

  private static Figure main(Commodity good, ToIntFunction<Offer> figure) {
    int place = List.of(Commodity.values()).indexOf(good);
    return (economy, luck) -> figure.applyAsInt(MAIN_MARKETS.get(economy).get(luck).get(place));
  }

  /** The game's sum is (main + adder) * (multiplier + randomiser * luck), rounded down. */
  private static Optional<Map<String, Object>> fit(
      String name, Figure wanted, Figure main, double share, double slack) {
    double meanWanted = overEconomies(wanted::mean);
    if (meanWanted == 0) {
      return Optional.of(Map.of(name + "_multiplier", 0));
    }
    double meanMain = overEconomies(main::mean);
    double spread = overEconomies(e -> Math.pow(main.mean(e) - meanMain, 2) + main.variance(e));
    double together = overEconomies(e -> (main.mean(e) - meanMain) * (wanted.mean(e) - meanWanted));
    double multiplier =
        Math.max(FLATTEST, Math.round(100 * together / Math.max(spread, 1e-9)) / 100.0);
    long adder = Math.round((meanWanted + 0.5) / multiplier - meanMain);
    for (int economy = 0; economy < ECONOMIES; economy++) {
      double fitted = Math.max(0, (main.mean(economy) + adder) * multiplier - 0.5);
      if (Math.abs(fitted - wanted.mean(economy)) > slack + share * wanted.mean(economy)) {
        return Optional.empty();
      }
    }
    Map<String, Object> rule = new LinkedHashMap<>();
    rule.put(name + "_adder", adder);
    rule.put(name + "_multiplier", multiplier);
    // The game's luck is the difference of two even draws, whose variance is a sixth.
    double lacking =
        overEconomies(e -> wanted.variance(e) - multiplier * multiplier * main.variance(e));
    if (lacking > 0) {
      double randomiser = Math.sqrt(6 * lacking) / (meanMain + adder);
      rule.put(name + "_randomiser", new BigDecimal(randomiser, new MathContext(2)).doubleValue());
    }
    return Optional.of(rule);
  }

  private static double overEconomies(IntToDoubleFunction figure) {
    return IntStream.range(0, ECONOMIES).mapToDouble(figure).average().orElseThrow();
  }
}
