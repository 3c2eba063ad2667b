package dev.oxp.galaxy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** A rule set's word tables. */
final class Words {
  private static final Words OOLITE = new Words("oolite");
  private static final Words CLASSIC = new Words("oolite", "classic");

  private final Map<String, List<String>> rows = new HashMap<>();

  private Words(String... layers) {
    Properties table = new Properties();
    for (String layer : layers) {
      try (Reader reader =
          new InputStreamReader(
              Words.class.getResourceAsStream(layer + "-words.properties"), UTF_8)) {
        table.load(reader);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    for (String key : table.stringPropertyNames()) {
      rows.put(key, List.of(table.getProperty(key).split("\\|", -1)));
    }
  }

  static Words of(RuleSet rules) {
    return rules == RuleSet.CLASSIC ? CLASSIC : OOLITE;
  }

  List<String> row(String key) {
    return Objects.requireNonNull(rows.get(key), key);
  }

  /** A custom seed can give a name with no letters at all. */
  static String capitalised(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
