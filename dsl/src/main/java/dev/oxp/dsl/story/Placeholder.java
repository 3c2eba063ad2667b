package dev.oxp.dsl.story;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A name in braces in a story's text, for which its value is shown. Braces around anything else are
 * plain text.
 *
 * @param name the name, and where it starts in the text
 * @param declaration the line of its place or variable; none for one of {@link #BUILT_IN}
 */
public record Placeholder(Text text, Word name, Optional<Phrase> declaration) {
  public static final List<String> BUILT_IN = List.of("commander", "home", "reward", "deadline");

  private static final Pattern BRACED = Pattern.compile("\\{(\\w++)}");

  /** Those of a phrase of the form {@code TEXT}, in order. */
  public static List<Placeholder> in(Phrase phrase, Story story) {
    Text text = (Text) phrase.value().orElseThrow();
    return BRACED
        .matcher(text.getValue())
        .results()
        .map(
            found ->
                new Placeholder(
                    text,
                    new Word(found.group(1), found.start(1)),
                    story
                        .declaration(Form.VARIABLE_NAME, found.group(1))
                        .or(() -> story.declaration(Form.PLACE_NAME, found.group(1)))))
        .filter(each -> each.declaration.isPresent() || BUILT_IN.contains(each.name.text()))
        .toList();
  }
}
