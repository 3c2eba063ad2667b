package dev.oxp.validators.legacy;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.legacy.LegacyNames;
import dev.oxp.workspace.legacy.LegacyParameter;
import dev.oxp.workspace.legacy.LegacySignature;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

@RulePage(
    summary =
        "A legacy command's argument has the wrong number of words, or a word of the wrong kind.",
    why =
        """
        With too few or too many words, or a variable whose name starts with neither `mission_` nor
        `local_`, the game logs an error and skips the command. It reads a word where a number belongs
        as 0; a variable gives its value only in square brackets.

        A coordinate scheme is `abs`, or three letters: the origin and the direction of z, two of `w`
        (witchpoint), `p` (planet) and `s` (sun); then the unit, `m` (metres), `p` or `s` (radii), or `u`
        (the distance between the two). With any other, the ships appear at the witchpoint.
        """,
    wrong =
        """
        //- Config/script.plist
        { tug_escort = ("addShipsAt: police 2 ppm 0 0 5000"); }
        """,
    right =
        """
        //- Config/script.plist
        { tug_escort = ("addShipsAt: police 2 pwm 0 0 5000"); }
        """)
public final class WrongLegacyArgument implements Rule {
  private static final Pattern SCHEME = Pattern.compile("(?i)abs|(wp|ws|pw|ps|sw|sp)[mpsu]");
  private static final String SKIPS = " The game logs an error and skips the command.";

  @Override
  public void checkFile(FileCheck file) {
    for (LegacyCommand command : LegacyCode.of(file.workspace(), file.file()).commands()) {
      command.signature().ifPresent(signature -> checkCount(file, command, signature));
      command.given().forEach(given -> checkWord(file, command, given));
    }
  }

  private static void checkCount(FileCheck file, LegacyCommand command, LegacySignature signature) {
    if (command.fits(signature)) {
      return;
    }
    List<LegacyParameter> wanted = signature.parameters();
    String name = Wording.code(command.name().text());
    Span span = command.text().span();
    if (wanted.isEmpty()) {
      file.warning(span, name + " takes no argument, so the game ignores what follows it.");
    } else if (wanted.size() > 1) {
      file.report(
          LegacySeverity.of(file, command.text()),
          span,
          "%s takes %s%d words (%s), not %d.%s"
              .formatted(
                  name,
                  signature.open() ? "at least " : "",
                  wanted.size(),
                  wanted.stream()
                      .map(p -> p.name().toLowerCase(Locale.ROOT))
                      .collect(joining(", ")),
                  command.arguments().size(),
                  SKIPS));
    } else if (!wanted.get(0).mayBeEmpty()) {
      file.warning(span, name + " needs an argument, inside the same quotes.");
    }
  }

  private static void checkWord(FileCheck file, LegacyCommand command, LegacyCommand.Given given) {
    Text text = command.text();
    Word word = given.word();
    String written = word.text();
    String shown = Wording.code(written);
    boolean isVariable = LegacyNames.isVariable(written);
    switch (given.parameter()) {
      case NUMBER -> {
        if (Numerals.reals(written, 1).numbers().isEmpty()) {
          file.warning(
                  text.span(word), "A number belongs here, and the game reads " + shown + " as 0.")
              .suggest(text, word, Optional.of("[" + written + "]").filter(unused -> isVariable));
        }
      }
      case SCHEME -> {
        if (!SCHEME.matcher(written).matches()) {
          file.warning(
              text.span(word),
              shown
                  + " is not a coordinate scheme such as `pwm`, `wpu` or `abs`, so the game ignores"
                  + " the position.");
        }
      }
      case VARIABLE -> {
        if (!isVariable) {
          file.report(
              LegacySeverity.of(file, text),
              text.span(word),
              "A variable's name starts with `mission_` or `local_`, and "
                  + shown
                  + " does not."
                  + SKIPS);
        }
      }
      case SETTING -> checkSetting(file, text, word, "key=value");
      case SYSTEM_SETTING -> checkSetting(file, text, word, "galaxy=system=key=value");
      default -> {}
    }
  }

  private static void checkSetting(FileCheck file, Text text, Word word, String form) {
    CharMatcher sign = CharMatcher.is('=');
    if (sign.countIn(word.text()) != sign.countIn(form)) {
      file.report(
          LegacySeverity.of(file, text),
          text.span(word),
          "This must have the form `" + form + "`." + SKIPS);
    }
  }
}
