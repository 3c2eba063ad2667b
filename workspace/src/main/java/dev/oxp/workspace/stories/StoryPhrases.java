package dev.oxp.workspace.stories;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds a story's phrases by their places in the text, and the other way round. */
public final class StoryPhrases {
  private StoryPhrases() {}

  /** The phrases around an offset, from the story inwards. */
  public static List<Phrase> at(Story story, int offset) {
    List<Phrase> path = new ArrayList<>();
    Optional<Phrase> next = Optional.of(story.phrase());
    while (next.isPresent()) {
      path.add(next.get());
      next =
          next.get()
              .children()
              .filter(part -> part.span().touches(offset))
              .reduce((first, last) -> last);
    }
    return path;
  }

  /** A line without its block. */
  public static Span heading(Source source, Phrase line) {
    Span all = line.span();
    int operands =
        line.children()
            .filter(part -> !part.role().equals(Phrase.LINES))
            .mapToInt(part -> part.span().end())
            .max()
            .orElse(all.start());
    int end =
        operands
            + CharMatcher.anyOf("{\r\n").indexIn(source.text(new Span(operands, all.end())) + "{");
    return new Span(
        all.start(),
        all.start() + source.text(new Span(all.start(), end)).stripTrailing().length());
  }

  /** A line without its block, as written but on one line. */
  public static String spell(Source source, Phrase line) {
    return CharMatcher.whitespace().trimAndCollapseFrom(source.text(heading(source, line)), ' ');
  }

  /** The stage, ending or other line of the story itself that a phrase is, or is in. */
  public static Phrase top(Phrase phrase) {
    return phrase
        .parent()
        .filter(outer -> !outer.is(Form.STORY))
        .map(StoryPhrases::top)
        .orElse(phrase);
  }
}
