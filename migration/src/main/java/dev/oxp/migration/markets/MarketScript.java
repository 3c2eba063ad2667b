package dev.oxp.migration.markets;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A market script that works an old price list out just as the old game did. */
final class MarketScript {
  private static final String TEXT =
      """
      "use strict";

      this.name = %s;
      this.description = "A market, worked out as from commodities.plist before Oolite 1.82.";

      // For each figure: its base, its step for each of the economies 0 to 7, and a mask for luck.
      // A price is in units of 0.4 credits. The sums wrap round at 256.
      this.$goods = {
      %s
      };

      this.updateLocalCommodityDefinition = function (good, station, systemID) {
      \tvar figures = this.$goods[good.key];
      \tif (!figures) {
      \t\treturn good;
      \t}
      \tvar economy = Number(System.infoForSystem(galaxyNumber, systemID).economy) || 0;
      \tvar luck = Math.floor(Math.random() * 256);
      \tvar price = this.$sum(figures.price, economy, luck);
      \tvar stock = this.$sum(figures.quantity, -economy, luck);
      \tgood.price = price * 4;
      \tgood.quantity = stock > 127 ? 0 : stock %% 64;
      \treturn good;
      };

      this.$sum = function (figure, steps, luck) {
      \treturn (figure[0] + figure[1] * steps + (figure[2] & luck)) & 255;
      };
      """;

  private MarketScript() {}

  static String of(PriceList list, String name) {
    String goods =
        list.rows().entrySet().stream()
            .map(each -> "\t" + each.getKey().key() + ": " + figures(each.getValue()))
            .collect(joining(",\n"));
    return TEXT.formatted('"' + name + '"', goods);
  }

  private static String figures(PriceList.Row row) {
    return "{ price: "
        + List.of(row.price(), row.priceStep(), row.priceMask())
        + ", quantity: "
        + List.of(row.quantity(), row.quantityStep(), row.quantityMask())
        + " }";
  }
}
