package dev.oxp.dsl.story;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The names of the places in one version of a story, such as {@code stage hunt, screen 2}: a phrase
 * is counted among those of its form in its stage or ending. Saved games hold these names, so their
 * spelling can never change. story-saves.js follows them from one version to the next.
 */
public final class StepNames {
  private static final String AFTER = "after ";

  private final Map<Phrase, String> names = new HashMap<>();
  private final Map<String, Phrase> phrases = new HashMap<>();

  public StepNames(Story story) {
    Map<String, Integer> counts = new HashMap<>();
    for (Phrase part : story.phrase().lines()) {
      boolean isNamed = part.is(Form.STAGE) || part.is(Form.ENDING);
      String owner = isNamed ? part.form().noun() + " " + part.name() : "story";
      for (Phrase phrase : part.all().toList()) {
        String kind = owner + ", " + kind(phrase);
        String name =
            isNamed && phrase.equals(part)
                ? owner
                : kind + " " + counts.merge(kind, 1, Integer::sum);
        names.put(phrase, name);
        phrases.put(name, phrase);
      }
    }
  }

  private static String kind(Phrase phrase) {
    return phrase.is(Form.OBJECTIVE)
        ? phrase.get("goal").form().noun() + " objective"
        : phrase.form().noun();
  }

  public String of(Phrase phrase) {
    return names.getOrDefault(phrase, "story");
  }

  /** The place at which the story goes on once a step is over. */
  public String after(Phrase step) {
    return AFTER + of(step);
  }

  /** The phrase that a name of either kind is about. */
  public Optional<Phrase> find(String name) {
    return Optional.ofNullable(
        phrases.get(name.startsWith(AFTER) ? name.substring(AFTER.length()) : name));
  }
}
