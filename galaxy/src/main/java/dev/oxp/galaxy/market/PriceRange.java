package dev.oxp.galaxy.market;

import java.util.List;

/** The least, mean and greatest of a price or a profit, in tenths of a credit for one unit. */
public record PriceRange(int min, double mean, int max) {
  /** The profit from buying at this price and selling at another, which varies independently. */
  public PriceRange profitAt(PriceRange sale) {
    return new PriceRange(sale.min - max, sale.mean - mean, sale.max - min);
  }

  /** The range over several equally likely ones, of which there must be at least one. */
  static PriceRange across(List<PriceRange> ranges) {
    return new PriceRange(
        ranges.stream().mapToInt(PriceRange::min).min().orElseThrow(),
        ranges.stream().mapToDouble(PriceRange::mean).average().orElseThrow(),
        ranges.stream().mapToInt(PriceRange::max).max().orElseThrow());
  }
}
