package dev.oxp.simulation.legacy;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.journal.ScriptLine;
import java.util.List;
import java.util.Optional;

/**
 * One command as it is carried out.
 *
 * @param argument after expansion
 * @param script the name of what is running, which has its own local variables
 * @param actor the ship that carries out an AI method
 * @param subject the ship that awards go to; most are lost unless it is the player's
 */
record Invocation(
    String method,
    String argument,
    String script,
    Ship actor,
    Ship subject,
    Optional<ScriptLine> place) {
  /** A fault for which the game logs a script error, and goes on to the next command. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String why) {
      super(why, null, false, false);
    }
  }

  /** What the game does with a command, but we cannot. */
  static final class NotModelled extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotModelled() {
      super(null, null, false, false);
    }
  }

  static List<String> split(String text) {
    return Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(text);
  }

  List<String> words() {
    return split(argument);
  }

  List<String> words(int count) {
    if (words().size() != count) {
      throw new Refusal("it takes " + count + " words");
    }
    return words();
  }

  /** The first word, and all the others as one. */
  List<String> headAndRest() {
    List<String> words = words();
    if (words.size() < 2) {
      throw new Refusal("it takes at least 2 words");
    }
    return List.of(words.get(0), String.join(" ", words.subList(1, words.size())));
  }

  int integer() {
    return (int) Numerals.integer(argument);
  }

  double real() {
    return Numerals.real(argument);
  }
}
