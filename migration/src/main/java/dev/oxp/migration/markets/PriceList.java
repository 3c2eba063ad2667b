package dev.oxp.migration.markets;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.galaxy.market.Commodity;
import dev.oxp.workspace.tables.TableFiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One list of commodities.plist, by which releases before 1.82 worked out a market. */
record PriceList(String name, Map<Commodity, Row> rows) {
  /** The old game drew one byte for a market's luck. */
  static final int LUCKS = 256;

  private static final int FIRST_FIGURE = 3;
  private static final int FIGURES = 6;

  /** A good's figures, in the file's order. The sums wrap round in a byte. */
  record Row(
      int price, int priceStep, int quantityStep, int quantity, int priceMask, int quantityMask) {
    static Row of(List<String> figures) {
      int[] n = figures.stream().mapToInt(figure -> (int) Numerals.integer(figure)).toArray();
      return new Row(n[0], n[1], n[2], n[3], n[4], n[5]);
    }

    /** In tenths of a credit. */
    int priceAt(int economy, int luck) {
      return 4 * ((price + (luck & priceMask) + economy * priceStep) & 255);
    }

    int quantityAt(int economy, int luck) {
      int stock = (quantity + (luck & quantityMask) - economy * quantityStep) & 255;
      return stock > 127 ? 0 : stock & 63;
    }
  }

  /** Empty unless each row is one of the game's goods with all its figures. */
  static Optional<PriceList> of(Entry list) {
    List<Value> items = Values.items(list.getValue());
    Map<Commodity, Row> rows = new TreeMap<>();
    for (int i = 0; i < items.size(); i++) {
      List<String> fields =
          Values.items(items.get(i)).stream()
              .map(field -> Values.string(field).orElse(""))
              .toList();
      if (fields.size() < FIRST_FIGURE + FIGURES) {
        return Optional.empty();
      }
      // The old game went by a row's place, so a full list may have translated names.
      Optional<Commodity> good =
          items.size() == Commodity.values().length
              ? Optional.of(
                  GoodNames.find(fields.get(0)).orElse(List.of(Commodity.values()).get(i)))
              : GoodNames.find(fields.get(0));
      Row row = Row.of(fields.subList(FIRST_FIGURE, FIRST_FIGURE + FIGURES));
      good.ifPresent(known -> rows.put(known, row));
    }
    return Optional.of(new PriceList(list.name(), rows))
        .filter(unused -> !rows.isEmpty() && rows.size() == items.size());
  }

  /** One of the lists that the old game had itself. */
  static Optional<PriceList> ofTheGame(String name) {
    Map<Commodity, Row> rows = new TreeMap<>();
    for (Commodity good : Commodity.values()) {
      if (name.equals("none")) {
        rows.put(good, new Row(0, 0, 0, 0, 0, 0));
      }
    }
    TableFiles.rows("/dev/oxp/migration/markets/old-markets.tsv").stream()
        .filter(row -> row.get(0).equals(name))
        .forEach(
            row ->
                rows.put(
                    GoodNames.find(row.get(1)).orElseThrow(), Row.of(row.subList(2, row.size()))));
    return rows.isEmpty() ? Optional.empty() : Optional.of(new PriceList(name, rows));
  }
}
