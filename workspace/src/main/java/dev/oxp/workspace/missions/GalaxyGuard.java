package dev.oxp.workspace.missions;

import dev.oxp.dsl.text.Span;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.Optional;
import java.util.Set;
import org.mozilla.javascript.Node;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.IfStatement;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ReturnStatement;
import org.mozilla.javascript.ast.ScriptNode;

/** Finds the one galaxy in which code runs, where its function plainly tests for it. */
public final class GalaxyGuard {
  private final Script script;

  private GalaxyGuard(Script script) {
    this.script = script;
  }

  public static Optional<Integer> around(Script script, Span literal) {
    return script.at(literal).flatMap(new GalaxyGuard(script)::at);
  }

  public static Optional<Integer> around(Script script, AstNode node) {
    return new GalaxyGuard(script).at(node);
  }

  /** It stops at the function: one that is made in one galaxy may run in another. */
  private Optional<Integer> at(AstNode node) {
    if (node instanceof ScriptNode) {
      return Optional.empty();
    }
    AstNode parent = node.getParent();
    Optional<Integer> found =
        parent instanceof IfStatement branch && !node.equals(branch.getCondition())
            ? implied(branch.getCondition(), node.equals(branch.getThenPart()))
            : parent instanceof InfixExpression both && both.getType() == Token.AND
                ? implied(both, true)
                : afterReturn(node);
    return found.or(() -> at(parent));
  }

  private Optional<Integer> afterReturn(AstNode statement) {
    for (Node sibling : statement.getParent()) {
      if (sibling.equals(statement)) {
        break;
      }
      if (sibling instanceof IfStatement exit && returns(exit.getThenPart())) {
        Optional<Integer> galaxy = implied(exit.getCondition(), false);
        if (galaxy.isPresent()) {
          return galaxy;
        }
      }
    }
    return Optional.empty();
  }

  private static boolean returns(AstNode branch) {
    return branch instanceof ReturnStatement || branch.getLastChild() instanceof ReturnStatement;
  }

  /** The galaxy that follows from a condition's being true, or false. */
  private Optional<Integer> implied(AstNode condition, boolean holds) {
    if (!(Ast.bare(condition) instanceof InfixExpression test)) {
      return Optional.empty();
    }
    if (test.getType() == (holds ? Token.AND : Token.OR)) {
      return implied(test.getLeft(), holds).or(() -> implied(test.getRight(), holds));
    }
    Set<Integer> equality = holds ? Set.of(Token.EQ, Token.SHEQ) : Set.of(Token.NE, Token.SHNE);
    return equality.contains(test.getType())
        ? compared(test.getLeft(), test.getRight())
            .or(() -> compared(test.getRight(), test.getLeft()))
        : Optional.empty();
  }

  private Optional<Integer> compared(AstNode subject, AstNode number) {
    return Ast.bare(subject) instanceof Name name
            && name.getIdentifier().equals("galaxyNumber")
            && script.scopes().variable(name).isEmpty()
        ? Ast.number(number).filter(n -> n >= 0 && n < Galaxy.COUNT).map(Double::intValue)
        : Optional.empty();
  }
}
