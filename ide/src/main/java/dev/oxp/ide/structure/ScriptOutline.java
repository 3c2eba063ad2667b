package dev.oxp.ide.structure;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Span;
import dev.oxp.ide.structure.OutlineItem.Kind;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.VariableInitializer;

/** A script's outline: what it defines as it is loaded, and every function that has a name. */
record ScriptOutline(Script script) {
  List<OutlineItem> items() {
    return script.root().map(this::inside).orElse(List.of());
  }

  private List<OutlineItem> inside(AstNode parent) {
    List<OutlineItem> items = new ArrayList<>();
    parent.visit(
        node -> {
          Optional<OutlineItem> item = node.equals(parent) ? Optional.empty() : of(node);
          item.ifPresent(items::add);
          return item.isEmpty();
        });
    return items;
  }

  private Optional<OutlineItem> of(AstNode node) {
    if (node instanceof FunctionNode function && function.getFunctionName() != null) {
      return item(node, function.getFunctionName(), function, false);
    } else if (node instanceof VariableInitializer variable
        && variable.getTarget() instanceof Name name) {
      return item(
          node,
          name,
          Optional.ofNullable(variable.getInitializer()).orElse(name),
          Ast.runsAtLoad(node));
    } else if (node instanceof ObjectProperty field) {
      return item(node, field.getKey(), field.getValue(), false);
    }
    return node instanceof Assignment assignment
        ? Access.of(assignment.getLeft())
            .flatMap(
                it -> item(node, it.label(), assignment.getRight(), script.isTopLevelMember(it)))
        : Optional.empty();
  }

  private Optional<OutlineItem> item(
      AstNode whole, AstNode label, AstNode given, boolean isOfScript) {
    AstNode value = Ast.bare(given);
    String name = Ast.text(label, script.source()).getValue();
    if (name.isBlank() || !(isOfScript || value instanceof FunctionNode)) {
      return Optional.empty();
    }
    String detail =
        value instanceof StringLiteral string
            ? string.getValue().lines().findFirst().orElse("")
            : "";
    Kind kind = Kind.VALUE;
    if (value instanceof FunctionNode function) {
      detail =
          function.getParams().stream().map(AstNode::toSource).collect(joining(", ", "(", ")"));
      kind = whole instanceof Assignment && Api.isHandler(name) ? Kind.MESSAGE : Kind.FUNCTION;
    }
    Span nameSpan = Ast.span(label);
    Span span =
        new Span(
            Math.min(Ast.span(whole).start(), nameSpan.start()),
            Math.max(Ast.span(value).end(), nameSpan.end()));
    return Optional.of(new OutlineItem(name, detail, kind, span, nameSpan, inside(value)));
  }
}
