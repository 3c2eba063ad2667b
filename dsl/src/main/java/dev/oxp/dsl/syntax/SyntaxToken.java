package dev.oxp.dsl.syntax;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A token of any syntax as it stands in an editor, where the text may be half typed.
 *
 * @param content what is inside a string's quotes or tags; for other tokens, the span
 * @param closer the quote or tag that a string still lacks, or nothing
 */
public record SyntaxToken(Kind kind, Span span, Span content, String closer) {
  private static final CharMatcher BLANK = CharMatcher.whitespace().or(CharMatcher.anyOf(",;"));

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

  public static SyntaxToken of(Kind kind, Span span) {
    return new SyntaxToken(kind, span, span, "");
  }

  /**
   * Gives a kind to each piece that a scanner has cut from an OpenStep plist or a mission file.
   *
   * @param marks what follows a key in this syntax, and then the brackets of its lists
   */
  public static List<SyntaxToken> classify(String text, List<Span> pieces, String marks) {
    List<SyntaxToken> tokens = new ArrayList<>();
    for (Span span : pieces) {
      String piece = text.substring(span.start(), span.end());
      switch (piece.length() == 1 ? (marks + "{};,").indexOf(piece) : -1) {
        case 0 -> markKey(tokens);
        case 1 -> tokens.add(of(Kind.OPEN_LIST, span));
        case 2 -> tokens.add(of(Kind.CLOSE_LIST, span));
        case 3 -> tokens.add(of(Kind.OPEN_DICTIONARY, span));
        case 4 -> tokens.add(of(Kind.CLOSE_DICTIONARY, span));
        case 5, 6 -> tokens.add(of(Kind.SEPARATOR, span));
        default -> {
          if (piece.startsWith("/*") && !piece.endsWith("*/")) {
            tokens.add(of(Kind.COMMENT, new Span(span.start(), text.length())));
            return tokens;
          } else if (!BLANK.matchesAllOf(piece)) {
            tokens.add(ofText(piece, span));
          }
        }
      }
    }
    return tokens;
  }

  private static SyntaxToken ofText(String piece, Span span) {
    if (!piece.startsWith("\"")) {
      return of(piece.startsWith("//") || piece.startsWith("/*") ? Kind.COMMENT : Kind.VALUE, span);
    }
    String unescaped = piece.substring(1).replace("\\\\", "").replace("\\\"", "");
    boolean isClosed = unescaped.endsWith("\"");
    Span content = new Span(span.start() + 1, span.end() - (isClosed ? 1 : 0));
    return new SyntaxToken(Kind.VALUE, span, content, isClosed ? "" : "\"");
  }

  private static void markKey(List<SyntaxToken> tokens) {
    int last = tokens.size() - 1;
    while (last >= 0 && tokens.get(last).kind == Kind.COMMENT) {
      last--;
    }
    if (last >= 0 && tokens.get(last).isScalar()) {
      SyntaxToken key = tokens.get(last);
      tokens.set(last, new SyntaxToken(Kind.KEY, key.span, key.content, key.closer));
    }
  }

  public boolean isScalar() {
    return kind == Kind.KEY || kind == Kind.VALUE;
  }

  public boolean isQuoted() {
    return content.start() > span.start();
  }
}
