package dev.oxp.ide.actions;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.syntax.FileSyntax;
import dev.oxp.ide.syntax.Snippet;
import java.util.List;
import java.util.Optional;

/** Adds entries to a dictionary, in the layout of its file. */
final class Insertion {
  private Insertion() {}

  /** The edits that add entries at the end. There are none if the dictionary is not closed. */
  static Optional<List<Edit>> atEnd(FileView view, Dictionary dictionary, String entries) {
    Source source = view.source();
    FileSyntax syntax = FileSyntax.of(view.file());
    String outer = Snippet.indentation(source, dictionary.getOffset());
    if (source.text(dictionary.span()).endsWith("/>")) {
      return Optional.of(
          List.of(
              new Edit(
                  dictionary.span(),
                  Snippet.laidOut(syntax.dictionary(List.of(entries)), source, outer))));
    }
    List<SyntaxToken> tokens =
        syntax.tokens(source.text()).stream()
            .filter(
                token ->
                    dictionary.span().contains(token.span())
                        && token.kind() != SyntaxToken.Kind.COMMENT)
            .toList();
    if (tokens.size() < 2
        || tokens.get(tokens.size() - 1).kind() != SyntaxToken.Kind.CLOSE_DICTIONARY) {
      return Optional.empty();
    }
    int closer = tokens.get(tokens.size() - 1).span().start();
    SyntaxToken last = tokens.get(tokens.size() - 2);
    int end = source.text().substring(0, closer).stripTrailing().length();
    String inner =
        dictionary.getEntries().stream()
            .map(Entry::getKey)
            .filter(key -> !source.onOneLine(dictionary.getOffset(), key.getOffset()))
            .findFirst()
            .map(key -> Snippet.indentation(source, key.getOffset()))
            .orElseGet(() -> outer + Snippet.laidOut("\t", source, ""));
    String text = Snippet.laidOut("\n" + entries, source, inner) + source.lineBreak() + outer;
    String terminator =
        tokens.size() > 2 && last.kind() != SyntaxToken.Kind.SEPARATOR ? syntax.terminator() : "";
    return Optional.of(
        terminator.isEmpty() || last.span().end() == end
            ? List.of(new Edit(new Span(end, closer), terminator + text))
            : List.of(
                Edit.insert(last.span().end(), terminator), new Edit(new Span(end, closer), text)));
  }
}
