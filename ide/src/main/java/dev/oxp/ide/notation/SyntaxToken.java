package dev.oxp.ide.notation;

import dev.oxp.dsl.text.Span;

/**
 * A piece of a text that may be half typed.
 *
 * @param content of a string, what is inside its quotes or tags; else the same as the span
 * @param closer what a string lacks at its end
 */
public record SyntaxToken(Kind kind, Span span, Span content, String closer) {
  public enum Kind {
    OPEN_DICTIONARY,
    CLOSE_DICTIONARY,
    OPEN_LIST,
    CLOSE_LIST,
    KEY,
    VALUE,
    SEPARATOR,
    COMMENT
  }

  public static SyntaxToken of(Kind kind, int start, int end) {
    Span span = new Span(start, end);
    return new SyntaxToken(kind, span, span, "");
  }

  public boolean isScalar() {
    return kind == Kind.KEY || kind == Kind.VALUE;
  }

  public boolean isQuoted() {
    return content.start() > span.start();
  }
}
