package dev.oxp.migration.scripts;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.ArrayComprehension;
import org.mozilla.javascript.ast.ArrayComprehensionLoop;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.GeneratorExpression;
import org.mozilla.javascript.ast.LabeledStatement;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.UpdateExpression;
import org.mozilla.javascript.ast.VariableDeclaration;
import org.mozilla.javascript.ast.Yield;

/** Rewrites {@code for each} and array comprehensions. */
final class Iteration {
  private Iteration() {}

  /** {@code for each} visits what {@code for...in} does, so holes and objects need no care. */
  static void rewrite(ScriptEditor editor, ForInLoop loop) {
    if (!loop.isForEach()) {
      return;
    }
    AstNode iterator = loop.getIterator();
    AstNode iterated = loop.getIteratedObject();
    boolean needsACopy = !staysTheSame(editor, iterated, loop);
    if (mayBeAnIterator(editor)) {
      editor.leave(iterator, "`for each` is not ES5, and here it may run over a generator.");
      return;
    } else if ((needsACopy && loop.getParent() instanceof LabeledStatement)
        || Ast.owner(loop) instanceof AstRoot
        || isKeptLet(editor, iterator)) {
      editor.leave(
          iterator,
          "`for each` is not ES5, and a plain loop needs variables that do not fit here. Use"
              + " `forEach`.");
      return;
    }
    String stem =
        ScriptEditor.within(iterator).stream()
            .filter(Name.class::isInstance)
            .map(editor::text)
            .reduce((earlier, later) -> later)
            .orElse("item");
    String key = editor.freshName(stem + "Key", loop);
    String list = needsACopy ? editor.freshName(stem + "List", loop) : editor.text(iterated);
    int start = loop.getAbsolutePosition();
    boolean needsBraces = needsACopy && !ScriptEditor.isInABlock(loop);
    String copy =
        needsACopy
            ? "var %s = %s;%s".formatted(list, editor.text(iterated), editor.breakBefore(start))
            : "";
    Span head = new Span(start, Ast.span(iterated).end());
    List<Edit> edits = new ArrayList<>();
    edits.add(
        new Edit(
            head, "%s%sfor (var %s in %s".formatted(needsBraces ? "{ " : "", copy, key, list)));
    edits.addAll(
        editor.prepend(
            loop.getBody(), "%s = %s[%s];".formatted(editor.text(iterator).strip(), list, key)));
    if (needsBraces) {
      int end = Ast.span(loop.getBody()).end();
      Edit last = edits.get(edits.size() - 1);
      if (last.span().start() == end) {
        edits.set(edits.size() - 1, Edit.insert(end, last.text() + " }"));
      } else {
        edits.add(Edit.insert(end, " }"));
      }
    }
    editor.propose(head, "Write a `for...in` loop", edits);
  }

  static void rewrite(ScriptEditor editor, ArrayComprehension comprehension) {
    ArrayComprehensionLoop loop = comprehension.getLoops().get(0);
    AstNode iterated = loop.getIteratedObject();
    boolean isPlain =
        !mayBeAnIterator(editor)
            && values(editor, iterated)
                .filter(
                    value ->
                        !(value instanceof ArrayLiteral
                            || (value instanceof ObjectLiteral && !loop.isForEach())))
                .map(editor.model()::type)
                .allMatch(
                    type ->
                        type.isAlways(
                            each ->
                                each instanceof ObjectShape shape
                                    && (shape.isArray() || !loop.isForEach())));
    if (!isPlain
        || comprehension.getLoops().size() > 1
        || !(loop.getIterator() instanceof Name)
        || BlockVariables.mentions(comprehension, Set.of("arguments"))
        || ScriptEditor.within(comprehension).stream()
            .anyMatch(node -> node instanceof Assignment || node instanceof UpdateExpression)) {
      editor.leave(
          comprehension,
          "An array comprehension is not ES5, and `map` may not mean the same here. Write a loop.");
      return;
    }
    String name = editor.text(loop.getIterator());
    String code =
        loop.isForEach() ? editor.operand(iterated) : "Object.keys(" + editor.text(iterated) + ")";
    if (comprehension.getFilter() != null) {
      code += step(editor, "filter", name, comprehension.getFilter());
    }
    if (comprehension.getFilter() == null || !Ast.spells(comprehension.getResult(), name)) {
      code += step(editor, "map", name, comprehension.getResult());
    }
    editor.propose(comprehension, "Write `map` and `filter`", editor.replace(comprehension, code));
  }

  /** The script model does not look into a comprehension, but knows what a variable is given. */
  private static Stream<AstNode> values(ScriptEditor editor, AstNode expression) {
    return editor
        .script()
        .scopes()
        .variable(expression)
        .filter(variable -> variable.parameterIndex() < 0 && !variable.values().isEmpty())
        .map(variable -> variable.values().stream())
        .orElse(Stream.of(expression));
  }

  private static String step(ScriptEditor editor, String method, String name, AstNode value) {
    boolean usesThis = ScriptEditor.within(value).stream().anyMatch(Ast::isThis);
    return ".%s(function (%s) { return %s; }%s)"
        .formatted(method, name, editor.text(value), usesThis ? ", this" : "");
  }

  /**
   * A local variable that nothing sets during some code. A property may be a new list each time.
   */
  static boolean staysTheSame(ScriptEditor editor, AstNode value, AstNode during) {
    return value instanceof Name
        && editor
            .script()
            .scopes()
            .variable(value)
            .filter(
                variable ->
                    !variable.isSetElsewhere()
                        && Stream.concat(
                                variable.declarations().stream(),
                                variable.uses().stream().filter(use -> Use.of(use).changes()))
                            .noneMatch(set -> Ast.span(during).contains(Ast.span(set))))
            .isPresent();
  }

  /** The loop's head has one such variable for all turns, and its body would have one for each. */
  private static boolean isKeptLet(ScriptEditor editor, AstNode iterator) {
    return iterator instanceof VariableDeclaration declaration
        && declaration.isLet()
        && ScriptEditor.within(iterator).stream()
            .flatMap(node -> editor.script().scopes().variable(node).stream())
            .anyMatch(BlockVariables::outlivesItsBlock);
  }

  private static boolean mayBeAnIterator(ScriptEditor editor) {
    return editor.script().allNodes().stream()
        .anyMatch(
            node ->
                node instanceof Yield
                    || node instanceof GeneratorExpression
                    || Ast.spells(node, "Iterator")
                    || Ast.spells(node, "__iterator__"));
  }
}
