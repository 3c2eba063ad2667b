package dev.oxp.migration.legacy;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.legacy.LegacyCondition;
import dev.oxp.workspace.legacy.LegacyStatement;
import dev.oxp.workspace.legacy.LegacyStatement.Branch;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Questions about a tree of legacy statements. */
final class Statements {
  private Statements() {}

  static Stream<LegacyStatement> all(List<LegacyStatement> statements) {
    return statements.stream()
        .flatMap(
            statement ->
                statement instanceof Branch branch
                    ? Stream.of(Stream.of(statement), all(branch.then()), all(branch.otherwise()))
                        .flatMap(part -> part)
                    : Stream.of(statement));
  }

  /** Those that the game carries out, at any depth. */
  static Stream<LegacyCommand> commands(List<LegacyStatement> statements) {
    return all(statements)
        .filter(LegacyCommand.class::isInstance)
        .map(LegacyCommand.class::cast)
        .filter(command -> command.method().isPresent());
  }

  static Stream<LegacyCommand> calls(List<LegacyStatement> statements, String method) {
    return commands(statements).filter(command -> is(command, method));
  }

  static boolean has(List<LegacyStatement> statements, String method) {
    return calls(statements, method).findAny().isPresent();
  }

  static boolean is(LegacyStatement statement, String method) {
    return statement instanceof LegacyCommand command
        && command.method().equals(Optional.of(method));
  }

  static Stream<LegacyCondition.Test> tests(List<LegacyStatement> statements) {
    return all(statements)
        .flatMap(statement -> statement instanceof Branch branch ? tests(branch) : Stream.empty());
  }

  /** A branch's own. */
  static Stream<LegacyCondition.Test> tests(Branch branch) {
    return branch.acceptedConditions().stream()
        .flatMap(conditions -> conditions.tests().stream())
        .map(LegacyCondition.Test.class::cast);
  }

  /** Whether a query or variable is named in a statement itself, and not in those inside it. */
  static boolean names(LegacyStatement statement, String word) {
    return statement instanceof Branch branch
        ? tests(branch).anyMatch(test -> test.text().getValue().contains(word))
        : statement instanceof LegacyCommand command && argument(command).contains(word);
  }

  static String argument(LegacyCommand command) {
    return joined(command.arguments());
  }

  static String joined(List<Word> words) {
    return words.stream().map(Word::text).collect(joining(" "));
  }

  /** The values that a test accepts, if it is one for equality. */
  static List<String> accepted(LegacyCondition.Test test) {
    return switch (test.comparison()) {
      case EQUAL -> List.of(joined(test.operands()));
      case ONEOF -> Splitter.on(',').trimResults().splitToList(joined(test.operands()));
      default -> List.of();
    };
  }

  /** Whether each statement that names a word comes after one that surely gives it a value. */
  static boolean isSetBeforeUse(
      List<LegacyStatement> statements, String word, Predicate<LegacyStatement> sets) {
    for (LegacyStatement statement : statements) {
      if (sets.test(statement)) {
        return true;
      } else if (names(statement, word)
          || (statement instanceof Branch branch
              && !(isSetBeforeUse(branch.then(), word, sets)
                  && isSetBeforeUse(branch.otherwise(), word, sets)))) {
        return false;
      }
    }
    return true;
  }
}
