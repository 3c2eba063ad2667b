package dev.oxp.ide.names;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.ide.Nodes;
import dev.oxp.ide.RefusedException;
import dev.oxp.workspace.scripts.Script;
import java.util.Optional;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.PropertyGet;

/** Writes a symbol's new name in one place, with the quotes that it needs there. */
final class NameEdit {
  private NameEdit() {}

  /** Empty if the place has the name in binary, or spelt with an escape. */
  static Optional<Edit> of(Symbol symbol, Location place, String name) {
    FileView view = place.view();
    Span span = place.span();
    String written = view.source().text().isEmpty() ? "" : view.source().text(span);
    if (written.isEmpty() || CharMatcher.anyOf("\"'\\&<").matchesAnyOf(written)) {
      return Optional.empty();
    }
    String value =
        symbol instanceof Symbol.File
            ? written.substring(0, written.lastIndexOf('/') + 1) + name
            : name;
    if (view.file().isModel() && value.contains(" ")) {
      throw new RefusedException(
          "A model names this file, and cannot name one with a space in it.");
    }
    Optional<Edit> respelt =
        view.file().isScript()
            ? Script.of(view.file()).at(span).flatMap(node -> inScript(view, node, span, value))
            : Nodes.inStory(view, span.start())
                .or(() -> Nodes.innermost(view, span.start()))
                .filter(node -> node instanceof Text && node.span().equals(span))
                .flatMap(bare -> view.file().plist().rewrite((Text) bare, value));
    return Optional.of(respelt.orElse(new Edit(span, value)));
  }

  private static Optional<Edit> inScript(FileView view, AstNode node, Span span, String value) {
    // In `var {a} = b`, one word is both the key and the variable.
    ObjectProperty field =
        node instanceof ObjectProperty itself
            ? itself
            : node.getParent() instanceof ObjectProperty parent ? parent : null;
    if (field != null
        && !field.isMethod()
        && field.getValue().getAbsolutePosition() == field.getKey().getAbsolutePosition()) {
      return Optional.of(new Edit(span, view.source().text(span) + ": " + value));
    } else if (!(node instanceof Name) || NewName.isIdentifier(value)) {
      return Optional.empty();
    }
    return Optional.of(
        node.getParent() instanceof PropertyGet get
            ? new Edit(
                new Span(get.getAbsolutePosition() + get.getOperatorPosition(), span.end()),
                "[\"" + value + "\"]")
            : new Edit(span, '"' + value + '"'));
  }
}
