package dev.oxp.dsl.mesh;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * Takes a model's text apart as the game does: commas and comments are blanks, keywords match in
 * any letter case, and a number ends wherever it can go no further.
 */
final class MeshScanner {
  private final String text;
  private int at;
  private boolean commentRunsOn;

  MeshScanner(String source) {
    char[] chars = source.toCharArray();
    boolean inComment = false;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      inComment = c != '\n' && (inComment || c == '#' || (c == '/' && source.startsWith("//", i)));
      commentRunsOn |= inComment && c == '\r' && !source.startsWith("\n", i + 1);
      if (inComment || c == ',') {
        chars[i] = ' ';
      }
    }
    text = new String(chars);
  }

  /** Moves to the next thing to read, and gives its offset. */
  int next() {
    while (at < text.length() && (isBlank(peek(at)) || Source.isLineBreak(peek(at)))) {
      at++;
    }
    return at;
  }

  /** The span from an offset to the end of what was last read. */
  Span since(int start) {
    return new Span(start, at);
  }

  /** Whether a comment hides the lines after it, because they end in CR and not in LF. */
  boolean commentRunsOn() {
    return commentRunsOn;
  }

  boolean atEnd() {
    return next() == text.length();
  }

  boolean atLineEnd() {
    int i = at;
    while (isBlank(peek(i))) {
      i++;
    }
    return Source.isLineBreak(peek(i));
  }

  boolean sees(String keyword) {
    return text.regionMatches(true, next(), keyword, 0, keyword.length());
  }

  boolean take(String keyword) {
    boolean found = sees(keyword);
    at += found ? keyword.length() : 0;
    return found;
  }

  /** Whether a line further on starts with this keyword. */
  boolean hasAhead(String keyword) {
    return Pattern.compile("(?im)^[ \\t]*" + keyword + "\\b").matcher(text).find(at);
  }

  OptionalInt integer() {
    int digits = afterSign(next());
    int end = afterDigits(digits);
    if (end == digits) {
      return OptionalInt.empty();
    }
    // Beyond its range, the game's scanner gives the nearest int, as this cast does.
    return OptionalInt.of((int) number(end));
  }

  OptionalDouble real() {
    int digits = afterSign(next());
    int end = afterDigits(digits);
    boolean hasPoint = peek(end) == '.';
    end = hasPoint ? afterDigits(end + 1) : end;
    if (end - digits == (hasPoint ? 1 : 0)) {
      return OptionalDouble.empty();
    }
    if (peek(end) == 'e' || peek(end) == 'E') {
      int exponent = afterSign(end + 1);
      end = afterDigits(exponent) > exponent ? afterDigits(exponent) : end;
    }
    return OptionalDouble.of(number(end));
  }

  /** The next word, without moving past it. */
  Span word() {
    int end = next();
    while (!isBlank(peek(end)) && !Source.isLineBreak(peek(end))) {
      end++;
    }
    return new Span(at, end);
  }

  /** The line from an offset on, with any blanks at its end. */
  Span line(int start) {
    int end = start;
    while (!Source.isLineBreak(peek(end))) {
      end++;
    }
    return new Span(start, end);
  }

  String read(Span span) {
    at = span.end();
    return text(span);
  }

  String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  private double number(int end) {
    double number = Numerals.parse(text, at, end);
    at = end;
    return number;
  }

  private int afterSign(int i) {
    return peek(i) == '-' || peek(i) == '+' ? i + 1 : i;
  }

  private int afterDigits(int start) {
    int i = start;
    while (peek(i) >= '0' && peek(i) <= '9') {
      i++;
    }
    return i;
  }

  private char peek(int i) {
    return i < text.length() ? text.charAt(i) : '\n';
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || (c > '~' && Character.isSpaceChar(c)) || c == '\f';
  }
}
