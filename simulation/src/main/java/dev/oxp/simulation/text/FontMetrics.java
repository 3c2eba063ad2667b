package dev.oxp.simulation.text;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.workspace.schema.GameData;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Map;

/** The widths of texts in the font that oolite-font.plist describes. */
public final class FontMetrics {
  private static final double UNITS_PER_EM = 8;

  /** In ems, for a letter whose width is not known. */
  private static final double USUAL_WIDTH = 0.5;

  private static final Map<String, String> CODE_PAGES =
      Map.of(
          "windows-latin-2", "windows-1250",
          "windows-cyrillic", "windows-1251",
          "windows-greek", "windows-1253",
          "windows-turkish", "windows-1254");

  private final double[] widths;
  private final GameData substitutions;
  private final Charset codePage;
  private final CharsetEncoder encoder;

  public FontMetrics(GameData font) {
    widths = font.strings("widths").stream().mapToDouble(Numerals::real).toArray();
    substitutions = font.data("substitutions");
    codePage = Charset.forName(CODE_PAGES.getOrDefault(font.text("encoding"), "windows-1252"));
    encoder = codePage.newEncoder();
  }

  /** In ems. */
  public double width(String text) {
    String shown = text;
    for (String sign : substitutions.values().keySet()) {
      shown = sign.isEmpty() ? shown : shown.replace(sign, substitutions.text(sign));
    }
    double sum = 0;
    for (int i = 0; i < shown.length(); i++) {
      int glyph = glyph(shown.charAt(i));
      sum += glyph < widths.length ? widths[glyph] / UNITS_PER_EM : USUAL_WIDTH;
    }
    return sum;
  }

  /** A letter that the font lacks loses its accent, or else becomes a question mark. */
  private int glyph(char letter) {
    if (letter < 128) {
      return letter;
    }
    String text = String.valueOf(letter);
    String plain =
        encoder.canEncode(letter) ? text : Normalizer.normalize(text, Normalizer.Form.NFD);
    return Byte.toUnsignedInt(plain.getBytes(codePage)[0]);
  }
}
