package dev.oxp.preview.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.data.ConfigCatalog;
import dev.oxp.workspace.schema.GameData;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** The widths of the game's letters, from the last oolite-font.plist, and how it wraps a text. */
final class Font {
  /** The width of a screen, in the game's own pixels. */
  static final double SCREEN = 480;

  /** What the game multiplies a letter's width by, in a row and in a title. */
  static final double ROW = 0.13 * 0.9 * 16;

  static final double TITLE = 0.13 * 1.75 * 16;

  private static final Map<String, String> ENCODINGS =
      Map.of(
          "windows-latin-2",
          "windows-1250",
          "windows-cyrillic",
          "windows-1251",
          "windows-greek",
          "windows-1253",
          "windows-turkish",
          "windows-1254");
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private final double[] widths;
  private final GameData substitutions;
  private final Charset encoding;

  Font(ConfigCatalog catalog) {
    GameData font =
        catalog
            .versions("oolite-font.plist")
            .filter(version -> version.has("widths"))
            .reduce(GameData.EMPTY, (earlier, later) -> later);
    widths =
        Arrays.copyOf(font.strings("widths").stream().mapToDouble(Numerals::real).toArray(), 256);
    substitutions = font.data("substitutions");
    encoding = Charset.forName(ENCODINGS.getOrDefault(font.text("encoding"), "windows-1252"));
  }

  double width(String text, double scale) {
    String drawn = text;
    for (String from : substitutions.values().keySet()) {
      drawn = from.isEmpty() ? drawn : drawn.replace(from, substitutions.text(from, from));
    }
    double sum = 0;
    for (byte letter : drawn.getBytes(encoding)) {
      sum += widths[letter & 0xff];
    }
    return sum * scale;
  }

  /**
   * As the game's addLongText, which keeps runs of blanks only in a paragraph that fits one row.
   */
  List<String> wrap(String text) {
    List<String> rows = new ArrayList<>();
    for (String paragraph : Splitter.on('\n').split(text)) {
      if (width(paragraph, ROW) < SCREEN) {
        rows.add(paragraph);
      } else {
        fill(new ArrayDeque<>(WORDS.splitToList(paragraph)), rows);
      }
    }
    return rows;
  }

  /** The rows that a text takes, without blank ones at its end. */
  List<String> lines(String text) {
    List<String> lines = wrap(text);
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }

  int rows(String text) {
    return lines(text).size();
  }

  private void fill(Deque<String> words, List<String> rows) {
    String row;
    int before = rows.size();
    do {
      row = words.isEmpty() ? "" : words.pop();
      while (!words.isEmpty() && width(row + " " + words.element(), ROW) < SCREEN) {
        row += " " + words.pop();
      }
      rows.add(row);
    } while (!words.isEmpty());
    // The game goes on with what is left of a row that did not fit, even if that is nothing.
    if (rows.size() == before + 1 || width(row, ROW) >= SCREEN) {
      rows.add("");
    }
  }
}
