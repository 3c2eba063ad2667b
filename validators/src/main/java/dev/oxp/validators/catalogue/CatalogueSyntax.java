package dev.oxp.validators.catalogue;

import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the catalogue's scanner would stop reading a text plist that the game accepts. It
 * builds no model: it only follows that program's narrower grammar.
 */
final class CatalogueSyntax {
  /** A place where the scanner stops, and what to write instead. */
  record Refusal(Span span, String why) {}

  private static final Pattern BLANKS = Pattern.compile("[ \\r\\n\\t\\f]+|//[^\\r\\n]*");
  private static final Pattern WORD = Pattern.compile("[\\p{L}0-9_][^=,;)\\s]*");
  private static final Pattern NUMBER =
      Pattern.compile("-?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)(?![^=,;)}\\s/])");
  private static final Pattern ANY_WORD = Pattern.compile("<[^>\\n]*>|[^=,;)}\\s]+|.");

  private final String text;
  private int at;
  private @Nullable Refusal refusal;

  private CatalogueSyntax(String text) {
    this.text = text;
  }

  static Optional<Refusal> firstIn(String text) {
    CatalogueSyntax syntax = new CatalogueSyntax(text);
    syntax.value();
    return Optional.ofNullable(syntax.refusal);
  }

  private void value() {
    if (take('{')) {
      sequence(
          ';',
          '}',
          () -> {
            string();
            expect('=');
            value();
          });
    } else if (take('(')) {
      sequence(',', ')', this::value);
    } else if (WORD.matcher(text).region(at, text.length()).lookingAt() || !take(NUMBER)) {
      string();
    }
  }

  private void sequence(char separator, char end, Runnable item) {
    while (refusal == null && !take(end)) {
      item.run();
      if (!take(separator)) {
        expect(end);
        return;
      }
    }
  }

  private void string() {
    if (take('"')) {
      int start = at - 1;
      int end = text.indexOf('"', at);
      // To the scanner a quote after a backslash never ends a string, even if that one is escaped.
      while (end > 0 && text.charAt(end - 1) == '\\') {
        end = text.indexOf('"', end + 1);
      }
      if (end < 0) {
        refuse(new Span(start, at), "a string that ends in a backslash. Put a space after that.");
      }
      at = end < 0 ? text.length() : end + 1;
    } else if (!take(WORD)) {
      refuseWord(
          text.startsWith("<", at)
              ? ". Write a plain number or string."
              : ". Put it in double quotes.");
    }
  }

  private void expect(char mark) {
    if (!take(mark)) {
      refuseWord(
          " here. Look just before it for a value without its semicolon, or a string that ends in a"
              + " backslash.");
    }
  }

  private boolean take(char mark) {
    skipBlanks();
    boolean isThere = refusal == null && at < text.length() && text.charAt(at) == mark;
    at += isThere ? 1 : 0;
    return isThere;
  }

  private boolean take(Pattern token) {
    Matcher matcher = token.matcher(text).region(at, text.length());
    boolean isThere = matcher.lookingAt();
    at = isThere ? matcher.end() : at;
    return isThere;
  }

  private void skipBlanks() {
    while (refusal == null) {
      if (text.startsWith("/*", at)) {
        skipComment();
      } else if (!take(BLANKS)) {
        return;
      }
    }
  }

  /** The scanner takes a star together with what follows it, so an even run hides the end. */
  private void skipComment() {
    int close = text.indexOf("*/", at + 2);
    int star = close;
    while (star > at + 2 && text.charAt(star - 1) == '*') {
      star--;
    }
    int end = close < 0 ? text.length() : close + 2;
    if (close < 0 || (close - star) % 2 == 1) {
      refuse(
          new Span(close < 0 ? at : star, end),
          "a comment that ends like this. End it with a space and `*/`.");
    }
    at = end;
  }

  private void refuseWord(String advice) {
    int start = at;
    refuse(
        new Span(start, take(ANY_WORD) ? at : start),
        (at > start ? Wording.code(text.substring(start, at)) : "the end of the file") + advice);
  }

  private void refuse(Span span, String why) {
    if (refusal == null) {
      refusal = new Refusal(span, why);
    }
  }
}
