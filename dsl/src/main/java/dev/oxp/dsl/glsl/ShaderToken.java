package dev.oxp.dsl.glsl;

import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word, number or operator of a shader.
 *
 * @param span where it is written; for one that comes from a macro, where the macro is used
 */
public record ShaderToken(String text, Span span) {
  private static final int BLANK = 1;
  private static final Pattern NEXT =
      Pattern.compile(
          "(\\\\\\r?\\n|[ \\t]+|//[^\\r\\n]*|/\\*.*?(?:\\*/|\\z))"
              + "|[A-Za-z_]\\w*|\\.?\\d[\\w.]*|\\+\\+|--|&&|\\|\\||##|(?:<<|>>|[-+*/%<>=!&|^])=?|.",
          Pattern.DOTALL);

  /** A shader's lines, without comments and without those that are empty. */
  static List<List<ShaderToken>> lines(String source) {
    List<List<ShaderToken>> lines = new ArrayList<>();
    List<ShaderToken> line = new ArrayList<>();
    Matcher next = NEXT.matcher(source + "\n");
    while (next.find()) {
      String text = next.group();
      if (text.equals("\n") || text.equals("\r")) {
        if (!line.isEmpty()) {
          lines.add(line);
          line = new ArrayList<>();
        }
      } else if (next.start(BLANK) < 0 && !text.isBlank()) {
        line.add(new ShaderToken(text, new Span(next.start(), next.end())));
      }
    }
    if (!line.isEmpty()) {
      lines.add(line);
    }
    return lines;
  }

  boolean is(String other) {
    return text.equals(other);
  }

  boolean isName() {
    return Character.isLetter(text.charAt(0)) || text.charAt(0) == '_';
  }

  /** 1 for an opening bracket of any kind, -1 for a closing one. */
  int nesting() {
    return "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
  }
}
