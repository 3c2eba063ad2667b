package dev.oxp.cli.galaxy;

import com.google.gson.JsonObject;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.galaxy.market.Commodity;
import dev.oxp.galaxy.market.Offer;
import dev.oxp.galaxy.market.PriceRange;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Some figures for each commodity, as text or JSON. */
record PriceTable(String title, List<String> columns, List<Row> rows) {
  record Row(Commodity good, List<BigDecimal> figures) {}

  static PriceTable ofRanges(String title, Function<Commodity, PriceRange> ranges) {
    return new PriceTable(
        title,
        List.of("min", "avg", "max"),
        Stream.of(Commodity.values()).map(good -> row(good, ranges.apply(good))).toList());
  }

  static PriceTable ofOffers(String title, List<Offer> offers) {
    return new PriceTable(
        title,
        List.of("price", "quantity"),
        offers.stream()
            .map(
                offer ->
                    new Row(
                        offer.commodity(),
                        List.of(Tenths.of(offer.price()), BigDecimal.valueOf(offer.quantity()))))
            .toList());
  }

  private static Row row(Commodity good, PriceRange range) {
    return new Row(
        good,
        List.of(
            Tenths.of(range.min()), Tenths.of(Math.round(range.mean())), Tenths.of(range.max())));
  }

  PriceTable highestFirst(String column) {
    Comparator<Row> order = Comparator.comparing(row -> row.figures.get(columns.indexOf(column)));
    return new PriceTable(title, columns, rows.stream().sorted(order.reversed()).toList());
  }

  void print(PrintWriter out) {
    out.println(title + ", in credits");
    out.println(line("good", "unit", columns));
    rows.forEach(row -> out.println(line(row.good.label(), row.good.unit(), row.figures)));
  }

  private static String line(String good, String unit, List<?> cells) {
    return "%-13s %-4s".formatted(good, unit)
        + cells.stream().map(cell -> "%9s".formatted(cell)).collect(Collectors.joining());
  }

  JsonObject json() {
    JsonObject json = FormatOption.document();
    json.addProperty("title", title);
    json.add("goods", GalaxyJson.array(rows, this::json));
    return json;
  }

  private JsonObject json(Row row) {
    JsonObject json = new JsonObject();
    json.addProperty("good", row.good.key());
    json.addProperty("name", row.good.label());
    json.addProperty("unit", row.good.unit());
    for (int i = 0; i < columns.size(); i++) {
      json.addProperty(columns.get(i), row.figures.get(i));
    }
    return json;
  }
}
