package dev.oxp.dsl.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers in strings, read as Foundation reads them: as far as they go, whatever follows. */
public final class Numerals {
  private static final Pattern REAL =
      Pattern.compile("\\s*+([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)");
  private static final Pattern WHOLE = Pattern.compile("\\s*+([+-]?\\d++)");

  /** The numbers that a string starts with, and what is left after them. */
  public record Scan(List<Double> numbers, String rest) {
    public boolean isExactly(int count) {
      return numbers.size() == count && rest.isEmpty();
    }
  }

  private Numerals() {}

  public static Scan reals(String text, int most) {
    return scan(REAL, text, most);
  }

  public static Scan integers(String text, int most) {
    return scan(WHOLE, text, most);
  }

  /** {@code doubleValue}: zero where there is no number. */
  public static double real(String text) {
    Matcher matcher = REAL.matcher(text);
    return matcher.lookingAt() ? Double.parseDouble(matcher.group(1)) : 0;
  }

  /** {@code longLongValue}: zero where there is no number. */
  public static long integer(String text) {
    Matcher matcher = WHOLE.matcher(text);
    if (!matcher.lookingAt()) {
      return 0;
    }
    try {
      return Long.parseLong(matcher.group(1));
    } catch (NumberFormatException tooLong) {
      return matcher.group(1).startsWith("-") ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
  }

  /** A number as an author would write it: 5, not 5.0. */
  public static String format(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }

  private static Scan scan(Pattern pattern, String text, int most) {
    List<Double> numbers = new ArrayList<>();
    Matcher matcher = pattern.matcher(text);
    int at = 0;
    while (numbers.size() < most && matcher.region(at, text.length()).lookingAt()) {
      numbers.add(Double.parseDouble(matcher.group(1)));
      at = matcher.end();
    }
    return new Scan(numbers, text.substring(at).strip());
  }
}
