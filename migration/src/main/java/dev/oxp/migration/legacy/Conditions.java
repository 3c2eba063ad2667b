package dev.oxp.migration.legacy;

import static dev.oxp.dsl.syntax.JavaScriptQuoting.quote;

import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.legacy.LegacyCondition;
import dev.oxp.workspace.legacy.LegacyNames;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Legacy conditions as JavaScript's. */
final class Conditions {
  private final VariableAccess variables;
  private final Queries queries;

  Conditions(VariableAccess variables, Queries queries) {
    this.variables = variables;
    this.queries = queries;
  }

  /** An expression that {@code &&} can join to others; empty if it always holds. */
  Optional<String> translate(LegacyCondition.Test test) {
    String subject = test.subject().text();
    String right = Statements.joined(test.operands());
    if (test.comparison() == LegacyCondition.Comparison.UNDEFINED) {
      // No choice is pending in a script that offers none.
      return subject.equals(Queries.CHOICE) && !queries.offersChoices()
          ? Optional.empty()
          : Optional.of(left(subject) + " === null");
    } else if (right.contains("[") || LegacyNames.isVariable(right)) {
      throw new Untranslatable(
          "the game compares with the very text %s, which cannot have been meant"
              .formatted(Wording.code(right)));
    } else if (test.operands().stream().anyMatch(word -> LegacyNames.isQuery(word.text()))
        && (test.operands().size() > 1 || test.type() == LegacyCondition.Type.BOOL)) {
      throw new Untranslatable("it compares with a text that is put together from queries");
    }
    boolean wantsEqual = test.comparison() != LegacyCondition.Comparison.NOTEQUAL;
    if (test.type() == LegacyCondition.Type.BOOL) {
      String flag = queries.value(subject);
      String denied = flag.contains(" ") ? "!(" + flag + ")" : "!" + flag;
      return Optional.of(wantsEqual == right.equals("YES") ? flag : denied);
    }
    return Optional.of(
        switch (test.comparison()) {
          case LESSTHAN -> ordered(test, " < ");
          case GREATERTHAN, MORETHAN -> ordered(test, " > ");
          default -> equality(forms(test), wantsEqual);
        });
  }

  private String left(String subject) {
    return LegacyNames.isVariable(subject) ? variables.place(subject) : queries.value(subject);
  }

  private String ordered(LegacyCondition.Test test, String operator) {
    String subject = test.subject().text();
    String right = Statements.joined(test.operands());
    return (LegacyNames.isVariable(subject) ? variables.ordered(subject) : number(subject))
        + operator
        + (LegacyNames.isQuery(right) ? number(right) : CommandArguments.number(right));
  }

  private String number(String query) {
    return query.endsWith("_number")
        ? queries.value(query)
        : "(parseFloat(%s) || 0)".formatted(queries.text(query));
  }

  /** The subject, and then each value that it is compared with. */
  private List<String> forms(LegacyCondition.Test test) {
    String subject = test.subject().text();
    String right = Statements.joined(test.operands());
    boolean isNumber = test.type() == LegacyCondition.Type.NUMBER;
    if (LegacyNames.isQuery(right)) {
      return isNumber
          ? List.of(left(subject), number(right))
          : List.of(
              "String(%s)"
                  .formatted(
                      LegacyNames.isVariable(subject) ? variables.text(subject) : left(subject)),
              "String(%s)".formatted(queries.text(right)));
    }
    List<String> texts =
        test.comparison() == LegacyCondition.Comparison.ONEOF
            ? Statements.accepted(test)
            : List.of(right);
    return LegacyNames.isVariable(subject)
        ? variables.comparable(subject, texts)
        : Stream.concat(
                Stream.of(left(subject)),
                texts.stream().map(text -> isNumber ? CommandArguments.number(text) : quote(text)))
            .toList();
  }

  private static String equality(List<String> forms, boolean wantsEqual) {
    return forms.size() == 2
        ? forms.get(0) + (wantsEqual ? " === " : " !== ") + forms.get(1)
        : "[%s].indexOf(%s) !== -1"
            .formatted(String.join(", ", forms.subList(1, forms.size())), forms.get(0));
  }
}
