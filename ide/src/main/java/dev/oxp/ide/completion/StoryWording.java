package dev.oxp.ide.completion;

import com.google.common.collect.Lists;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Syntax;
import dev.oxp.ide.hover.StoryNotes;
import dev.oxp.ide.syntax.FileSyntax;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns the grammar of stories into the lines and the runs of words that completion proposes. */
final class StoryWording {
  /** What stands in an operand's place until the author types over it. */
  private static final Map<Form, String> EXAMPLES =
      Map.of(
          Form.CARGO, "5 tons of food",
          Form.GOODS, "100 credits",
          Form.TIME, "2 days",
          Form.AMOUNT, "1",
          Form.NUMBER, "2",
          Form.VALUE, "0");

  private StoryWording() {}

  /** Each way to write a line with only what it needs. None for a line that starts with a name. */
  static Stream<Candidate> lines(Form form) {
    if (form == Form.OBJECTIVE) {
      return Form.GOAL.members().stream().flatMap(StoryWording::lines);
    } else if (form == Form.CHOSEN_PLACE) {
      return Stream.of(
          new Candidate(
              "place …: …",
              Proposal.Kind.KEYWORD,
              form.syntax(),
              form.meaning(),
              1,
              "place ${1:place_name}: ${2:an anarchy} ${3:2 to 4} jumps away"));
    }
    return spellings(form.pattern()).stream()
        .filter(parts -> parts.get(0) instanceof Syntax.Word)
        .map(parts -> line(form, parts));
  }

  private static List<List<Syntax>> spellings(Syntax syntax) {
    if (syntax instanceof Syntax.Sequence sequence) {
      return Lists.cartesianProduct(sequence.parts().stream().map(StoryWording::spellings).toList())
          .stream()
          .map(parts -> parts.stream().flatMap(List::stream).toList())
          .toList();
    } else if (syntax instanceof Syntax.Alternatives choice) {
      // The plural will do for a word that can be either.
      return choice.options().stream()
          .filter(option -> !choice.options().contains(new Syntax.Word(option.spell() + "s")))
          .flatMap(option -> spellings(option).stream())
          .toList();
    } else if (syntax instanceof Syntax.Repetition repetition) {
      return repetition.mayBeAbsent() ? List.of(List.of()) : spellings(repetition.part());
    }
    return List.of(List.of(syntax));
  }

  private static Candidate line(Form form, List<Syntax> parts) {
    StringBuilder label = new StringBuilder();
    StringBuilder snippet = new StringBuilder();
    int stops = 0;
    for (Syntax part : parts) {
      String space = label.isEmpty() || part.equals(new Syntax.Word(":")) ? "" : " ";
      label.append(space).append(part instanceof Syntax.Word word ? word.text() : "…");
      snippet
          .append(space)
          .append(
              part instanceof Syntax.Operand operand
                  ? stop(operand.form(), ++stops)
                  : part.spell());
    }
    if (form.needsBlock()) {
      String first =
          switch (form) {
            case SCREEN -> "text: \"$0\"";
            case SHIP -> "type: $0";
            case TALK -> "say \"$0\"";
            default -> "$0";
          };
      snippet.append(' ').append(FileSyntax.MISSION.dictionary(List.of(first)));
    }
    return new Candidate(
        label.toString(),
        Proposal.Kind.KEYWORD,
        form.syntax(),
        form.meaning(),
        1,
        snippet.toString());
  }

  private static String stop(Form operand, int number) {
    return operand == Form.TEXT
        ? "\"$" + number + "\""
        : "${"
            + number
            + ":"
            + EXAMPLES.getOrDefault(operand, operand.noun().replace(' ', '_'))
            + "}";
  }

  /** A word in the middle of a line, with those that have to follow it: {@code at least}. */
  static Stream<Candidate> runs(String word, Form form) {
    List<Form> rivals =
        Stream.of(Form.TEST, Form.EVENT)
            .map(Form::members)
            .filter(
                group ->
                    group.contains(form) && form.pattern().words().limit(1).anyMatch(word::equals))
            .findFirst()
            .orElse(List.of(form));
    List<Candidate> runs =
        rivals.stream()
            .flatMap(each -> runsIn(each, word, rivals.size() > 1).map(run -> candidate(run, each)))
            .toList();
    return runs.isEmpty() ? Stream.of(candidate(word, form)) : runs.stream();
  }

  private static Stream<String> runsIn(Form form, String word, boolean onlyAtStart) {
    Stream<Syntax> places =
        onlyAtStart || !form.wordings().isEmpty()
            ? Stream.of(form.pattern())
            : form.pattern().all().filter(Syntax.Sequence.class::isInstance);
    return places
        .flatMap(syntax -> spellings(syntax).stream())
        .map(
            parts ->
                parts.stream().takeWhile(Syntax.Word.class::isInstance).map(Syntax::spell).toList())
        .filter(words -> !words.isEmpty() && words.get(0).equals(word))
        .map(words -> String.join(" ", words).replace(" :", ":"));
  }

  private static Candidate candidate(String words, Form form) {
    return Candidate.of(words, Proposal.Kind.KEYWORD, "", StoryNotes.of(form), 1);
  }
}
