package dev.oxp.validators.legacy;

import static dev.oxp.workspace.legacy.LegacyNames.isQuery;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Facts.Table;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.legacy.LegacyCode.Condition;
import dev.oxp.workspace.legacy.LegacyCondition;
import dev.oxp.workspace.legacy.LegacyCondition.Comparison;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

@RulePage(
    summary =
        "A legacy condition has an unknown query or comparison, or a value that cannot match.",
    why =
        """
        A condition is a query or a `mission_` or `local_` variable, a comparison, and a value. One that
        the game cannot read costs its whole list: a statement is dropped with its `do` and its `else`,
        and a ship or a piece of equipment is offered without any condition.

        The value may hold queries, but no variables. A `_bool` query takes anything but `YES` for `NO`.
        """,
    wrong =
        """
        //- Config/script.plist
        { tug_bonus = ({ conditions = ("galaxy_number equals 0"); do = ("awardCredits: 1"); }); }
        """,
    right =
        """
        //- Config/script.plist
        { tug_bonus = ({ conditions = ("galaxy_number equal 0"); do = ("awardCredits: 1"); }); }
        """)
public final class InvalidLegacyCondition implements Rule {
  private static final List<String> COMPARISONS =
      Arrays.stream(Comparison.values()).map(Comparison::word).toList();
  private static final Map<String, String> SIGNS =
      Map.of("=", "equal", "==", "equal", "!=", "notequal", "<", "lessthan", ">", "greaterthan");
  private static final Map<String, String> ANSWER_PREFIXES =
      Map.of("status_string", "STATUS_", "gui_screen_string", "GUI_SCREEN_");
  private static final Pattern VARIABLE = Pattern.compile("\\[?(mission|local)_\\S*");
  private static final Pattern ITEM = Pattern.compile("[^,\\s]+");

  @Override
  public void checkFile(FileCheck file) {
    for (Condition condition : LegacyCode.of(file.workspace(), file.file()).conditions()) {
      if (condition.test() instanceof LegacyCondition.Test test) {
        checkValue(file, test);
      } else if (condition.test() instanceof LegacyCondition.Refused refused) {
        report(file, condition, refused.fault());
      }
    }
  }

  private static void report(FileCheck file, Condition condition, LegacyCondition.Fault fault) {
    Text text = condition.test().text();
    if (fault == LegacyCondition.Fault.TOO_SHORT) {
      refuse(
          file,
          condition,
          text.span(),
          "A condition needs a query and a comparison, with spaces between");
      return;
    }
    Word query = text.words().get(0);
    Word comparison = text.words().get(1);
    String shown = Wording.code(comparison.text());
    switch (fault) {
      case UNKNOWN_QUERY ->
          refuse(
                  file,
                  condition,
                  text.span(query),
                  Wording.code(query.text()) + " is neither a permitted query nor a variable")
              .suggest(
                  text,
                  query,
                  Spelling.nearestOrLonger(
                      query.text(), Facts.names(Table.LEGACY_QUERIES, Facts.NEWEST).toList()));
      case UNKNOWN_COMPARISON ->
          refuse(file, condition, text.span(comparison), shown + " is not a comparison")
              .suggest(
                  text,
                  comparison,
                  Optional.ofNullable(SIGNS.get(comparison.text()))
                      .or(() -> Spelling.nearestOrLonger(comparison.text(), COMPARISONS)));
      default ->
          refuse(
              file,
              condition,
              text.span(comparison),
              Wording.code(query.text()) + " cannot be tested with " + shown);
    }
  }

  private static Finding refuse(FileCheck file, Condition condition, Span span, String fault) {
    String loss = condition.inStatement() ? "the whole statement" : "this whole list of conditions";
    return file.report(
        LegacySeverity.of(file, condition.test().text()),
        span,
        fault + ", so the game drops " + loss + ".");
  }

  private static void checkValue(FileCheck file, LegacyCondition.Test test) {
    Text text = test.text();
    String query = test.subject().text();
    if (test.comparison() == Comparison.UNDEFINED) {
      return;
    }
    if (test.operands().isEmpty()) {
      if (isQuery(query)) {
        file.warning(text.span(), "This condition has no value to compare with.");
      }
      return;
    }
    Word first = test.operands().get(0);
    String shown = Wording.code(first.text());
    if (isQuery(first.text())) {
      return;
    }
    if (VARIABLE.matcher(first.text()).matches()
        && (query.endsWith("_number")
            || test.comparison().word().endsWith("than")
            || first.text().startsWith("["))) {
      file.warning(
          text.span(first),
          "The game looks up no variable on this side of a condition: it compares with the text "
              + shown
              + " itself.");
    } else if (test.type() == LegacyCondition.Type.NUMBER) {
      if (Numerals.reals(first.text(), 1).numbers().isEmpty()) {
        file.warning(
            text.span(first), "A number belongs here, and the game reads " + shown + " as 0.");
      }
    } else if (test.type() == LegacyCondition.Type.BOOL) {
      if (!first.text().equals("YES") && Values.bool(Values.text(first.text())).orElse(false)) {
        file.warning(text.span(first), "The game takes " + shown + " for `NO`.")
            .suggest(text, first, Optional.of("YES"));
      }
    } else if (ANSWER_PREFIXES.containsKey(query)) {
      checkAnswers(file, text, query, first.index());
    }
  }

  private static void checkAnswers(FileCheck file, Text text, String query, int start) {
    List<String> answers =
        Facts.names(Table.LEGACY_ANSWERS, file.workspace().game().release())
            .filter(answer -> answer.startsWith(ANSWER_PREFIXES.getOrDefault(query, "")))
            .toList();
    Matcher items = ITEM.matcher(text.getValue()).region(start, text.getValue().length());
    while (items.find()) {
      Word item = new Word(items.group(), items.start());
      if (!answers.contains(item.text())) {
        file.warning(
                text.span(item),
                Wording.code(query) + " is never " + Wording.code(item.text()) + ".")
            .suggest(text, item, Spelling.nearestOrLonger(item.text(), answers));
      }
    }
  }
}
