package dev.oxp.ide.hover;

import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.ScriptFunction;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.inference.TypeNames;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Variable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.javascript.ast.AstNode;

/** What the script model says of the author's own functions, members and variables. */
public final class ScriptNotes {
  private static final int LONGEST_COMMENT = 2000;
  private static final Pattern COMMENT_ABOVE =
      Pattern.compile("(?m)(?:^\\h*/\\*(?:[^*]++|\\*(?!/))*+\\*/\\h*\\R|(?:^\\h*//.*\\R)++)\\z");

  private ScriptNotes() {}

  /** What a variable is where it is declared. */
  public static InferredType typeOf(ScriptModel model, Variable variable) {
    return model.type(variable.declarations().get(0));
  }

  /** As in {@code $count: number} or {@code $tow(ship: Ship): boolean}. */
  public static String declaration(String name, InferredType type) {
    return type.function()
        .map(
            function ->
                name + "(" + String.join(", ", parameters(function)) + ")" + result(function))
        .orElseGet(() -> name + ": " + TypeNames.spell(type));
  }

  public static List<String> parameters(ScriptFunction function) {
    List<AstNode> nodes = function.parameterNodes();
    return IntStream.range(0, nodes.size())
        .mapToObj(i -> nodes.get(i).toSource() + annotation(function.parameter(i)))
        .toList();
  }

  /** The end of a declaration. */
  public static String result(ScriptFunction function) {
    return function.result().isOnlyAbsent() ? "" : annotation(function.result());
  }

  private static String annotation(InferredType type) {
    return type.isKnown() ? ": " + TypeNames.spell(type) : "";
  }

  /** The comment on the lines above a function, in Markdown. */
  public static String comment(ScriptFunction function) {
    Script script = function.script();
    int line = script.source().lineStart(Ast.span(function.node()).start());
    Matcher found =
        COMMENT_ABOVE
            .matcher(script.source().text())
            .region(Math.max(0, line - LONGEST_COMMENT), line);
    return found.find()
        ? MarkdownEscape.text(
            found.group().replaceAll("(?m)\\*+/|^\\h*(//+|/?\\*+(?!/))\\h?", "").strip())
        : "";
  }
}
