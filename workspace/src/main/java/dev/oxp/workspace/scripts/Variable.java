package dev.oxp.workspace.scripts;

import java.util.List;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ScriptNode;

/**
 * A variable, with every place that names it. A {@code let} is taken to last for its whole
 * function, which can hide a fault but never invents one.
 *
 * @param values all that is ever put in it; a node that is the variable itself stands for the
 *     unknown
 */
public record Variable(
    String name, ScriptNode owner, List<Name> declarations, List<Name> uses, List<AstNode> values) {
  /** Its place among its function's parameters, or -1. */
  public int parameterIndex() {
    return owner instanceof FunctionNode function
        ? function.getParams().stream()
            .map(p -> p instanceof Name n ? n.getIdentifier() : "")
            .toList()
            .indexOf(name)
        : -1;
  }
}
