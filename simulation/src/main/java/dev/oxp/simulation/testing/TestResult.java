package dev.oxp.simulation.testing;

import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.saves.WrittenSave;
import java.util.List;
import java.util.Optional;

/**
 * How a test ended.
 *
 * @param failure empty if it passed
 * @param saves what it saved, in order
 */
public record TestResult(
    TestCase test, Optional<Failure> failure, Journal journal, List<WrittenSave> saves) {
  /**
   * An expectation that was not met, or an exception in the test or in the pack's scripts.
   *
   * @param stack the lines that were running, innermost first; at least the place
   */
  public record Failure(String message, ScriptLine place, List<ScriptLine> stack) {
    public Failure {
      stack = stack.isEmpty() ? List.of(place) : stack;
    }
  }

  /** What the test came across that is not modelled, and that may have decided it. */
  public List<RunFinding> notes() {
    return journal.findings().stream().filter(finding -> !finding.isError()).toList();
  }
}
