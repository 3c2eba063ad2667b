package dev.oxp.dsl.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Numbers in strings, read as Foundation reads them: as far as they go, whatever follows. */
public final class Numerals {
  /** With no more digits, a whole number and its power of ten are both exact as doubles. */
  private static final int EXACT_DIGITS = 15;

  /** The numbers that a string starts with, and what is left after them. */
  public record Scan(List<Double> numbers, String rest) {
    public boolean isExactly(int count) {
      return numbers.size() == count && rest.isEmpty();
    }
  }

  private Numerals() {}

  public static Scan reals(String text, int most) {
    return scan(true, text, most);
  }

  public static Scan integers(String text, int most) {
    return scan(false, text, most);
  }

  /** {@code doubleValue}: zero where there is no number. */
  public static double real(String text) {
    List<Double> numbers = reals(text, 1).numbers;
    return numbers.isEmpty() ? 0 : numbers.get(0);
  }

  /** {@code longLongValue}: zero where there is no number. */
  public static long integer(String text) {
    int start = afterBlanks(text, 0);
    int end = endOfNumber(false, text, start);
    if (end == start) {
      return 0;
    }
    try {
      return Long.parseLong(text, start, end, 10);
    } catch (NumberFormatException tooLong) {
      return text.startsWith("-", start) ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
  }

  /** A number as an author would write it: 5, not 5.0. */
  public static String format(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }

  private static Scan scan(boolean isReal, String text, int most) {
    List<Double> numbers = new ArrayList<>(Math.min(most, 4));
    int at = 0;
    while (numbers.size() < most) {
      int start = afterBlanks(text, at);
      int end = endOfNumber(isReal, text, start);
      if (end == start) {
        break;
      }
      numbers.add(parse(text, start, end));
      at = end;
    }
    return new Scan(numbers, at == text.length() ? "" : text.substring(at).strip());
  }

  /** The start itself where there is no number. */
  private static int endOfNumber(boolean isReal, String text, int start) {
    int first = afterSign(text, start);
    int end = afterDigits(text, first);
    boolean hasPoint = isReal && charAt(text, end) == '.';
    end = hasPoint ? afterDigits(text, end + 1) : end;
    if (end - first == (hasPoint ? 1 : 0)) {
      return start;
    }
    if (isReal && (charAt(text, end) == 'e' || charAt(text, end) == 'E')) {
      int exponent = afterSign(text, end + 1);
      int last = afterDigits(text, exponent);
      return last > exponent ? last : end;
    }
    return end;
  }

  /**
   * The number that a range surely spells. Most are short decimals, for which one division gives
   * the nearest double.
   */
  public static double parse(String text, int start, int end) {
    long digits = 0;
    long scale = 0;
    int first = afterSign(text, start);
    for (int at = first; at < end; at++) {
      char c = text.charAt(at);
      if (c > '9' || at - first >= EXACT_DIGITS) {
        return Double.parseDouble(text.substring(start, end));
      } else if (c == '.') {
        scale = 1;
      } else {
        digits = digits * 10 + (c - '0');
        scale *= 10;
      }
    }
    double size = scale > 1 ? (double) digits / scale : (double) digits;
    return text.charAt(start) == '-' ? -size : size;
  }

  private static int afterBlanks(String text, int from) {
    int at = from;
    while (charAt(text, at) == ' ' || (charAt(text, at) >= '\t' && charAt(text, at) <= '\r')) {
      at++;
    }
    return at;
  }

  private static int afterSign(String text, int at) {
    return charAt(text, at) == '-' || charAt(text, at) == '+' ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (charAt(text, at) >= '0' && charAt(text, at) <= '9') {
      at++;
    }
    return at;
  }

  private static char charAt(String text, int at) {
    return at < text.length() ? text.charAt(at) : '\0';
  }
}
