package dev.oxp.validators.ai;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Page;
import dev.oxp.validators.rule.Rule;
import dev.oxp.workspace.ai.Machine;
import dev.oxp.workspace.ai.Step;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

@Page(
    summary = "Changing state leads straight to changing state again, without end.",
    why =
        """
        `setStateTo:` runs the old state's `EXIT` and the new one's `ENTER` at once. If those come
        back round, the game goes 32 levels deep, logs an error and gives up. To repeat something,
        do it in `UPDATE`.
        """,
    wrong =
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = { ENTER = ("setStateTo: WAITING"); };
          WAITING = { ENTER = (performIdle, "setStateTo: WAITING"); };
        }
        """,
    right =
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = { ENTER = ("setStateTo: WAITING"); };
          WAITING = { UPDATE = (performIdle, "pauseAI: 5"); };
        }
        """)
public final class StateChangeLoop implements Rule {
  private static final String LIMIT =
      " The game stops at its recursion limit of 32, and logs an error.";

  @Override
  public void checkFile(FileCheck file) {
    Machine machine = file.machine();
    Function<String, Collection<String>> entered =
        state ->
            changes(machine, state, "ENTER").flatMap(step -> step.nextState().stream()).toList();
    Set<String> reported = new HashSet<>();
    for (String state : machine.states().keySet()) {
      changes(machine, state, "EXIT")
          .findFirst()
          .ifPresent(
              step ->
                  file.report(
                      severity(machine, List.of(state), "EXIT"),
                      step.span(),
                      "Changing state runs this `EXIT` handler, which changes state, which runs it"
                          + " again."
                          + LIMIT));
      for (Step step : changes(machine, state, "ENTER").toList()) {
        Set<String> ahead = Reach.from(step.nextState().stream().toList(), entered);
        if (ahead.contains(state) && !reported.contains(state)) {
          List<String> loop =
              ahead.stream()
                  .filter(other -> Reach.from(Set.of(other), entered).contains(state))
                  .toList();
          reported.addAll(loop);
          String via =
              loop.size() > 1
                  ? ", by way of "
                      + Wording.series(loop.stream().filter(s -> !s.equals(state)).toList(), "and")
                  : "";
          file.report(
              severity(machine, loop, "ENTER"),
              step.span(),
              "Entering " + Wording.code(state) + " enters it again at once" + via + "." + LIMIT);
        }
      }
    }
  }

  private static Stream<Step> changes(Machine machine, String state, String message) {
    return machine.steps(state, message).stream()
        .filter(step -> step.nextState().filter(machine.states()::containsKey).isPresent());
  }

  /** A die roll or a script may hand over to another AI part of the way round. */
  private static Severity severity(Machine machine, List<String> states, String message) {
    boolean mayEscape =
        states.stream()
            .flatMap(state -> machine.steps(state, message).stream())
            .anyMatch(step -> step.calls("rollD:") || step.calls("sendScriptMessage:"));
    return mayEscape ? Severity.WARNING : Severity.ERROR;
  }
}
