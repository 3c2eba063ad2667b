package dev.oxp.migration.scripts;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.migration.kind.Rewrite;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.javascript.Node;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.KeywordLiteral;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NewExpression;
import org.mozilla.javascript.ast.ParenthesizedExpression;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.SwitchCase;

/** One script that a migration is looking at: its text, its model, and where proposals go. */
final class ScriptEditor {
  private static final Pattern WORD = Pattern.compile("[\\w$]+");

  private final Workspace workspace;
  private final Script script;
  private final ProposedRewrites proposal;
  private final Set<String> takenNames = new HashSet<>();

  private ScriptEditor(Workspace workspace, Script script, ProposedRewrites proposal) {
    this.workspace = workspace;
    this.script = script;
    this.proposal = proposal;
  }

  /** The scripts of a pack that parse. The game runs no other, and its errors come first. */
  static Stream<ScriptEditor> in(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    return pack.files().stream()
        .filter(file -> file.isScript() && !file.isTest())
        .map(Script::of)
        .filter(script -> script.root().isPresent() && script.isWhole())
        .map(script -> new ScriptEditor(workspace, script, proposal));
  }

  Script script() {
    return script;
  }

  ScriptModel model() {
    return ScriptModel.of(workspace, script.file());
  }

  Source source() {
    return script.source();
  }

  String text(AstNode node) {
    return source().text(Ast.span(node));
  }

  /** An expression's text, in a form that a dot may follow. */
  String operand(AstNode node) {
    boolean bindsTightly =
        node instanceof Name
            || node instanceof PropertyGet
            || node instanceof ElementGet
            || node instanceof KeywordLiteral
            || node instanceof ArrayLiteral
            || node instanceof ParenthesizedExpression
            || (node instanceof FunctionCall && !(node instanceof NewExpression));
    return bindsTightly ? text(node) : "(" + text(node) + ")";
  }

  /** The white space that the line at an offset starts with. */
  String indentAt(int offset) {
    String line = source().text(new Span(source().lineStart(offset), source().lineEnd(offset)));
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** What puts a statement in front of a node, as the node stands: on a line of its own, or not. */
  String breakBefore(int offset) {
    String indent = indentAt(offset);
    return source().lineStart(offset) + indent.length() == offset ? "\n" + indent : " ";
  }

  /** The edits that make some statements the first of a body, which gets braces if it has none. */
  List<Edit> prepend(AstNode body, String statements) {
    Span span = Ast.span(body);
    if (source().text().charAt(span.start()) != '{') {
      return List.of(
          Edit.insert(span.start(), "{ " + statements + " "), Edit.insert(span.end(), " }"));
    }
    for (Node child : body) {
      if (child instanceof AstNode first && !isDirective(first)) {
        int start = first.getAbsolutePosition();
        return List.of(Edit.insert(start, statements + breakBefore(start)));
      }
    }
    return List.of(Edit.insert(span.end() - 1, statements + " "));
  }

  private static boolean isDirective(AstNode statement) {
    return statement instanceof ExpressionStatement line
        && line.getExpression() instanceof StringLiteral;
  }

  /** Whether another statement can stand beside this one without braces round both. */
  static boolean isInABlock(AstNode statement) {
    AstNode parent = statement.getParent();
    return parent instanceof AstRoot
        || parent instanceof SwitchCase
        || parent.getType() == Token.BLOCK;
  }

  static List<AstNode> within(AstNode node) {
    List<AstNode> all = new ArrayList<>();
    node.visit(all::add);
    return all;
  }

  /** A variable's name that means nothing else in the function of a node, nor will. */
  String freshName(String wish, AstNode place) {
    ScriptNode owner = place instanceof FunctionNode function ? function : Ast.owner(place);
    String code = owner instanceof AstRoot ? source().text() : text(owner);
    Set<String> words = WORD.matcher(code).results().map(MatchResult::group).collect(toSet());
    String name = wish;
    for (int n = 2;
        words.contains(name) || !takenNames.add(name + "@" + owner.getAbsolutePosition());
        n++) {
      name = wish + n;
    }
    return name;
  }

  /** Whether a variable of the script has the name of a global, at the place of a node. */
  boolean hides(String global, AstNode place) {
    return script.scopes().visibleAt(place).anyMatch(variable -> variable.name().equals(global));
  }

  Edit replace(AstNode node, String text) {
    return new Edit(Ast.span(node), text);
  }

  void propose(AstNode place, String title, Edit... edits) {
    propose(Ast.span(place), title, List.of(edits));
  }

  void propose(Span place, String title, List<Edit> edits) {
    proposal.edit(script.file(), place, title, ScriptComments.keptBy(edits, script));
  }

  /** For code that failed or did nothing, and will now run. */
  void mend(Span place, String title, List<Edit> edits) {
    proposal.add(
        new Rewrite(
                title,
                Optional.of(script.file()),
                place,
                List.of(FileChange.edit(script.file(), ScriptComments.keptBy(edits, script))))
            .changingPlay());
  }

  void leave(AstNode place, String reason) {
    proposal.leave(script.file(), Ast.span(place), reason);
  }
}
