package dev.oxp.validators.text;

import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.text.ExpandedText;
import dev.oxp.workspace.text.TextCode;
import dev.oxp.workspace.text.TextCode.Operator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

@RulePage(
    summary = "A `%` code or a `|` operator in a text is not one that the game knows.",
    why =
        """
        The codes are `%H` (this system), `%I` (its adjective), `%N` and `%R` (random names), `%J007`
        (system 7 of this galaxy) and `%G007002` (system 7 of galaxy 2, from Oolite 1.88). The game shows
        any other as written. The operators, as in `[fee|cr]`, are `cr`, `dcr`, `icr` and `idcr`, and, with
        a number after a colon, `precision`, `multiply` and `add`. The game logs any other and skips it.
        """,
    wrong =
        """
        //- Config/missiontext.plist
        { tug_briefing = "Tow the wreck to %J7."; }
        """,
    right =
        """
        //- Config/missiontext.plist
        { tug_briefing = "Tow the wreck to %J007."; }
        """)
public final class InvalidTextCode implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (ExpandedText expanded : TextChecks.in(file)) {
      for (TextCode code : TextCode.in(expanded.value())) {
        if (code instanceof TextCode.Percent percent && "hr".indexOf(percent.letter()) >= 0) {
          checkLowerCase(file, expanded, new Word("%" + percent.letter(), code.index()));
        } else if (code instanceof TextCode.SystemName name && !name.isValid()) {
          checkSystem(file, expanded, name);
        } else if (code instanceof TextCode.Lookup lookup && lookup.isInnermost()) {
          lookup.operations().forEach(each -> checkOperator(file, expanded, lookup, each));
        }
      }
    }
  }

  private static void checkLowerCase(FileCheck file, ExpandedText expanded, Word code) {
    String rest = expanded.value().substring(code.index() + 2);
    boolean standsAlone = rest.isEmpty() || !Character.isLetterOrDigit(rest.charAt(0));
    // A script may have placeholders of its own.
    if (standsAlone
        && file.scripts().all().stream()
            .noneMatch(
                script ->
                    !script.file().equals(file.file())
                        && script.source().text().contains(code.text()))) {
      TextChecks.report(
          file,
          Severity.WARNING,
          expanded,
          code,
          "The game knows no code "
              + Wording.code(code.text())
              + ", so the player sees it as written.",
          Optional.of(code.text().toUpperCase(Locale.ROOT)));
    }
  }

  private static void checkSystem(FileCheck file, ExpandedText expanded, TextCode.SystemName code) {
    int missing = code.missingDigits();
    Word word = new Word((code.hasGalaxy() ? "%G" : "%J") + code.digits(), code.index());
    String fault;
    if (missing == 0) {
      fault =
          code.system() >= Galaxy.SIZE
              ? "names a system above " + (Galaxy.SIZE - 1)
              : "names a galaxy above " + (Galaxy.COUNT - 1);
    } else if (expanded.value().startsWith("[", word.index() + word.text().length())) {
      // The digits may come from a [key] that is expanded first.
      return;
    } else {
      fault =
          code.hasGalaxy()
              ? "needs six digits, three for the system and three for the galaxy"
              : "needs three digits";
    }
    TextChecks.report(
        file,
        Severity.WARNING,
        expanded,
        word,
        Wording.code(word.text()) + " " + fault + ", so the game logs it and shows it as written.",
        Optional.of("%J" + "0".repeat(missing) + code.digits())
            .filter(unused -> !code.hasGalaxy() && missing > 0 && !code.digits().isEmpty()));
  }

  private static void checkOperator(
      FileCheck file, ExpandedText expanded, TextCode.Lookup lookup, TextCode.Operation operation) {
    Word name = operation.name();
    Operator operator = operation.operator().orElse(null);
    if (operator == null) {
      String key = lookup.key().text();
      Optional<String> meant =
          Spelling.nearest(name.text(), Stream.of(Operator.values()).map(Operator::word));
      // Brackets and bars are also how prose offers a choice.
      if (key.matches("\\S+_\\S+") || TextChecks.isDescription(file, key) || meant.isPresent()) {
        TextChecks.report(
            file,
            Severity.WARNING,
            expanded,
            name,
            "There is no operator "
                + Wording.code(name.text())
                + ", so the game logs an error and leaves the value as it is.",
            meant);
      }
    } else if ((operator == Operator.MULTIPLY || operator == Operator.ADD)
        && Numerals.reals(operation.parameter(), 1).numbers().isEmpty()) {
      file.warning(
          expanded.span(operation.word()),
          Wording.code(name.text())
              + " needs a number after a colon, and without one the game uses 0.");
    }
  }
}
