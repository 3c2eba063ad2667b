package dev.oxp.workspace.scripts;

import java.util.Optional;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ConditionalExpression;
import org.mozilla.javascript.ast.DoLoop;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.ForLoop;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.IfStatement;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.UpdateExpression;
import org.mozilla.javascript.ast.VariableInitializer;
import org.mozilla.javascript.ast.WhileLoop;

/** What is done with an expression, which decides what happens if it is undefined. */
public enum Use {
  /** It is given a value with `=`, or by a loop. */
  WRITE,
  /** It is read and written, as by `+=`. */
  UPDATE,
  CALL,
  /** A member of it is used. */
  DEREFERENCE,
  /** The code asks only whether it exists. */
  TEST,
  DELETE,
  READ;

  public static Use of(AstNode expression) {
    AstNode node = Ast.outer(expression);
    AstNode parent = node.getParent();
    if (parent instanceof Assignment assignment && assignment.getLeft().equals(node)) {
      return assignment.getType() == Token.ASSIGN ? WRITE : UPDATE;
    } else if (parent instanceof VariableInitializer variable
        && variable.getTarget().equals(node)) {
      return WRITE;
    } else if (parent instanceof ForInLoop loop && loop.getIterator().equals(node)) {
      return WRITE;
    } else if (Ast.isPattern(parent)) {
      return WRITE;
    } else if (parent instanceof UpdateExpression) {
      return UPDATE;
    } else if (parent instanceof FunctionCall call && call.getTarget().equals(node)) {
      return CALL;
    } else if (parent instanceof PropertyGet get && get.getTarget().equals(node)) {
      return DEREFERENCE;
    } else if (parent instanceof ElementGet get && get.getTarget().equals(node)) {
      return DEREFERENCE;
    } else if (parent.getType() == Token.DELPROP) {
      return DELETE;
    }
    return isTested(node, parent) ? TEST : READ;
  }

  public boolean changes() {
    return this == WRITE || this == UPDATE;
  }

  /** Whether the game throws here if the expression is undefined. */
  public boolean needsAValue() {
    return this == CALL || this == DEREFERENCE;
  }

  /** The condition of an if, a loop or a ?: expression. */
  public static Optional<AstNode> conditionOf(AstNode node) {
    if (node instanceof IfStatement statement) {
      return Optional.of(statement.getCondition());
    } else if (node instanceof ConditionalExpression choice) {
      return Optional.of(choice.getTestExpression());
    } else if (node instanceof WhileLoop loop) {
      return Optional.of(loop.getCondition());
    } else if (node instanceof DoLoop loop) {
      return Optional.of(loop.getCondition());
    }
    return node instanceof ForLoop loop ? Optional.of(loop.getCondition()) : Optional.empty();
  }

  /** Whether an expression is a condition, or a part of one that is joined by logic alone. */
  public static boolean decidesABranch(AstNode expression) {
    AstNode node = Ast.outer(expression);
    AstNode parent = node.getParent();
    return switch (parent.getType()) {
      case Token.NOT -> true;
      case Token.AND, Token.OR -> decidesABranch(parent);
      default -> conditionOf(parent).equals(Optional.of(node));
    };
  }

  private static boolean isTested(AstNode node, AstNode parent) {
    return switch (parent.getType()) {
      case Token.NOT, Token.TYPEOF, Token.AND, Token.OR -> true;
      case Token.EQ, Token.NE, Token.SHEQ, Token.SHNE ->
          Ast.isNothing(((InfixExpression) parent).getLeft())
              || Ast.isNothing(((InfixExpression) parent).getRight());
      default -> conditionOf(parent).equals(Optional.of(node));
    };
  }
}
