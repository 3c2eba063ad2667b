package dev.oxp.galaxy.market;

import dev.oxp.galaxy.Economy;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Oolite's market, in single precision as in its OOCommodities. */
final class OoliteMarket {
  private static final int CAPACITY = 127;

  /** Oolite's random fractions have sixteen bits. */
  private static final int STEPS = 65536;

  private static final float MOST_LUCK = (STEPS - 1f) / STEPS;

  private OoliteMarket() {}

  /** A price or a quantity. Luck lies between -1 and 1, and is most often near 0. */
  record Figure(float average, float economic, float spread) {
    static Figure of(ToDoubleFunction<String> good, String kind, int economy) {
      float bias = (kind.equals("price") ? -1 : 1) * bias(good, economy);
      float average = (float) good.applyAsDouble(kind + "_average");
      return new Figure(
          average,
          average * (float) good.applyAsDouble(kind + "_economic") * bias,
          average * (float) good.applyAsDouble(kind + "_random"));
    }

    static Figure of(Commodity good, String kind, Economy economy) {
      return of(column -> Goods.real(good, column), kind, economy.number());
    }

    int at(float luck) {
      return (int) Math.max(0, average + (economic + spread * luck));
    }

    /** Luck is the difference of two even draws, so its distribution is a triangle. */
    double chanceOfAtLeast(int value) {
      double luck = Math.max(-1, Math.min(1, (value - average - economic) / spread));
      double tail = Math.pow(1 - Math.abs(luck), 2) / 2;
      return luck > 0 ? tail : 1 - tail;
    }
  }

  static Offer offer(Commodity good, Economy economy, RandomGenerator random) {
    int quantity = Math.min(CAPACITY, Figure.of(good, "quantity", economy).at(luck(random)));
    return new Offer(good, Figure.of(good, "price", economy).at(luck(random)), quantity);
  }

  static PriceRange prices(Commodity good, Economy economy) {
    Figure price = Figure.of(good, "price", economy);
    int min = price.at(-MOST_LUCK);
    int max = price.at(MOST_LUCK);
    double mean =
        min + IntStream.rangeClosed(min + 1, max).mapToDouble(price::chanceOfAtLeast).sum();
    return new PriceRange(min, mean, max);
  }

  private static float luck(RandomGenerator random) {
    float rise = random.nextInt(STEPS);
    return (rise - random.nextInt(STEPS)) / STEPS;
  }

  /** From 1 where the good is most exported to -1 where it is most imported. */
  private static float bias(ToDoubleFunction<String> good, int economy) {
    int fromExporter = Math.abs(economy - (int) good.applyAsDouble("peak_export"));
    int fromImporter = Math.abs(economy - (int) good.applyAsDouble("peak_import"));
    if (fromExporter == fromImporter) {
      return 0;
    }
    float strength = 1 - 2f * Math.min(fromExporter, fromImporter) / (fromExporter + fromImporter);
    return fromExporter < fromImporter ? strength : -strength;
  }
}
