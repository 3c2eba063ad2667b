package dev.oxp.workspace.diff;

import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.Comment;
import org.mozilla.javascript.ast.EmptyStatement;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.KeywordLiteral;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.RegExpLiteral;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.UpdateExpression;

/** A script's members, each by its syntax tree, so that layout and comments do not count. */
final class ScriptDetails {
  static final String MEMBER = "this.";
  private static final String REST = "other code";

  private ScriptDetails() {}

  static Map<String, Item.Detail> of(Script script) {
    Map<String, Item.Detail> details = new TreeMap<>();
    Set<AstNode> statements = new HashSet<>();
    for (Access member : script.topLevelMembers().toList()) {
      Ast.assigned(member.node())
          .ifPresent(
              value -> {
                details.put(MEMBER + member.name(), detail(script, value));
                if (value.getParent().getParent() instanceof ExpressionStatement statement) {
                  statements.add(statement);
                }
              });
    }
    details.put(
        REST,
        Item.Detail.digest(
            script
                .root()
                .filter(unused -> script.isWhole())
                .map(root -> outline(root, statements))
                .orElse(script.file().text())));
    return details;
  }

  /** The members that are given a function as the script loads. */
  static Stream<Access> functions(Script script) {
    return script
        .topLevelMembers()
        .filter(
            member ->
                Ast.assigned(member.node()).map(Ast::bare).orElse(null) instanceof FunctionNode);
  }

  private static Item.Detail detail(Script script, AstNode value) {
    if (value instanceof StringLiteral string) {
      return Item.Detail.of(string.getValue());
    }
    return value instanceof NumberLiteral || value instanceof KeywordLiteral
        ? new Item.Detail(
            outline(value, Set.of()), Optional.of(script.source().text(Ast.span(value))))
        : Item.Detail.digest(outline(value, Set.of()));
  }

  private static String outline(AstNode top, Set<AstNode> without) {
    StringBuilder outline = new StringBuilder();
    int base = top.depth();
    top.visit(
        node -> {
          if (node instanceof Comment || node instanceof EmptyStatement || without.contains(node)) {
            return false;
          }
          outline
              .append(node.depth() - base)
              .append(' ')
              .append(node.getType())
              .append(' ')
              .append(word(node))
              .append('\n');
          return true;
        });
    return outline.toString();
  }

  private static String word(AstNode node) {
    if (node instanceof Name name) {
      return name.getIdentifier();
    } else if (node instanceof StringLiteral string) {
      return string.getValue();
    } else if (node instanceof NumberLiteral number) {
      return String.valueOf(number.getNumber());
    } else if (node instanceof RegExpLiteral pattern) {
      return pattern.getValue() + "/" + pattern.getFlags();
    }
    return node instanceof UpdateExpression update && update.isPostfix() ? "postfix" : "";
  }
}
