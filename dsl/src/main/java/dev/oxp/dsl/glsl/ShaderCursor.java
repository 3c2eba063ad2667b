package dev.oxp.dsl.glsl;

import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A shader's tokens, and a reader's place among them. */
final class ShaderCursor {
  private static final int DEEPEST = 200;
  private static final Pattern BEFORE_SIGN = Pattern.compile("[\\d.]+[eE][-+]?");

  private final List<ShaderToken> words = new ArrayList<>();
  private int at;
  private int depth;

  ShaderCursor(List<ShaderToken> code) {
    for (ShaderToken token : code) {
      String last = words.isEmpty() ? "" : words.get(words.size() - 1).text();
      // The lexer parts 1.0e-3 at its sign, and ^^ in the middle.
      if (BEFORE_SIGN.matcher(last).matches() || (last.equals("^") && token.is("^"))) {
        Span first = words.remove(words.size() - 1).span();
        words.add(
            new ShaderToken(
                last + token.text(),
                new Span(first.start(), Math.max(first.end(), token.span().end()))));
      } else {
        words.add(token);
      }
    }
  }

  List<ShaderToken> words() {
    return List.copyOf(words);
  }

  int at() {
    return at;
  }

  boolean atEnd() {
    return at == words.size();
  }

  String peek(int ahead) {
    return at + ahead < words.size() ? words.get(at + ahead).text() : "";
  }

  boolean sees(String word) {
    return peek(0).equals(word);
  }

  boolean take(String word) {
    boolean isThere = sees(word);
    at += isThere ? 1 : 0;
    return isThere;
  }

  String next() throws UndecidableException {
    if (atEnd()) {
      throw new UndecidableException();
    }
    return words.get(at++).text();
  }

  void expect(String word) throws UndecidableException {
    if (!take(word)) {
      throw new UndecidableException();
    }
  }

  /** Counts nesting, which a pack could make deeper than the stack. */
  void descend() throws UndecidableException {
    if (++depth > DEEPEST) {
      throw new UndecidableException();
    }
  }

  void ascend() {
    depth--;
  }
}
