package dev.oxp.dsl.story;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How a {@link Form}, or a part of one, is written. */
public sealed interface Syntax {
  /** A keyword or a mark. */
  record Word(String text) implements Syntax {}

  /** Any token of one kind: WORD, STRING, NUMBER or DURATION. */
  record Terminal(String name) implements Syntax {}

  /** Another form. The role is empty among the members of a group. */
  record Operand(String role, Form form) implements Syntax {}

  record Sequence(List<Syntax> parts) implements Syntax {}

  record Alternatives(List<Syntax> options) implements Syntax {}

  record Repetition(Syntax part, boolean mayBeAbsent, boolean mayRepeat) implements Syntax {}

  /** This and all that is in it, without going into other forms. */
  default Stream<Syntax> all() {
    List<Syntax> inner = List.of();
    if (this instanceof Sequence sequence) {
      inner = sequence.parts;
    } else if (this instanceof Alternatives choice) {
      inner = choice.options;
    } else if (this instanceof Repetition repetition) {
      inner = List.of(repetition.part);
    }
    return Stream.concat(Stream.of(this), inner.stream().flatMap(Syntax::all));
  }

  default Stream<Operand> operands() {
    return all().filter(Operand.class::isInstance).map(Operand.class::cast);
  }

  default Stream<String> words() {
    return all().filter(Word.class::isInstance).map(word -> ((Word) word).text);
  }

  /** As a manual writes it: operands in capitals, and what may be left out in square brackets. */
  default String spell() {
    if (this instanceof Word word) {
      return word.text;
    } else if (this instanceof Terminal terminal) {
      return terminal.name;
    } else if (this instanceof Operand operand) {
      return operand.form.noun().toUpperCase(Locale.ROOT).replace(' ', '_');
    } else if (this instanceof Sequence sequence) {
      return sequence.parts.stream()
          .map(part -> part instanceof Alternatives ? "(" + part.spell() + ")" : part.spell())
          .collect(joining(" "))
          .replaceAll(" ([:%])", "$1");
    } else if (this instanceof Alternatives choice) {
      return choice.options.stream().map(Syntax::spell).collect(joining(" | "));
    }
    Repetition repetition = (Repetition) this;
    String part = repetition.part.spell();
    return (repetition.mayBeAbsent ? "[" + part + "]" : part) + (repetition.mayRepeat ? "..." : "");
  }
}
