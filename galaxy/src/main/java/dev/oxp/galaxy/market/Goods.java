package dev.oxp.galaxy.market;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The table of both games' figures for each commodity. */
final class Goods {
  private static final Map<String, List<String>> ROWS = load();
  private static final List<String> COLUMNS = row("good");

  private Goods() {}

  static String text(Commodity good, String column) {
    return row(good.key()).get(COLUMNS.indexOf(column));
  }

  static int whole(Commodity good, String column) {
    return Integer.parseInt(text(good, column));
  }

  static float real(Commodity good, String column) {
    return Float.parseFloat(text(good, column));
  }

  private static List<String> row(String key) {
    return Objects.requireNonNull(ROWS.get(key), key);
  }

  private static Map<String, List<String>> load() {
    try (InputStream table = Goods.class.getResourceAsStream("goods.tsv")) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .map(line -> List.of(line.split("\t")))
          .collect(Collectors.toMap(row -> row.get(0), row -> row));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
