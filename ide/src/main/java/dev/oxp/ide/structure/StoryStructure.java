package dev.oxp.ide.structure;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Nodes;
import dev.oxp.ide.syntax.FileSyntax;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryPhrases;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The outline and the coloured words of a file's stories. */
final class StoryStructure {
  private static final Map<Form, OutlineItem.Kind> LISTED =
      Map.of(
          Form.STORY, OutlineItem.Kind.THING,
          Form.SHIP, OutlineItem.Kind.THING,
          Form.STAGE, OutlineItem.Kind.STATE,
          Form.ENDING, OutlineItem.Kind.STATE,
          Form.VARIABLE, OutlineItem.Kind.VALUE,
          Form.CHOSEN_PLACE, OutlineItem.Kind.VALUE,
          Form.WHEN, OutlineItem.Kind.MESSAGE,
          Form.SCREEN, OutlineItem.Kind.DICTIONARY,
          Form.CHOICE, OutlineItem.Kind.FUNCTION,
          Form.SAY, OutlineItem.Kind.FUNCTION);

  private StoryStructure() {}

  static Stream<OutlineItem> outline(FileView view) {
    return Stories.in(view.file()).stream().flatMap(story -> items(view.source(), story.phrase()));
  }

  private static Stream<OutlineItem> items(Source source, Phrase line) {
    Stream<OutlineItem> inside = line.lines().stream().flatMap(inner -> items(source, inner));
    OutlineItem.Kind kind = LISTED.get(line.form());
    if (kind == null) {
      return inside;
    }
    Optional<Phrase> name = line.part("name");
    return Stream.of(
        new OutlineItem(
            name.map(Phrase::string).orElseGet(() -> StoryPhrases.spell(source, line)),
            name.isPresent() ? line.form().pattern().words().findFirst().orElseThrow() : "",
            kind,
            line.span(),
            name.map(Phrase::span).orElseGet(() -> StoryPhrases.heading(source, line)),
            inside.toList()));
  }

  /** No word is reserved, so only the reading of a whole line says which are the language's. */
  static Stream<Highlight> words(FileView view) {
    if (Stories.in(view.file()).isEmpty()) {
      return Stream.empty();
    }
    return FileSyntax.MISSION.tokens(view.source().text()).stream()
        .filter(token -> token.isScalar() && !token.isQuoted())
        .map(SyntaxToken::span)
        .flatMap(
            span ->
                Nodes.phrasesAt(view, span.start()).stream()
                    .reduce((outer, inner) -> inner)
                    .flatMap(phrase -> kindOf(view.source(), phrase, span))
                    .map(kind -> new Highlight(span, kind, Highlight.Mark.NONE))
                    .stream());
  }

  private static Optional<Highlight.Kind> kindOf(Source source, Phrase phrase, Span word) {
    if (phrase.is(Form.SYSTEM)) {
      return Optional.of(Highlight.Kind.CONSTANT);
    } else if (phrase.node().getWords().stream().noneMatch(source.text(word)::equalsIgnoreCase)
        || !StoryPhrases.heading(source, phrase).contains(word)) {
      return Optional.empty();
    } else if (phrase.form().isFact() && phrase.name().isEmpty()) {
      boolean isBeforeColon =
          !source.text(new Span(phrase.span().start(), word.start())).contains(":");
      return Optional.of(isBeforeColon ? Highlight.Kind.KEY : Highlight.Kind.KEYWORD);
    }
    return Optional.of(
        phrase.form().wordings().isEmpty() || phrase.is(Form.COMPARISON)
            ? Highlight.Kind.KEYWORD
            : Highlight.Kind.CONSTANT);
  }
}
