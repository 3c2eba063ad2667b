package dev.oxp.simulation.debugging;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.text.Source;
import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.UpdateExpression;
import org.mozilla.javascript.ast.VariableDeclaration;

/** What can be told of a user's expression without running it. */
final class Expressions {
  private static final Set<String> QUERIES =
      SimulationTables.rows("queries.tsv").stream()
          .flatMap(row -> Stream.of(row.get(1).split(" ")))
          .collect(toSet());

  private Expressions() {}

  /** True unless it only reads, and calls only what is known to do no more. */
  static boolean mayWrite(String text) {
    List<AstNode> nodes = new ArrayList<>();
    read(text).root().ifPresent(root -> root.visit(nodes::add));
    return nodes.stream().anyMatch(Expressions::mayWrite);
  }

  private static boolean mayWrite(AstNode node) {
    return node instanceof Assignment
        || node instanceof UpdateExpression
        || node instanceof VariableDeclaration
        || node instanceof ForInLoop
        || node.getType() == Token.DELPROP
        || (node instanceof FunctionNode function && !function.getName().isEmpty())
        || (node instanceof FunctionCall call && !QUERIES.contains(Ast.callee(call)));
  }

  static void checkCondition(String text) {
    Dialect.Reading reading = read(text);
    if (reading.problem().isPresent()) {
      throw new DebuggerException(
          "The condition cannot be read. " + reading.problem().get().message() + ".");
    } else if (reading.root().map(AstRoot::getFirstChild).orElse(null)
            instanceof ExpressionStatement statement
        && statement.getExpression().getType() == Token.ASSIGN) {
      throw new DebuggerException("The condition assigns with `=`. To compare, write `===`.");
    }
  }

  private static Dialect.Reading read(String text) {
    return Dialect.of(Facts.NEWEST).read(new Source(text));
  }
}
