package dev.oxp.simulation.text;

import dev.oxp.workspace.schema.GameData;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.mozilla.javascript.Context;

/** Numbers as the game writes them. */
public final class Formats {
  private static final double TOO_LONG_TO_GROUP = 1e16;

  private final GameData descriptions;

  public Formats(GameData descriptions) {
    this.descriptions = descriptions;
  }

  /** C's {@code %g}. */
  public static String general(double number) {
    if (number == 0 || !Double.isFinite(number)) {
      return Double.isNaN(number)
          ? "nan"
          : number == 0 ? (1 / number < 0 ? "-0" : "0") : number > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded =
        new BigDecimal(number)
            .round(new MathContext(6, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 6
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).toPlainString()
            + String.format(Locale.ROOT, "e%+03d", exponent);
  }

  /** C's {@code %.*f}. */
  public static String fixed(double number, int decimals) {
    return Double.isFinite(number)
        ? new BigDecimal(number).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : general(number);
  }

  public static String clock(double seconds) {
    long whole = (long) Math.floor(seconds);
    int ofDay = Math.floorMod(whole, 86_400);
    return String.format(
        Locale.ROOT,
        "%07d:%02d:%02d:%02d",
        Math.floorDiv(whole, 86_400),
        ofDay / 3600,
        ofDay / 60 % 60,
        ofDay % 60);
  }

  public String integer(double value) {
    double whole = Math.floor(value + 0.5);
    return whole < 0 ? wrapped("number-negative", grouped(-whole)) : grouped(whole);
  }

  public String credits(double value, boolean tenths, boolean symbol) {
    String text = truncatedCredits(Math.abs(value) + (tenths ? 0.05 : 0.5), tenths, false);
    if (value < 0) {
      text =
          wrapped("credits-negative", text)
              .replace("[number-negative]", wrapped("number-negative", text));
    }
    return symbol ? wrapped("credits-format", text) : text;
  }

  /** For an amount that is not negative, and that is already rounded. */
  public String truncatedCredits(double size, boolean tenths, boolean symbol) {
    String text = grouped(Math.floor(size));
    if (tenths && !(size >= TOO_LONG_TO_GROUP)) {
      text +=
          descriptions.text("number-decimal-separator", ".")
              + Context.toString(Math.floor(size % 1 * 10));
    }
    return symbol ? wrapped("credits-format", text) : text;
  }

  private String grouped(double whole) {
    StringBuilder digits = new StringBuilder(Context.toString(whole));
    int size = Math.max(1, descriptions.integer("number-group-size", 3));
    if (whole < TOO_LONG_TO_GROUP
        && digits.length() >= descriptions.integer("number-group-threshold", 5)) {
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
