package dev.oxp.validators;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Syntax;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Makes docs/reference/stories.md from the grammar. */
final class StoryReference {
  private static final String INTRODUCTION =
      """
      # The lines of a story

      [Stories](../stories.md) says how they fit together. A word in capitals stands for one of the [parts](#parts). Square brackets
      hold what may be left out, a bar stands between alternatives, and `...` marks what may be repeated.
      """;

  private final Set<Form> listed = new HashSet<>();

  private StoryReference() {}

  static String page() {
    StoryReference page = new StoryReference();
    return INTRODUCTION
        + page.lines("In a story", Form.STORY, Form.STORY_LINE, Form.OUTCOME)
        + page.lines("In a ship", Form.SHIP_LINE)
        + page.lines("Objectives", Form.GOAL)
        + page.lines("Effects", Form.EFFECT)
        + page.lines("Other steps", Form.STEP)
        + page.lines("Screens and talk", Form.SCREEN_LINE, Form.SAY)
        + page.lines("Events", Form.EVENT)
        + page.lines("Tests", Form.TEST)
        + page.parts();
  }

  private String lines(String title, Form... groups) {
    return "\n## "
        + title
        + "\n\n| Written | Meaning |\n|---|---|\n"
        + Stream.of(groups)
            .flatMap(group -> group.members().stream())
            .filter(listed::add)
            .map(form -> "| " + syntax(form) + " | " + form.meaning() + " |\n")
            .collect(joining());
  }

  private String parts() {
    List<Form> blocks = Stream.of(Form.values()).flatMap(form -> form.block().stream()).toList();
    return "\n## Parts\n\n| Part | Written | Meaning |\n|---|---|---|\n"
        + Stream.of(Form.values())
            .filter(form -> !listed.contains(form) && !blocks.contains(form) && form != Form.EFFECT)
            .map(form -> "| %s | %s | %s |\n".formatted(form.name(), written(form), form.meaning()))
            .collect(joining());
  }

  private String written(Form form) {
    if (form.pattern().all().anyMatch(Syntax.Terminal.class::isInstance)) {
      return "A "
          + form.syntax()
              .toLowerCase(Locale.ROOT)
              .replace(" | ", " or a ")
              .replace("string", "text in quotes");
    }
    return listed.containsAll(form.members()) ? "See above" : syntax(form);
  }

  private static String syntax(Form form) {
    return "`" + form.syntax().replace("|", "\\|") + "`";
  }
}
