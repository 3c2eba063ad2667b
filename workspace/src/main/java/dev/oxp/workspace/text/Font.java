package dev.oxp.workspace.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.gson.Gson;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.tables.TableFiles;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** The widths of the game's letters, from the last oolite-font.plist, and how it wraps a text. */
public final class Font {
  /** The width of a screen, in the game's own pixels. */
  public static final double SCREEN = 480;

  /** What the game multiplies a letter's width by, in a row and in a title. */
  public static final double ROW = 0.13 * 0.9 * 16;

  public static final double TITLE = 0.13 * 1.75 * 16;

  /** The scale that gives ems. */
  public static final double EM = 1.0 / 8;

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

  private Font(GameData font) {
    widths =
        Arrays.copyOf(font.strings("widths").stream().mapToDouble(Numerals::real).toArray(), 256);
    substitutions = font.data("substitutions");
    encoding = Charset.forName(ENCODINGS.getOrDefault(font.text("encoding"), "windows-1252"));
  }

  public static Font of(Workspace workspace) {
    return workspace.derived(Font.class, Font::read);
  }

  private static Font read(Workspace workspace) {
    return new Font(
        workspace.layers().stream()
            .flatMap(pack -> pack.plists("oolite-font.plist"))
            .map(file -> GameData.of(file.plist().root().orElse(null)))
            .filter(font -> font.has("widths"))
            .reduce((earlier, later) -> later)
            .orElseGet(
                () ->
                    GameData.of(
                        new Gson().fromJson(TableFiles.text("facts/font.json"), Object.class))));
  }

  public double width(String text, double scale) {
    String drawn = text;
    for (String from : substitutions.values().keySet()) {
      drawn = from.isEmpty() ? drawn : drawn.replace(from, substitutions.text(from, from));
    }
    return drawn.codePoints().mapToDouble(letter -> widths[glyph(letter)]).sum() * scale;
  }

  /** A letter that the font lacks loses its accent, or else becomes a question mark. */
  private int glyph(int letter) {
    if (letter < 128) {
      return letter;
    }
    String text = Character.toString(letter);
    String plain =
        encoding.newEncoder().canEncode(text)
            ? text
            : Normalizer.normalize(text, Normalizer.Form.NFD);
    return Byte.toUnsignedInt(plain.getBytes(encoding)[0]);
  }

  /**
   * As the game's addLongText, which keeps runs of blanks only in a paragraph that fits one row.
   */
  public List<String> wrap(String text) {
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
  public List<String> lines(String text) {
    List<String> lines = wrap(text);
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }

  public int rows(String text) {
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
