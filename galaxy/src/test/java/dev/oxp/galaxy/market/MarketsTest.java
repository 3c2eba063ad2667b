package dev.oxp.galaxy.market;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.galaxy.Economy;
import dev.oxp.galaxy.RuleSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MarketsTest {
  /** As Ian Bell's Text Elite 1.5 prints it at the start of a game. */
  @Test
  void opensLavesClassicMarket() {
    List<Offer> lave = Markets.classic(Economy.RICH_AGRICULTURAL, 0);
    assertEquals(
        List.of(36, 60, 200, 60, 232, 944, 496, 896, 588, 332, 756, 524, 108, 368, 644, 160, 512),
        lave.stream().map(Offer::price).toList());
    assertEquals(
        List.of(16, 15, 17, 0, 20, 14, 55, 0, 10, 12, 0, 9, 58, 7, 1, 0, 0),
        lave.stream().map(Offer::quantity).toList());
  }

  @Test
  void ooliteSellsFoodCheaplyWhereItIsGrown() {
    // 50 less or plus 55%, give or take 4% of 50, rounded down.
    assertEquals(
        new PriceRange(20, 22, 24),
        Markets.prices(RuleSet.OOLITE, Commodity.FOOD, List.of(Economy.POOR_AGRICULTURAL)));
    assertEquals(
        new PriceRange(75, 77, 79),
        Markets.prices(RuleSet.OOLITE, Commodity.FOOD, List.of(Economy.RICH_INDUSTRIAL)));
  }

  @ParameterizedTest
  @EnumSource(Economy.class)
  void drawnMarketsFitTheStatedRanges(Economy economy) {
    Random random = new Random(1);
    List<Offer> offers =
        Stream.generate(() -> Markets.oolite(economy, random))
            .limit(1000)
            .flatMap(List::stream)
            .toList();
    assertTrue(offers.stream().allMatch(offer -> offer.quantity() >= 0 && offer.quantity() <= 127));
    for (Commodity good : Commodity.values()) {
      PriceRange range = Markets.prices(RuleSet.OOLITE, good, List.of(economy));
      IntSummaryStatistics drawn =
          offers.stream()
              .filter(offer -> offer.commodity() == good)
              .mapToInt(Offer::price)
              .summaryStatistics();
      assertTrue(range.min() <= drawn.getMin() && drawn.getMax() <= range.max(), good.label());
      assertEquals(
          range.mean(), drawn.getAverage(), (range.max() - range.min()) / 30.0, good.label());
    }
  }

  @Test
  void theWorstProfitBuysDearAndSellsCheap() {
    assertEquals(
        new PriceRange(-1, 3, 8), new PriceRange(1, 2, 4).profitAt(new PriceRange(3, 5, 9)));
  }
}
