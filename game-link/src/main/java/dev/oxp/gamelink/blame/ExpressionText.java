package dev.oxp.gamelink.blame;

import dev.oxp.workspace.scripts.Ast;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mozilla.javascript.ast.AstNode;

/**
 * An expression in a form that can be compared. The game's engine writes it anew from its compiled
 * code, with other spacing, quotes, brackets and numerals than the author's.
 */
final class ExpressionText {
  private static final int LONGEST = 400;
  private static final Pattern NAMED_ELEMENT = Pattern.compile("\\[\"([A-Za-z_$][\\w$]*)\"]");
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w$.])(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?(?![\\w$])");
  private static final Pattern SPACE_OR_BRACKET = Pattern.compile("[\\s()]");

  private ExpressionText() {}

  static String of(AstNode node) {
    AstNode bare = Ast.bare(node);
    if (bare.getLength() > LONGEST) {
      return "";
    }
    return of(bare.toSource());
  }

  static String of(String expression) {
    String text = expression.replace('\'', '"');
    text =
        NUMBER.matcher(text).replaceAll(number -> String.valueOf(Double.valueOf(number.group())));
    text = SPACE_OR_BRACKET.matcher(text).replaceAll("");
    return NAMED_ELEMENT
        .matcher(text)
        .replaceAll(name -> "." + Matcher.quoteReplacement(name.group(1)));
  }
}
