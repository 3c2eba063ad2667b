package dev.oxp.validators.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.text.ExpandedText;
import dev.oxp.workspace.text.TextCode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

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
  private static final List<String> OPERATORS =
      List.of("cr", "dcr", "icr", "idcr", "precision", "multiply", "add");
  private static final Set<String> NEED_A_NUMBER = Set.of("multiply", "add");
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final int LAST_SYSTEM = 255;
  private static final int LAST_GALAXY = 7;

  @Override
  public void checkFile(FileCheck file) {
    for (ExpandedText passage : TextChecks.in(file)) {
      for (TextCode code : TextCode.in(passage.value())) {
        if (code instanceof TextCode.Percent percent) {
          checkPercent(file, passage, percent.word());
        } else if (code instanceof TextCode.Lookup lookup) {
          lookup.operators().forEach(operator -> checkOperator(file, passage, lookup, operator));
        }
      }
    }
  }

  private static void checkPercent(FileCheck file, ExpandedText passage, Word code) {
    String rest = passage.value().substring(code.index() + 2);
    switch (code.text()) {
      case "%J", "%G" -> checkSystem(file, passage, code, rest);
      case "%h", "%r" -> {
        boolean standsAlone = rest.isEmpty() || !Character.isLetterOrDigit(rest.charAt(0));
        // A script may have placeholders of its own.
        if (standsAlone
            && Scripts.of(file.workspace()).all().stream()
                .noneMatch(
                    script ->
                        !script.file().equals(file.file())
                            && script.source().text().contains(code.text()))) {
          TextChecks.report(
              file,
              Severity.WARNING,
              passage,
              code,
              "The game knows no code "
                  + Wording.code(code.text())
                  + ", so the player sees it as written.",
              Optional.of(code.text().toUpperCase(Locale.ROOT)));
        }
      }
      default -> {}
    }
  }

  private static void checkSystem(FileCheck file, ExpandedText passage, Word code, String rest) {
    boolean hasGalaxy = code.text().equals("%G");
    int needed = hasGalaxy ? 6 : 3;
    int count = Math.min(needed, rest.length() - DIGIT.trimLeadingFrom(rest).length());
    String digits = rest.substring(0, count);
    Word word = new Word(code.text() + digits, code.index());
    String fault;
    if (count < needed) {
      if (rest.startsWith("[", count)) {
        // The digits may come from the key, for a second expansion to read.
        return;
      }
      fault =
          hasGalaxy
              ? "needs six digits, three for the system and three for the galaxy"
              : "needs three digits";
    } else if (Integer.parseInt(digits.substring(0, 3)) > LAST_SYSTEM) {
      fault = "names a system above " + LAST_SYSTEM;
    } else if (hasGalaxy && Integer.parseInt(digits.substring(3)) > LAST_GALAXY) {
      fault = "names a galaxy above " + LAST_GALAXY;
    } else {
      return;
    }
    TextChecks.report(
        file,
        Severity.WARNING,
        passage,
        word,
        Wording.code(word.text()) + " " + fault + ", so the game logs it and shows it as written.",
        Optional.of("%J" + "0".repeat(needed - count) + digits)
            .filter(unused -> !hasGalaxy && count > 0 && count < needed));
  }

  private static void checkOperator(
      FileCheck file, ExpandedText passage, TextCode.Lookup lookup, Word operator) {
    List<String> parts = Splitter.on(':').limit(2).splitToList(operator.text());
    Word name = new Word(parts.get(0), operator.index());
    if (!OPERATORS.contains(name.text())) {
      String key = lookup.key().text();
      Optional<String> meant = Spelling.nearest(name.text(), OPERATORS.stream());
      // Brackets and bars are also how prose offers a choice.
      if (key.matches("\\S+_\\S+") || TextChecks.isDescription(file, key) || meant.isPresent()) {
        TextChecks.report(
            file,
            Severity.WARNING,
            passage,
            name,
            "There is no operator "
                + Wording.code(name.text())
                + ", so the game logs an error and leaves the value as it is.",
            meant);
      }
    } else if (NEED_A_NUMBER.contains(name.text())
        && (parts.size() < 2 || Numerals.reals(parts.get(1), 1).numbers().isEmpty())) {
      file.warning(
          passage.span(operator),
          Wording.code(name.text())
              + " needs a number after a colon, and without one the game uses 0.");
    }
  }
}
