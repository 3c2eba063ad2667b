package dev.oxp.cli.galaxy.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number, a text in its quotes, a name or an operator. The last token is empty. */
record ExpressionToken(String text, int offset) {
  /** Few enough that neither parsing nor evaluation can overflow the stack. */
  private static final int MOST = 500;

  private static final Pattern NEXT =
      Pattern.compile(
          "0[xX]\\p{XDigit}+|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?"
              + "|\"[^\"]*\"|'[^']*'|\\{[^}]*}"
              + "|\\$?[A-Za-z_]\\w*"
              + "|\\*\\*|<<|>>|[<>=!]=|&&|\\|\\||[-+*/%<>!~&|^?:(),]");

  static List<ExpressionToken> split(String source) {
    List<ExpressionToken> tokens = new ArrayList<>();
    Matcher next = NEXT.matcher(source);
    int at = 0;
    while (at < source.length()) {
      if (Character.isWhitespace(source.charAt(at))) {
        at++;
      } else if (tokens.size() == MOST) {
        throw new ExpressionException("it has more than " + MOST + " parts.", at);
      } else if (next.region(at, source.length()).lookingAt()) {
        tokens.add(new ExpressionToken(next.group(), at));
        at = next.end();
      } else {
        throw new ExpressionException(explain(source.charAt(at)), at);
      }
    }
    tokens.add(new ExpressionToken("", at));
    return tokens;
  }

  private static String explain(char stray) {
    return switch (stray) {
      case '=' -> "write == to compare.";
      case '"', '\'', '{' -> "this text is never closed.";
      case '[' ->
          "an expression cannot run commands. To match a word, write \"frogs\" in inhabitants.";
      default -> "`" + stray + "` means nothing here.";
    };
  }

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  ExpressionException fault(String message) {
    return new ExpressionException(message, offset);
  }
}
