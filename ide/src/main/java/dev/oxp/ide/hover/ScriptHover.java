package dev.oxp.ide.hover;

import dev.oxp.ide.FileView;
import dev.oxp.ide.names.Occurrence;
import dev.oxp.ide.names.Symbol;
import dev.oxp.workspace.inference.ApiNames;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.OwnMember;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.scripts.Script;
import java.util.Optional;
import org.mozilla.javascript.ast.AstNode;

/** Describes a variable, a member or a name of the API. */
final class ScriptHover {
  private ScriptHover() {}

  static Optional<String> of(Occurrence occurrence) {
    Symbol symbol = occurrence.symbol();
    FileView view = occurrence.view();
    if (symbol instanceof Symbol.Api api) {
      return Optional.of(ApiNotes.page(api));
    } else if (symbol instanceof Symbol.Member member) {
      return word(occurrence)
          .flatMap(label -> ApiNames.at(ScriptModel.of(view.workspace(), view.file()), label))
          .map(ApiNotes::page)
          .or(() -> member.in(view.workspace()).map(ScriptHover::describe));
    }
    return symbol instanceof Symbol.Local || symbol instanceof Symbol.Global
        ? word(occurrence)
            .map(
                name ->
                    describe(
                        symbol.name(),
                        ScriptModel.of(view.workspace(), view.file()).type(name),
                        ""))
        : Optional.empty();
  }

  private static Optional<AstNode> word(Occurrence occurrence) {
    return Optional.of(occurrence.view().file())
        .filter(file -> file.isScript())
        .flatMap(file -> Script.of(file).wordFrom(occurrence.span().start()));
  }

  private static String describe(OwnMember member) {
    return describe(
        member.name(),
        member.type(),
        "In " + MarkdownEscape.code(member.owners().get(0).script().file().path()) + ".");
  }

  private static String describe(String name, InferredType type, String place) {
    return MarkdownEscape.paragraphs(
        MarkdownEscape.script(ScriptNotes.declaration(name, type)),
        type.function().map(ScriptNotes::comment).orElse(""),
        place);
  }
}
