package dev.oxp.simulation.play;

import com.google.common.primitives.Doubles;
import dev.oxp.simulation.play.StoryState.Figure;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.legacy.LegacyCondition;
import dev.oxp.workspace.legacy.LegacyNames;
import dev.oxp.workspace.legacy.LegacyStatement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads from legacy scripts the states that their branches wait for. */
final class LegacyStoryStates {
  private static final String VARIABLE = "mission_";

  private LegacyStoryStates() {}

  static Stream<StoryState> in(LegacyCode code) {
    return Stream.concat(
        code.blocks().stream().flatMap(block -> in(block.statements(), StoryState.ANY)),
        code.conditions().stream()
            .filter(condition -> !condition.inStatement())
            .flatMap(condition -> meeting(condition.test()).stream()));
  }

  private static Stream<StoryState> in(List<LegacyStatement> statements, StoryState around) {
    return statements.stream()
        .filter(LegacyStatement.Branch.class::isInstance)
        .map(LegacyStatement.Branch.class::cast)
        .flatMap(
            branch -> {
              StoryState inside =
                  branch.acceptedConditions().stream()
                      .flatMap(conditions -> conditions.tests().stream())
                      .flatMap(test -> meeting(test).stream())
                      .reduce(around, StoryState::and);
              return Stream.concat(
                  Stream.of(inside),
                  Stream.concat(in(branch.then(), inside), in(branch.otherwise(), around)));
            });
  }

  /** A state in which a condition holds, if a saved game decides that. */
  private static Optional<StoryState> meeting(LegacyCondition condition) {
    if (!(condition instanceof LegacyCondition.Test test) || test.operands().size() != 1) {
      return Optional.empty();
    }
    String operand = test.operands().get(0).text();
    Optional<Double> number = Optional.ofNullable(Doubles.tryParse(operand));
    Optional<?> value =
        switch (test.comparison()) {
          case EQUAL ->
              test.type() == LegacyCondition.Type.NUMBER
                  ? number
                  : Optional.of(operand)
                      .filter(text -> !LegacyNames.isQuery(text) && !text.startsWith("["));
          case LESSTHAN -> number.map(limit -> limit - 1);
          case GREATERTHAN, MORETHAN -> number.map(limit -> limit + 1);
          default -> Optional.empty();
        };
    String subject = test.subject().text();
    return value.flatMap(
        given ->
            subject.startsWith(VARIABLE) && LegacyNames.isVariable(subject)
                ? StoryState.ofVariable(subject.substring(VARIABLE.length()), given)
                : Stream.of(Figure.values())
                    .filter(figure -> figure.query.equals(subject))
                    .findFirst()
                    .flatMap(figure -> StoryState.of(figure, given)));
  }
}
