package dev.oxp.ide.hover;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.schema.Key;
import java.util.List;
import java.util.stream.Stream;

/** What a schema says of a key, in Markdown. */
public final class KeyNotes {
  private static final int MOST_WORDS = 20;

  private KeyNotes() {}

  public static String of(Key key) {
    List<String> words = key.choices().values().stream().filter(word -> !word.isEmpty()).toList();
    String facts =
        Stream.of(
                "Value: "
                    + (words.isEmpty() || words.size() > MOST_WORDS
                        ? key.type().describe()
                        : Wording.series(words, "or"))
                    + key.unit().map(unit -> ", in " + unit).orElse(""),
                key.range().describe().isEmpty()
                    ? ""
                    : "Range: "
                        + key.range().describe()
                        + key.range()
                            .outside()
                            .map(outside -> "; beyond that the game " + outside)
                            .orElse(""),
                key.required()
                    ? "Required"
                    : key.byDefault().doc().map(value -> "Default: " + value).orElse(""),
                key.only().map(kind -> "Read only for a " + kind).orElse(""),
                key.reader().equals(Key.THE_GAME)
                    ? "Versions: " + key.since().orElse(Facts.OLDEST) + " to " + Facts.NEWEST
                    : "Read by " + key.reader())
            .filter(fact -> !fact.isEmpty())
            .map(fact -> "- " + fact)
            .collect(joining("\n"));
    return MarkdownEscape.paragraphs(
        key.doc(),
        key.deprecated().map(advice -> "**Deprecated.** " + advice).orElse(""),
        key.ignored().map(advice -> "**Ignored.** " + advice).orElse(facts));
  }
}
