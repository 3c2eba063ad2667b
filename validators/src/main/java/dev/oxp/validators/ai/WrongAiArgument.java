package dev.oxp.validators.ai;

import dev.oxp.dsl.model.Action;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.values.WrongType;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.schema.AiMethod;
import dev.oxp.workspace.schema.AiMethod.Argument;
import dev.oxp.workspace.schema.AiVocabulary;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.symbols.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

@RulePage(
    summary = "An action's argument is missing, not wanted, or of the wrong type.",
    why =
        """
        A method whose name ends in a colon takes an argument, and without one the game may crash.
        Any other method ignores what follows its name. A word where a number belongs is read as
        0.
        """,
    wrong =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { ATTACKED = ("markTargetForFines 100"); }; }
        """,
    right =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { ATTACKED = (markTargetForFines); }; }
        """)
public final class WrongAiArgument implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (AiStep step : file.machine().steps()) {
      step.method().ifPresent(method -> check(file, step, method));
    }
  }

  private static void check(FileCheck file, AiStep step, AiMethod method) {
    Action action = step.action();
    String name = Wording.code(step.name());
    Optional<Word> given = action.argument();
    Optional<Argument> wanted = method.argument().filter(unused -> step.name().endsWith(":"));
    if (wanted.isEmpty() && given.isPresent()) {
      Finding finding =
          file.warning(
              step.span(),
              name
                  + " takes no argument, so the game ignores "
                  + Wording.code(given.get().text())
                  + ".");
      boolean lostComma = AiVocabulary.method(given.get().text().split(" ")[0]).isPresent();
      if (!lostComma) {
        finding.replace(action, step.name());
      }
    } else if (wanted.isPresent() && given.isEmpty()) {
      file.report(
          wanted.get().optional() ? Severity.WARNING : Severity.ERROR,
          action.span(),
          name
              + " needs an argument, inside the same quotes. Without one it fails, and may crash"
              + " the game.");
    } else if (wanted.isPresent()) {
      checkType(file, step, wanted.get(), given.get());
    }
  }

  private static void checkType(FileCheck file, AiStep step, Argument wanted, Word given) {
    String takes = Wording.code(step.name()) + " takes ";
    String type = wanted.type();
    Text value = Values.text(given.text());
    if (type.equals("number") || type.equals("integer")) {
      SimpleType form = type.equals("number") ? SimpleType.NUMBER : SimpleType.INTEGER;
      (Values.number(value).isEmpty() ? Optional.of("0") : WrongType.misreading(value, form))
          .ifPresent(
              read ->
                  file.warning(
                      step.span(),
                      "%s%s. The game reads %s as %s."
                          .formatted(takes, form.describe(), Wording.code(given.text()), read)));
    } else if (type.equals("enum") && !wanted.choices().admits(given.text())) {
      List<String> values = wanted.choices().values();
      file.warning(
              step.span(),
              "%sa name such as `%s`, and the game does not know %s."
                  .formatted(takes, values.get(0), Wording.code(given.text())))
          .suggest(step.action(), given, Spelling.nearestOrLonger(given.text(), values));
    } else if (type.startsWith("words:")) {
      checkWords(file, step, List.of(type.substring("words:".length()).split(",")), value.words());
    }
  }

  private static void checkWords(
      FileCheck file, AiStep step, List<String> types, List<Word> words) {
    String takes = Wording.code(step.name()) + " takes ";
    if (words.size() != types.size()) {
      file.error(
          step.span(),
          "%s%d values with spaces between, not %d. The game logs an error and does nothing."
              .formatted(takes, types.size(), words.size()));
      return;
    }
    IntStream.range(0, types.size())
        .filter(i -> !types.get(i).equals("string"))
        .mapToObj(
            i ->
                types.get(i).equals("coordinate")
                    ? words.get(i).text().replaceFirst("^rand:", "")
                    : words.get(i).text())
        .filter(word -> Numerals.reals(word, 1).numbers().isEmpty())
        .findFirst()
        .ifPresent(
            word ->
                file.warning(
                    step.span(),
                    takes
                        + "a number where "
                        + Wording.code(word)
                        + " stands. The game reads it as 0."));
  }
}
