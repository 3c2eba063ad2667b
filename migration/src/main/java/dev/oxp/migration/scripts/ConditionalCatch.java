package dev.oxp.migration.scripts;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.scripts.Ast;
import java.util.List;
import java.util.regex.Pattern;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.CatchClause;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.TryStatement;

/** Joins the clauses of {@code catch (e if ...)} into one that tests inside its block. */
final class ConditionalCatch {
  private static final Pattern LINE_START = Pattern.compile("(?<!\\\\)\\n(?=[^\\n])");

  private ConditionalCatch() {}

  static void rewrite(ScriptEditor editor, TryStatement statement) {
    List<CatchClause> clauses = statement.getCatchClauses();
    if (clauses.isEmpty() || clauses.get(0).getCatchCondition() == null) {
      return;
    }
    AstNode caught = clauses.get(0).getVarName();
    String name = editor.text(caught);
    if (!(caught instanceof Name)
        || clauses.stream().anyMatch(clause -> !Ast.spells(clause.getVarName(), name))) {
      editor.leave(
          caught,
          "`catch (e if ...)` is not ES5. Give the exception one name in all clauses, and migrate"
              + " again.");
      return;
    }
    int start = clauses.get(0).getAbsolutePosition();
    int end = Ast.span(clauses.get(clauses.size() - 1)).end();
    String outer = editor.indentAt(start);
    String step = editor.source().text().contains("\n\t") ? "\t" : "    ";
    boolean isOneLine = editor.source().onOneLine(start, end);
    StringBuilder tests = new StringBuilder();
    int from = start;
    for (CatchClause clause : clauses) {
      AstNode condition = clause.getCatchCondition();
      int close = Ast.span(condition == null ? clause.getVarName() : condition).end();
      int body = editor.source().text().indexOf(')', close) + 1;
      tests
          .append(editor.source().text(new Span(from, clause.getAbsolutePosition())))
          .append(from == start ? "" : condition == null ? "else" : "else ")
          .append(condition == null ? "" : "if (" + editor.text(condition) + ")")
          .append(editor.source().text(new Span(body, Ast.span(clause).end())));
      from = Ast.span(clause).end();
    }
    if (clauses.get(clauses.size() - 1).getCatchCondition() != null) {
      tests.append(
          isOneLine
              ? " else { throw %s; }".formatted(name)
              : " else {\n%s%sthrow %s;\n%s}".formatted(outer, step, name, outer));
    }
    String indented =
        LINE_START.matcher(tests.toString().replace("\r\n", "\n")).replaceAll("\n" + step);
    String code =
        isOneLine
            ? "catch (%s) { %s }".formatted(name, tests)
            : "catch (%s) {\n%s%s%s\n%s}".formatted(name, outer, step, indented, outer);
    editor.propose(
        clauses.get(0), "Test inside the `catch` block", new Edit(new Span(start, end), code));
  }
}
