package dev.oxp.validators.ai;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Handler;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

@RulePage(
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
    for (AiStep step : file.machine().steps()) {
      if (!step.calls("setStateTo:") || step.argument().isEmpty()) {
        continue;
      }
      if (step.away().isEmpty()) {
        check(file, step, file.machine().states().keySet(), "This AI");
      } else if (!step.away().get().calls("exitAIWithMessage:")) {
        String other = step.away().get().argument().orElse("");
        check(
            file,
            step,
            AiMachine.statesOf(file.workspace(), other),
            "The AI is " + Wording.code(other) + " by now, and that");
      }
    }
  }

  private static void check(
      FileCheck file, AiStep step, Collection<String> states, String subject) {
    String state = step.argument().orElseThrow();
    if (states.isEmpty()
        || states.contains(state)
        || state.equals(AiMachine.START)
        || isNested(file.machine(), state)) {
      return;
    }
    // An earlier action may already have handed over to an AI that has the state.
    boolean isSure = step.away().isEmpty() && !followsAHandover(file.machine(), step);
    file.report(
            isSure ? Severity.ERROR : Severity.WARNING,
            step.span(),
            "%s has no state %s, so the game ignores this action."
                .formatted(subject, Wording.code(state)))
        .suggest(step.action(), step.action().argument().orElseThrow(), meant(state, states));
  }

  /** A state that a misplaced brace put inside another is reported where it stands. */
  private static boolean isNested(AiMachine machine, String name) {
    return machine.states().values().stream()
        .flatMap(state -> state.handlers().stream())
        .anyMatch(
            handler -> handler.name().equals(name) && handler.getValue() instanceof Dictionary);
  }

  private static boolean followsAHandover(AiMachine machine, AiStep step) {
    List<AiStep> earlier =
        machine.steps(step.state().name(), step.handler().name()).stream()
            .takeWhile(each -> !each.equals(step))
            .toList();
    return Reachability.from(earlier, each -> runAtOnceBy(machine, each)).stream()
        .anyMatch(each -> each.leavesMachine() || each.calls("sendScriptMessage:"));
  }

  /** The steps of other handlers that may run before a step returns. */
  private static List<AiStep> runAtOnceBy(AiMachine machine, AiStep step) {
    String state = step.state().name();
    if (step.calls("rollD:")) {
      return step.state().handlers().stream()
          .map(Handler::name)
          .filter(name -> name.startsWith("ROLL_"))
          .flatMap(name -> machine.steps(state, name).stream())
          .toList();
    }
    return step.nextState().stream()
        .filter(machine.states()::containsKey)
        .flatMap(
            next ->
                Stream.concat(
                    machine.steps(state, "EXIT").stream(), machine.steps(next, "ENTER").stream()))
        .toList();
  }

  static Optional<String> meant(String state, Collection<String> states) {
    return Optional.of(state.split("[,; ]", -1)[0])
        .filter(states::contains)
        .or(() -> Spelling.nearestOrLonger(state, states));
  }
}
