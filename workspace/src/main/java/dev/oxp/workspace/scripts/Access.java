package dev.oxp.workspace.scripts;

import dev.oxp.dsl.text.Span;
import java.util.Optional;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.StringLiteral;

/**
 * A member reached by its name: {@code a.b} or {@code a["b"]}.
 *
 * @param label the node that spells the name
 */
public record Access(AstNode node, AstNode target, AstNode label, String name, Use use) {
  public static Optional<Access> of(AstNode expression) {
    AstNode node = Ast.bare(expression);
    if (node instanceof PropertyGet get) {
      return Optional.of(
          new Access(
              get,
              get.getTarget(),
              get.getProperty(),
              get.getProperty().getIdentifier(),
              Use.of(get)));
    }
    return node instanceof ElementGet get && get.getElement() instanceof StringLiteral name
        ? Optional.of(new Access(get, get.getTarget(), name, name.getValue(), Use.of(get)))
        : Optional.empty();
  }

  public Span span() {
    return Ast.span(label);
  }
}
