package dev.oxp.workspace.legacy;

import dev.oxp.workspace.legacy.LegacyStatement.Misfit;
import java.util.List;

/** A list of conditions, which holds if they all do. */
public record LegacyConditions(List<LegacyCondition> tests, List<Misfit> misfits) {
  /** One fault costs the whole list: the game then acts as if it had not been written. */
  public boolean isAccepted() {
    return misfits.isEmpty() && tests.stream().allMatch(LegacyCondition.Test.class::isInstance);
  }
}
