package dev.oxp.workspace.legacy;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * One item of a legacy script. The tree holds all that was written, also what the game drops, and
 * each node keeps the plist's value that it was read from.
 */
public sealed interface LegacyStatement
    permits LegacyCommand, LegacyStatement.Branch, LegacyStatement.Misfit {
  Value source();

  default Span span() {
    return source().span();
  }

  /** Whether it is a command that changes nothing in the game. */
  default boolean doesNothing() {
    return this instanceof LegacyCommand command
        && command
            .method()
            .filter(method -> method.matches("doNothing|debugOn|debugOff"))
            .isPresent();
  }

  /** A dictionary of {@code conditions}, {@code do} and {@code else}. */
  record Branch(
      Dictionary source,
      Optional<LegacyConditions> conditions,
      List<LegacyStatement> then,
      List<LegacyStatement> otherwise)
      implements LegacyStatement {
    /** Empty if the game drops the statement, with both of its lists. */
    public Optional<LegacyConditions> acceptedConditions() {
      return conditions.filter(LegacyConditions::isAccepted);
    }
  }

  /** A value of the wrong type for its place, which the game passes over. */
  record Misfit(Value source, Part expected) implements LegacyStatement {}

  /** What the game expects in a place. */
  enum Part {
    SCRIPT,
    STATEMENT,
    CONDITIONS,
    CONDITION
  }
}
