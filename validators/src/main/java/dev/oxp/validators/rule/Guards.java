package dev.oxp.validators.rule;

import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.regex.Pattern;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.TryStatement;

/** Code that its author knows may not work everywhere, and has fenced off. */
public final class Guards {
  private static final Pattern ASKS_AROUND =
      Pattern.compile("\\bworldScripts\\b|\\bglobal\\b|\\boolite\\s*\\.\\s*(compareV|v)ersion");

  private Guards() {}

  /** Whether a node is inside a try, or under a test for another pack or for the game's version. */
  public static boolean protect(AstNode node, Script script) {
    AstNode inner = node;
    for (AstNode above = node.getParent(); above != null; above = above.getParent()) {
      AstNode part = inner;
      boolean isCaught =
          above instanceof TryStatement attempt
              && attempt.getTryBlock().equals(part)
              && !attempt.getCatchClauses().isEmpty();
      boolean isAskedFor =
          Use.conditionOf(above)
              .filter(
                  test ->
                      !test.equals(part)
                          && ASKS_AROUND.matcher(script.source().text(Ast.span(test))).find())
              .isPresent();
      if (isCaught || isAskedFor) {
        return true;
      }
      inner = above;
    }
    return false;
  }
}
