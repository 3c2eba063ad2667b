package dev.oxp.validators.ai;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Page;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.Spelling;
import dev.oxp.workspace.ai.Machine;
import dev.oxp.workspace.ai.Step;
import java.util.Optional;

@Page(
    summary = "`setStateTo:` names a state that the AI does not have.",
    why =
        """
        The game does nothing and logs nothing, so the ship stays as it was. After `setAITo:` or
        `switchAITo:` in the same handler, the state is looked for in the new AI.
        """,
    wrong =
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = { ENTER = ("setStateTo: WIATING"); };
          WAITING = { ENTER = (performIdle); };
        }
        """,
    right =
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = { ENTER = ("setStateTo: WAITING"); };
          WAITING = { ENTER = (performIdle); };
        }
        """)
public final class UndefinedState implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Step step : file.machine().steps()) {
      if (!step.calls("setStateTo:") || step.argument().isEmpty()) {
        continue;
      }
      if (step.away().isEmpty()) {
        check(file, step, file.machine(), "This AI");
      } else if (!step.away().get().calls("exitAIWithMessage:")) {
        step.away()
            .get()
            .argument()
            .flatMap(name -> Machine.named(file.workspace(), name))
            .ifPresent(
                other ->
                    check(
                        file,
                        step,
                        Machine.of(other),
                        "The AI is " + Wording.code(other.name()) + " by now, and that"));
      }
    }
  }

  private static void check(FileCheck file, Step step, Machine machine, String subject) {
    String state = step.argument().orElseThrow();
    if (machine.states().containsKey(state) || state.equals(Machine.START)) {
      return;
    }
    // An earlier action may already have handed over to an AI that has the state.
    boolean isSure = step.away().isEmpty() && !followsAHandover(machine, step);
    file.report(
            isSure ? Severity.ERROR : Severity.WARNING,
            step.span(),
            "%s has no state %s, so the game ignores this action."
                .formatted(subject, Wording.code(state)))
        .suggest(step.action(), step.action().argument().orElseThrow(), meant(state, machine));
  }

  private static boolean followsAHandover(Machine machine, Step step) {
    return machine.steps(step.state().name(), step.handler().name()).stream()
        .takeWhile(earlier -> !earlier.equals(step))
        .anyMatch(
            earlier ->
                earlier.calls("sendScriptMessage:")
                    || earlier.nextState().stream()
                        .flatMap(next -> machine.steps(next, "ENTER").stream())
                        .anyMatch(Step::leavesMachine));
  }

  static Optional<String> meant(String state, Machine machine) {
    return Spelling.nearestOrLonger(state, machine.states().keySet());
  }
}
