package dev.oxp.gamelink.blame;

import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ConditionalExpression;
import org.mozilla.javascript.ast.IfStatement;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.Loop;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.SwitchCase;

/** Rules out the uses of a bad value that the game cannot have come to first. */
final class ThrowOrder {
  private ThrowOrder() {}

  /** Whether a use runs only after the same expression was found to be there. */
  static boolean isGuarded(AstNode use) {
    String spelling = ExpressionText.of(use);
    for (AstNode node = use; !(node instanceof ScriptNode); node = node.getParent()) {
      if (conditionFor(node).filter(condition -> demands(condition, spelling)).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Without each use that an earlier one always runs before, with nothing assigned between. */
  static List<AstNode> firstToThrow(List<AstNode> uses) {
    List<AstNode> kept = new ArrayList<>();
    for (AstNode use : uses) {
      if (kept.stream().noneMatch(earlier -> precedes(earlier, use))) {
        kept.add(use);
      }
    }
    return kept;
  }

  private static Optional<AstNode> conditionFor(AstNode node) {
    AstNode parent = node.getParent();
    if (parent instanceof IfStatement choice && node.equals(choice.getThenPart())) {
      return Optional.of(choice.getCondition());
    }
    if (parent instanceof ConditionalExpression choice && node.equals(choice.getTrueExpression())) {
      return Optional.of(choice.getTestExpression());
    }
    return parent.getType() == Token.AND
            && parent instanceof InfixExpression both
            && node.equals(both.getRight())
        ? Optional.of(both.getLeft())
        : Optional.empty();
  }

  private static boolean demands(AstNode condition, String spelling) {
    AstNode bare = Ast.bare(condition);
    return (bare.getType() == Token.AND && bare instanceof InfixExpression both)
        ? demands(both.getLeft(), spelling) || demands(both.getRight(), spelling)
        : ExpressionText.of(bare).equals(spelling);
  }

  private static boolean precedes(AstNode earlier, AstNode later) {
    if (!Ast.owner(earlier).equals(Ast.owner(later))) {
      return false;
    }
    AstNode node = earlier;
    while (!Ast.span(node).contains(Ast.span(later))) {
      if (node instanceof ScriptNode || isConditional(node)) {
        return false;
      }
      node = node.getParent();
    }
    return !isAssignedIn(node, ExpressionText.of(later));
  }

  private static boolean isConditional(AstNode node) {
    AstNode parent = node.getParent();
    if (parent instanceof IfStatement || parent instanceof ConditionalExpression) {
      return !Use.conditionOf(parent).equals(Optional.of(node));
    }
    boolean isLogic = parent.getType() == Token.AND || parent.getType() == Token.OR;
    return (isLogic && parent instanceof InfixExpression both && node.equals(both.getRight()))
        || (parent instanceof Loop loop && node.equals(loop.getBody()))
        || parent instanceof SwitchCase
        || parent.getType() == Token.TRY;
  }

  /** Whether the expression, or something that it is made from, gets another value. */
  private static boolean isAssignedIn(AstNode part, String spelling) {
    List<AstNode> nodes = new ArrayList<>();
    part.visit(nodes::add);
    return nodes.stream()
        .skip(1)
        .filter(node -> Use.of(node).changes())
        .anyMatch(node -> spelling.contains(ExpressionText.of(node)));
  }
}
