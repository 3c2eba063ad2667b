package dev.oxp.ide.hover;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Syntax;
import dev.oxp.dsl.text.Source;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.ide.Nodes;
import dev.oxp.workspace.stories.StoryPhrases;
import java.util.List;
import java.util.Optional;

/** What the grammar says of a story's words, and what a story says of its own names. */
public final class StoryNotes {
  private static final int MOST_LINES = 12;

  private StoryNotes() {}

  /** How a form is written, and what it does, in Markdown. */
  public static String of(Form form) {
    return MarkdownEscape.paragraphs(
        form.pattern() instanceof Syntax.Operand || form.pattern().words().findAny().isEmpty()
            ? ""
            : MarkdownEscape.code(form.syntax()),
        form.meaning());
  }

  /** A number or a text is described by the line that it is in. */
  static Optional<Hover> at(FileView view, int offset) {
    return Lists.reverse(Nodes.phrasesAt(view, offset)).stream()
        .filter(phrase -> !phrase.wording().isEmpty() && !phrase.is(Form.TRUTH))
        .findFirst()
        .flatMap(
            phrase ->
                Optional.of(StoryPhrases.heading(view.source(), phrase))
                    .filter(heading -> heading.touches(offset))
                    .map(heading -> new Hover(heading, of(phrase.form()))));
  }

  /** The main lines of what is declared at a place; empty outside a story. */
  static String ofDeclaration(Location name) {
    Source source = name.view().source();
    return Nodes.phrasesAt(name.view(), name.span().start()).stream()
        .filter(phrase -> !phrase.name().isEmpty())
        .reduce((outer, inner) -> inner)
        .map(
            line -> {
              List<Phrase> lines =
                  line.form().block().isEmpty()
                      ? List.of(line)
                      : line.lines().stream().filter(inner -> !inner.is(Form.BRIEFING)).toList();
              return lines.stream()
                  .limit(MOST_LINES)
                  .map(inner -> "- " + MarkdownEscape.code(StoryPhrases.spell(source, inner)))
                  .collect(
                      joining(
                          "\n",
                          "",
                          lines.size() > MOST_LINES
                              ? "\n- and " + (lines.size() - MOST_LINES) + " more"
                              : ""));
            })
        .orElse("");
  }
}
