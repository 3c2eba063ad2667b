package dev.oxp.ide.structure;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Nodes;
import dev.oxp.ide.syntax.FileSyntax;
import dev.oxp.workspace.stories.Stories;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A range of lines that can be folded, counted from 1. */
public record Fold(int first, int last, boolean isComment) {
  /** The folds of a file. A closing bracket's line stays visible. */
  public static List<Fold> in(FileView view) {
    Source source = view.source();
    List<Fold> folds = new ArrayList<>();
    for (Value value : Nodes.all(view)) {
      int last = source.line(value.span().end());
      folds.add(
          new Fold(source.line(value.getOffset()), value instanceof Text ? last : last - 1, false));
    }
    for (Story story : Stories.in(view.file())) {
      story
          .phrase()
          .all()
          .filter(phrase -> phrase.is(Form.TEXT) || !phrase.lines().isEmpty())
          .forEach(
              phrase ->
                  folds.add(
                      new Fold(
                          source.line(phrase.span().start()),
                          source.line(phrase.span().end()) - (phrase.is(Form.TEXT) ? 0 : 1),
                          false)));
    }
    List<SyntaxToken> tokens =
        view.root().isEmpty() ? List.of() : FileSyntax.of(view.file()).tokens(source.text());
    for (SyntaxToken comment : tokens) {
      int start = comment.span().start();
      if (comment.kind() == SyntaxToken.Kind.COMMENT
          && source.text(new Span(source.lineStart(start), start)).isBlank()) {
        Fold previous = folds.get(folds.size() - 1);
        boolean continues = previous.isComment && previous.last == source.line(start) - 1;
        folds.add(
            new Fold(
                continues ? folds.remove(folds.size() - 1).first : source.line(start),
                source.line(comment.span().end()),
                true));
      }
    }
    return folds.stream()
        .filter(fold -> fold.first < fold.last)
        .sorted(Comparator.comparingInt(Fold::first))
        .toList();
  }
}
