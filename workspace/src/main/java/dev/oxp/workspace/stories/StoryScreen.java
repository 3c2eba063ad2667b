package dev.oxp.workspace.stories;

import com.google.common.collect.Lists;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Placeholder;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Numerals;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a screen of a story shows. A name in braces is replaced by a value that it may have.
 *
 * @param source the {@code screen} or {@code briefing} line
 * @param text the phrase of its text
 */
public record StoryScreen(Phrase source, Phrase title, Phrase text, List<Phrase> choices) {
  private static final Map<String, String> SAMPLES =
      Map.of("commander", "Jameson", "reward", "100", "deadline", "2 days");

  /** The screens in a stage, an ending or a whole story. */
  public static List<StoryScreen> in(Phrase part) {
    return part.all()
        .filter(line -> line.is(Form.SCREEN))
        .flatMap(
            screen ->
                screen
                    .line(Form.SCREEN_TEXT)
                    .map(
                        text ->
                            new StoryScreen(
                                screen,
                                screen.get("text"),
                                text.get("text"),
                                StoryFlow.options(screen)))
                    .stream())
        .toList();
  }

  /** The briefing, unless the Bulletin Board lays it out. */
  public static Optional<StoryScreen> offer(Story story) {
    return story
        .fact(Form.BRIEFING)
        .filter(unused -> !story.isOnBoard())
        .flatMap(
            briefing ->
                story
                    .fact(Form.TITLE)
                    .map(
                        title ->
                            new StoryScreen(
                                briefing, title.get("text"), briefing.get("text"), List.of())));
  }

  /** The answers as the player may read them. */
  public List<String> answers(Story story) {
    return source.is(Form.BRIEFING)
        ? List.of("Accept", "Decline")
        : choices.stream().map(choice -> sample(choice.get("text"), story)).toList();
  }

  /** A text as the player may read it. */
  public static String sample(Phrase text, Story story) {
    StringBuilder shown = new StringBuilder(text.string());
    for (Placeholder each : Lists.reverse(Placeholder.in(text, story))) {
      String name = each.name().text();
      String value =
          each.declaration()
              .flatMap(line -> line.part("value"))
              .map(StoryScreen::sampleOf)
              .orElse(SAMPLES.getOrDefault(name, "Lave"));
      shown.replace(each.name().index() - 1, each.name().index() + name.length() + 1, value);
    }
    return shown.toString();
  }

  private static String sampleOf(Phrase value) {
    return switch (value.form()) {
      case TEXT -> value.string();
      case ONE_OF ->
          value
              .children()
              .map(Phrase::string)
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      case TRUTH -> value.wording();
      case RANDOM_NAME -> "Arexe";
      default ->
          Numerals.format(StoryAmounts.of(value).map(StoryAmounts.Bounds::most).orElse(100.0));
    };
  }
}
