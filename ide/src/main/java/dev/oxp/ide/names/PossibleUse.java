package dev.oxp.ide.names;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.ide.Nodes;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds text in the author's files that equals a name, and may or may not refer to it. */
final class PossibleUse {
  private PossibleUse() {}

  static List<Location> of(Symbol symbol, Workspace workspace) {
    Pattern word = Pattern.compile("(?<![\\w$.-])" + Pattern.quote(symbol.name()) + "(?![\\w$-])");
    return FileView.all(workspace)
        .filter(FileView::isEditable)
        .flatMap(view -> in(view, symbol, word).map(span -> new Location(view, span)))
        .toList();
  }

  private static Stream<Span> in(FileView view, Symbol symbol, Pattern word) {
    if (view.file().isScript() && !Script.of(view.file()).isWhole()) {
      return Pattern.compile(symbol.name(), Pattern.LITERAL)
          .matcher(view.file().text())
          .results()
          .map(match -> Span.at(match.start()));
    }
    // In prose, a name such as "tug" is only a word.
    Stream<Span> spans =
        Nodes.texts(view)
            .filter(
                text ->
                    text.getValue().equals(symbol.name())
                        || (text.getValue().matches("\\w+: .*")
                            && word.matcher(text.getValue()).find()))
            .map(Text::span);
    if (symbol instanceof Symbol.Callback && view.file().isScript()) {
      spans =
          Stream.concat(
              spans,
              Script.of(view.file())
                  .nodes(org.mozilla.javascript.ast.Name.class)
                  .filter(name -> name.getIdentifier().equals(symbol.name()))
                  .map(Ast::span));
    }
    return spans.filter(
        span -> Occurrences.in(view).stream().noneMatch(known -> span.contains(known.span())));
  }
}
