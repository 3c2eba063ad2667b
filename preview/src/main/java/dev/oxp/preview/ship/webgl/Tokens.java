package dev.oxp.preview.ship.webgl;

import dev.oxp.dsl.glsl.ShaderToken;
import dev.oxp.dsl.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A shader's tokens, a cursor among them, and the text to write for each. */
final class Tokens {
  /** Thrown where the text cannot be read as GLSL. */
  static final class NotGlslException extends Exception {
    private static final long serialVersionUID = 1;
  }

  private static final int DEEPEST = 200;
  private static final Pattern BEFORE_SIGN = Pattern.compile("[\\d.]+[eE][-+]?");

  private final List<String> words = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();
  private final List<String> written = new ArrayList<>();
  private int at;
  private int depth;

  Tokens(List<ShaderToken> code, Source source, UnaryOperator<String> rename) {
    for (ShaderToken lexeme : code) {
      String last = words.isEmpty() ? "" : words.get(words.size() - 1);
      // The lexer parts 1.0e-3 at its sign, and ^^ in the middle.
      if (BEFORE_SIGN.matcher(last).matches() || (last.equals("^") && lexeme.text().equals("^"))) {
        words.set(words.size() - 1, last + lexeme.text());
      } else {
        words.add(lexeme.text());
        lines.add(source.line(lexeme.span().start()));
      }
    }
    words.forEach(word -> written.add(rename.apply(word)));
  }

  int at() {
    return at;
  }

  boolean atEnd() {
    return at == words.size();
  }

  String peek(int ahead) {
    return at + ahead < words.size() ? words.get(at + ahead) : "";
  }

  boolean sees(String word) {
    return peek(0).equals(word);
  }

  boolean take(String word) {
    boolean isThere = sees(word);
    at += isThere ? 1 : 0;
    return isThere;
  }

  String next() throws NotGlslException {
    if (atEnd()) {
      throw new NotGlslException();
    }
    return words.get(at++);
  }

  void expect(String word) throws NotGlslException {
    if (!take(word)) {
      throw new NotGlslException();
    }
  }

  /** Counts nesting, which a pack could make deeper than the stack. */
  void descend() throws NotGlslException {
    if (++depth > DEEPEST) {
      throw new NotGlslException();
    }
  }

  void ascend() {
    depth--;
  }

  String written(int index) {
    return written.get(index);
  }

  void rewrite(int index, String text) {
    written.set(index, text);
  }

  void surround(int from, int to, String before, String after) {
    written.set(from, before + written.get(from));
    written.set(to - 1, written.get(to - 1) + after);
  }

  /** Takes words out of the text, and returns them. */
  String cut(int from, int to) {
    List<String> part = written.subList(from, to);
    String text = String.join(" ", part);
    Collections.fill(part, "");
    return text;
  }

  /** Each word stays on its line, so that a compiler's complaint leads to the author's text. */
  String text() {
    StringBuilder out = new StringBuilder();
    int line = 1;
    for (int i = 0; i < written.size(); i++) {
      int down = Math.max(0, lines.get(i) - line);
      line += down;
      if (down > 0 || !written.get(i).isEmpty()) {
        out.append(down > 0 ? "\n".repeat(down) : " ").append(written.get(i));
      }
    }
    return out.toString();
  }
}
