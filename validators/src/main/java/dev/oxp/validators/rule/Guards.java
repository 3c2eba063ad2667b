package dev.oxp.validators.rule;

import dev.oxp.workspace.inference.Alternative.Constructor;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Method;
import dev.oxp.workspace.inference.ScriptFunction;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.javascript.Node;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.Block;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.IfStatement;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ReturnStatement;
import org.mozilla.javascript.ast.Scope;
import org.mozilla.javascript.ast.SwitchStatement;
import org.mozilla.javascript.ast.TryStatement;
import org.mozilla.javascript.ast.UnaryExpression;

/** Code that its author knows may not work everywhere, and has fenced off. */
record Guards(Script script, ScriptModel model) {
  private static final Pattern ASKS_AROUND =
      Pattern.compile("\\bworldScripts\\b|\\bglobal\\b|\\boolite\\s*\\.\\s*(compareV|v)ersion");

  /**
   * Whether a node is inside a try, is switched off, or runs only after a test for another pack,
   * for the game's version or for a part of the API.
   */
  boolean protect(AstNode node) {
    for (AstNode part = node; part.getParent() != null; part = part.getParent()) {
      if (isCaught(part) || isSwitchedOff(part) || isFenced(part) || followsAnExit(part)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCaught(AstNode part) {
    return part.getParent() instanceof TryStatement attempt
        && attempt.getTryBlock().equals(part)
        && !attempt.getCatchClauses().isEmpty();
  }

  private static boolean isSwitchedOff(AstNode part) {
    return part.getParent() instanceof IfStatement branch
        && branch.getThenPart().equals(part)
        && (branch.getCondition().getType() == Token.FALSE
            || Ast.number(branch.getCondition()).equals(Optional.of(0.0)));
  }

  private boolean isFenced(AstNode part) {
    AstNode above = part.getParent();
    Optional<AstNode> test =
        above instanceof SwitchStatement choice
            ? Optional.of(choice.getExpression())
            : isLogic(above)
                ? Optional.of(((InfixExpression) above).getLeft())
                : Use.conditionOf(above);
    return test.filter(condition -> !condition.equals(part) && asks(condition)).isPresent();
  }

  /** A function's declaration is in force from the start, wherever it stands. */
  private boolean followsAnExit(AstNode part) {
    if (part instanceof FunctionNode || !isBlock(part.getParent())) {
      return false;
    }
    for (Node earlier : part.getParent()) {
      if (earlier.equals(part)) {
        break;
      }
      if (exits(earlier)
          || (earlier instanceof IfStatement branch
              && exits(branch.getThenPart())
              && asks(branch.getCondition()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isBlock(Node node) {
    return node instanceof Block || node.getClass() == Scope.class;
  }

  private static boolean exits(Node statement) {
    return isBlock(statement)
        ? statement.hasChildren() && exits(statement.getLastChild())
        : List.of(Token.RETURN, Token.THROW, Token.BREAK, Token.CONTINUE)
            .contains(statement.getType());
  }

  private static boolean isLogic(AstNode node) {
    return node.getType() == Token.AND || node.getType() == Token.OR;
  }

  /** The answer is often kept in a variable or a member, or comes from a function. */
  private boolean asks(AstNode condition) {
    return asksAround(condition)
        || operands(condition)
            .anyMatch(
                operand ->
                    probesTheApi(operand)
                        || probesAGlobal(operand)
                        || Stream.concat(held(operand), returned(operand))
                            .anyMatch(this::asksAround));
  }

  private boolean asksAround(AstNode expression) {
    return !(expression instanceof FunctionNode || expression instanceof ObjectLiteral)
        && ASKS_AROUND.matcher(script.source().text(Ast.span(expression))).find();
  }

  private static Stream<AstNode> operands(AstNode condition) {
    AstNode node = Ast.bare(condition);
    if (node instanceof UnaryExpression unary) {
      return operands(unary.getOperand());
    }
    return node instanceof InfixExpression pair
            && Access.of(node).isEmpty()
            && node.getType() != Token.IN
        ? Stream.concat(operands(pair.getLeft()), operands(pair.getRight()))
        : Stream.of(node);
  }

  private Stream<AstNode> held(AstNode holder) {
    return Stream.concat(
        script.scopes().variable(holder).stream().flatMap(variable -> variable.values().stream()),
        Access.of(holder).filter(member -> Ast.isThis(member.target())).stream()
            .flatMap(member -> script.accesses(member.name()).stream())
            .flatMap(member -> Ast.assigned(member.node()).stream()));
  }

  private Stream<AstNode> returned(AstNode operand) {
    ScriptFunction called =
        operand instanceof FunctionCall call
            ? model.type(call.getTarget()).function().orElse(null)
            : null;
    return called == null
        ? Stream.empty()
        : script
            .nodes(ReturnStatement.class)
            .filter(exit -> Ast.owner(exit).equals(called.node()))
            .map(AstNode.class::cast);
  }

  /**
   * Nobody tests a method of the game's, or a member that it lacks, but to learn whether this
   * release has it.
   */
  private boolean probesTheApi(AstNode operand) {
    if (operand instanceof InfixExpression search && search.getType() == Token.IN) {
      return isTheGames(search.getRight());
    }
    return model.type(operand).only(Method.class).isPresent()
        ? Use.of(operand) == Use.TEST || Ast.comparedWith(operand).isPresent()
        : Access.of(operand)
            .filter(
                member ->
                    member.use() == Use.TEST
                        && isTheGames(member.target())
                        && model.members(member).isEmpty()
                        && !script.definedNames().contains(member.name()))
            .isPresent();
  }

  private boolean isTheGames(AstNode object) {
    return model
        .type(object)
        .isAlways(
            each ->
                each instanceof Constructor
                    || (each instanceof Instance instance && !instance.type().isOpen()));
  }

  private boolean probesAGlobal(AstNode operand) {
    return operand instanceof Name
        && Ast.outer(operand).getParent().getType() == Token.TYPEOF
        && script.scopes().variable(operand).isEmpty();
  }
}
