package dev.oxp.dsl.openstep;

import com.google.common.base.CharMatcher;
import java.util.regex.Pattern;

/** Decides whether a string with wrong quotes has only one reading. */
final class QuoteReadings {
  private static final CharMatcher SINGLE = CharMatcher.anyOf("'`\u2018\u2019\u00B4");
  private static final CharMatcher DOUBLE = CharMatcher.anyOf("\"\u201C\u201D\u201E\u00AB\u00BB");
  private static final Pattern APOSTROPHE = Pattern.compile("(?<=\\p{L})['\u2019](?=\\p{L})|\\\\.");

  /** Words in straight quotes, spaced as in prose, and not placed as a key or an item would be. */
  private static final Pattern QUOTATION =
      Pattern.compile(
          "(?<![^\\s(]|=\\s)\"[\\p{L}\\p{N}\\[][^\"]*+(?<=[^\\s\\\\])\"(?![\\p{L}\\p{N}\\[]|\\s*+[,;=])");

  private static final CharMatcher SEPARATOR = CharMatcher.anyOf(",;=");

  private QuoteReadings() {}

  /**
   * Whether the first and last characters are a pair. If another of their kind stands between them,
   * one may be lost, or belong to the text.
   */
  static boolean isOneString(String written) {
    CharMatcher kind = SINGLE.matches(written.charAt(0)) ? SINGLE : DOUBLE;
    String inside = written.substring(1, written.length() - 1);
    String plain = APOSTROPHE.matcher(inside).replaceAll("a");
    // With one straight quote, it may be two strings that have each lost one.
    boolean mayBeTwo =
        written.startsWith("\"") != written.endsWith("\"") && SEPARATOR.matchesAnyOf(inside);
    // Of two different quotes side by side, the second may be the text.
    boolean mayBeOpen = inside.isEmpty() && written.charAt(0) != written.charAt(1);
    return !mayBeTwo
        && !mayBeOpen
        && kind.matches(written.charAt(written.length() - 1))
        && kind.or(CharMatcher.anyOf("\\\r\n")).matchesNoneOf(plain)
        && areQuotations(plain);
  }

  /** Whether all straight quotes in a string's text pair up around words, as `"a" b "c"` do not. */
  static boolean areQuotations(String inside) {
    return QUOTATION.matcher(inside.replace("\\\"", "'")).replaceAll("a").indexOf('"') < 0;
  }
}
