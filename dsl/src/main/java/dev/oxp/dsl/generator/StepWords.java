package dev.oxp.dsl.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.hash.Hashing;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.text.Numerals;
import java.util.stream.Stream;

/**
 * The words by which a saved game finds its step in a later version of a story. Saved games hold
 * the hashes, so what goes into one can never change.
 */
final class StepWords {
  private static final int DIGITS = 8;

  private StepWords() {}

  /** Of a step's own line, and of the lines that say what it shows or asks; not of what it does. */
  static String hash(Phrase step) {
    Stream<Phrase> lines =
        step.lines().stream().filter(unused -> !step.is(Form.OBJECTIVE) && !step.is(Form.SAY));
    String words = Stream.concat(Stream.of(step), lines).map(StepWords::of).collect(joining("\n"));
    return Hashing.sha256().hashString(words, UTF_8).toString().substring(0, DIGITS);
  }

  private static String of(Phrase phrase) {
    return phrase.wording()
        + (phrase.is(Form.DURATION) ? Numerals.format(phrase.number()) : phrase.string())
        + phrase
            .children()
            .filter(part -> !part.role().equals(Phrase.LINES))
            .map(StepWords::of)
            .collect(joining(",", "(", ")"));
  }
}
