package dev.oxp.galaxy.market;

import dev.oxp.galaxy.Economy;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/** The 1984 game's market, whose sums wrap round in a byte. */
final class ClassicMarket {
  private ClassicMarket() {}

  static Offer offer(Commodity good, Economy economy, int fluctuation) {
    int swing = fluctuation & Goods.whole(good, "classic_mask");
    int bias = economy.number() * Goods.whole(good, "classic_factor");
    int price = (Goods.whole(good, "classic_price") + swing + bias) & 0xff;
    byte stock = (byte) (Goods.whole(good, "classic_quantity") + swing - bias);
    boolean onSale = stock > 0 && good != Commodity.ALIEN_ITEMS;
    return new Offer(good, 4 * price, onSale ? stock & 63 : 0);
  }

  static PriceRange prices(Commodity good, Economy economy) {
    IntSummaryStatistics prices =
        IntStream.range(0, 256)
            .map(fluctuation -> offer(good, economy, fluctuation).price())
            .summaryStatistics();
    return new PriceRange(prices.getMin(), prices.getAverage(), prices.getMax());
  }
}
