package dev.oxp.simulation.text;

import dev.oxp.workspace.schema.GameData;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the game writes them. */
public final class Formats {
  private final GameData descriptions;

  public Formats(GameData descriptions) {
    this.descriptions = descriptions;
  }

  /** C's {@code %g}. */
  public static String general(double number) {
    if (number == 0 || !Double.isFinite(number)) {
      return Double.isNaN(number) ? "nan" : number == 0 ? "0" : number > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = BigDecimal.valueOf(number).round(new MathContext(6)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 6
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).toPlainString()
            + String.format(Locale.ROOT, "e%+03d", exponent);
  }

  public static String clock(double seconds) {
    long whole = (long) seconds;
    return String.format(
        Locale.ROOT,
        "%07d:%02d:%02d:%02d",
        whole / 86_400,
        whole / 3600 % 24,
        whole / 60 % 60,
        whole % 60);
  }

  public String integer(double value) {
    long whole = Math.round(value);
    String digits = Double.isNaN(value) ? "NaN" : grouped(Math.abs(whole));
    return whole < 0 ? wrapped("number-negative", digits) : digits;
  }

  public String credits(double value, boolean tenths, boolean symbol) {
    double size = Math.abs(value) + (tenths ? 0.05 : 0.5);
    String text = Double.isNaN(value) ? "NaN" : grouped((long) size);
    if (tenths) {
      text += descriptions.text("number-decimal-separator", ".") + (int) (size % 1 * 10);
    }
    if (value < 0) {
      text = wrapped("number-negative", text);
    }
    return symbol ? wrapped("credits-format", text) : text;
  }

  private String grouped(long whole) {
    StringBuilder digits = new StringBuilder(Long.toString(whole));
    int size = Math.max(1, descriptions.integer("number-group-size", 3));
    if (digits.length() >= descriptions.integer("number-group-threshold", 5)) {
      for (int at = digits.length() - size; at > 0; at -= size) {
        digits.insert(at, descriptions.text("number-group-separator", " "));
      }
    }
    return digits.toString();
  }

  private String wrapped(String key, String value) {
    return descriptions.text(key, "[value]").replace("[value]", value);
  }
}
