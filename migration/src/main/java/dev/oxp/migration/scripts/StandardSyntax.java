package dev.oxp.migration.scripts;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import java.util.List;
import org.mozilla.javascript.ast.ArrayComprehension;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.DestructuringForm;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.GeneratorExpression;
import org.mozilla.javascript.ast.LetNode;
import org.mozilla.javascript.ast.ReturnStatement;
import org.mozilla.javascript.ast.TryStatement;
import org.mozilla.javascript.ast.VariableDeclaration;
import org.mozilla.javascript.ast.XmlLiteral;
import org.mozilla.javascript.ast.Yield;

/** Rewrites the syntax that only Mozilla's engine knows as ECMAScript 5. */
public final class StandardSyntax implements Migration {
  @Override
  public String name() {
    return "script-syntax";
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return file.isScript();
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    ScriptEditor.in(workspace, pack, proposal)
        .forEach(editor -> editor.script().allNodes().forEach(node -> rewrite(editor, node)));
  }

  private static void rewrite(ScriptEditor editor, AstNode node) {
    if (node instanceof VariableDeclaration declaration) {
      BlockVariables.rewrite(editor, declaration);
    } else if (node instanceof LetNode let) {
      BlockVariables.rewrite(editor, let);
    } else if (node instanceof ForInLoop loop && loop.getClass() == ForInLoop.class) {
      Iteration.rewrite(editor, loop);
    } else if (node instanceof ArrayComprehension comprehension) {
      Iteration.rewrite(editor, comprehension);
    } else if (node instanceof TryStatement statement) {
      ConditionalCatch.rewrite(editor, statement);
    } else if (node instanceof FunctionNode function
        && function.isExpressionClosure()
        && function.getFunctionType() != FunctionNode.ARROW_FUNCTION) {
      addBraces(editor, function);
    } else if (node instanceof DestructuringForm) {
      Destructuring.rewrite(editor, node);
    } else if (node instanceof Yield || node instanceof GeneratorExpression) {
      editor.leave(node, "ES5 has no generators. Fill a list, or keep the position in a variable.");
    } else if (node instanceof XmlLiteral) {
      editor.leave(node, "ES5 has no XML literals. Use a string or an object.");
    }
  }

  private static void addBraces(ScriptEditor editor, FunctionNode function) {
    Span value = Ast.span(((ReturnStatement) function.getBody().getFirstChild()).getReturnValue());
    editor.propose(
        Ast.span(function),
        "Write `{ return ...; }`",
        List.of(Edit.insert(value.start(), "{ return "), Edit.insert(value.end(), "; }")));
  }
}
