package dev.oxp.dsl.openstep;

import dev.oxp.dsl.text.Span;

/**
 * A piece of OpenStep text. A bracket that was supplied by a repair has no length.
 *
 * @param value what a word or string says, escapes resolved
 * @param guessed whether it was mended, so that its value may not be what the author meant
 */
record PlistToken(Type type, int start, int end, String value, boolean guessed) {
  enum Type {
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    OPEN_PAREN("("),
    CLOSE_PAREN(")"),
    EQUALS("="),
    SEMICOLON(";"),
    COMMA(","),
    WORD(""),
    STRING(""),
    LITERAL(""),
    KEY(""),
    /** Punctuation that means nothing in a plist. The parser never sees it. */
    JUNK("");

    final String symbol;

    Type(String symbol) {
      this.symbol = symbol;
    }

    boolean opens() {
      return this == OPEN_BRACE || this == OPEN_PAREN;
    }

    boolean closes() {
      return this == CLOSE_BRACE || this == CLOSE_PAREN;
    }

    boolean isScalar() {
      return this == WORD || this == STRING || this == LITERAL || this == KEY;
    }

    boolean startsValue() {
      return opens() || isScalar();
    }

    boolean endsValue() {
      return closes() || isScalar();
    }

    Type closer() {
      return this == OPEN_BRACE ? CLOSE_BRACE : CLOSE_PAREN;
    }
  }

  static PlistToken mark(Type type, int start, int end) {
    return new PlistToken(type, start, end, type.symbol, false);
  }

  Span span() {
    return new Span(start, end);
  }

  PlistToken as(Type other) {
    return new PlistToken(
        other, start, end, other.symbol.isEmpty() ? value : other.symbol, guessed);
  }

  boolean is(Type other) {
    return type == other;
  }
}
