package dev.oxp.migration.scripts;

import dev.oxp.dsl.text.Edit;
import dev.oxp.workspace.scripts.Ast;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.CatchClause;
import org.mozilla.javascript.ast.EmptyExpression;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.ForLoop;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.LetNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.VariableInitializer;

/** Rewrites {@code var [a, b] = pair} and its kin as one assignment for each name. */
final class Destructuring {
  private static final String TITLE = "Assign each part by itself";

  private Destructuring() {}

  /** Takes any array or object literal, and acts on one that is a whole pattern. */
  static void rewrite(ScriptEditor editor, AstNode pattern) {
    AstNode parent = pattern.getParent();
    if (parent instanceof VariableInitializer declared && declared.getTarget().equals(pattern)) {
      // Outside a function, a variable for the whole would be shared with the scripts of all packs.
      if (declared.getInitializer() != null
          && !(declared.getParent().getParent() instanceof LetNode)
          && (isAtHand(pattern, declared.getInitializer())
              || !(Ast.owner(declared) instanceof AstRoot))) {
        List<String> parts = assignments(editor, pattern, declared.getInitializer(), "");
        editor.propose(pattern, TITLE, editor.replace(declared, String.join(", ", parts)));
      } else {
        leave(editor, pattern);
      }
    } else if (parent instanceof Assignment assignment && assignment.getLeft().equals(pattern)) {
      rewrite(editor, assignment);
    } else if (parent instanceof FunctionNode function && function.getParams().contains(pattern)) {
      if (!function.isExpressionClosure()) {
        String name = editor.freshName("parts", function);
        List<Edit> edits = new ArrayList<>(List.of(editor.replace(pattern, name)));
        edits.addAll(
            editor.prepend(
                function.getBody(),
                "var " + String.join(", ", parts(editor, pattern, name)) + ";"));
        editor.propose(Ast.span(pattern), TITLE, edits);
      }
    } else if ((parent instanceof ForInLoop loop && loop.getIterator().equals(pattern))
        || (parent instanceof CatchClause clause && pattern.equals(clause.getVarName()))) {
      leave(editor, pattern);
    }
  }

  private static void rewrite(ScriptEditor editor, Assignment assignment) {
    AstNode pattern = assignment.getLeft();
    if (!(Ast.outer(assignment).getParent() instanceof ExpressionStatement statement)
        || statement.getParent() instanceof ForLoop
        || Ast.owner(assignment) instanceof AstRoot) {
      leave(editor, pattern);
      return;
    }
    List<String> parts = assignments(editor, pattern, assignment.getRight(), "var ");
    String code =
        ScriptEditor.isInABlock(statement)
            ? String.join(";" + editor.breakBefore(statement.getAbsolutePosition()), parts) + ";"
            : "{ " + String.join("; ", parts) + "; }";
    editor.propose(pattern, TITLE, editor.replace(statement, code));
  }

  /** The value is worked out once, before any part is assigned. */
  private static List<String> assignments(
      ScriptEditor editor, AstNode pattern, AstNode value, String keyword) {
    boolean isAtHand = isAtHand(pattern, value);
    String whole = isAtHand ? editor.text(value) : editor.freshName("parts", pattern);
    List<String> all = parts(editor, pattern, whole);
    if (!isAtHand || all.isEmpty()) {
      String name = isAtHand ? editor.freshName("parts", pattern) : whole;
      all.add(0, keyword + name + " = " + editor.text(value));
    }
    return all;
  }

  private static boolean isAtHand(AstNode pattern, AstNode value) {
    return value instanceof Name name
        && !BlockVariables.mentions(pattern, Set.of(name.getIdentifier()));
  }

  private static List<String> parts(ScriptEditor editor, AstNode pattern, String whole) {
    List<String> parts = new ArrayList<>();
    if (pattern instanceof ArrayLiteral list) {
      for (int i = 0; i < list.getSize(); i++) {
        parts.addAll(parts(editor, list.getElement(i), whole + "[" + i + "]"));
      }
    } else if (pattern instanceof ObjectLiteral object) {
      for (AstNode element : object.getElements()) {
        ObjectProperty property = (ObjectProperty) element;
        String key = editor.text(property.getKey());
        String member = property.getKey() instanceof Name ? "." + key : "[" + key + "]";
        parts.addAll(parts(editor, property.getValue(), whole + member));
      }
    } else if (!(pattern instanceof EmptyExpression)) {
      parts.add(editor.text(pattern) + " = " + whole);
    }
    return parts;
  }

  private static void leave(ScriptEditor editor, AstNode pattern) {
    editor.leave(
        pattern, "Taking a value apart like this is not ES5. Name the whole, and read its parts.");
  }
}
