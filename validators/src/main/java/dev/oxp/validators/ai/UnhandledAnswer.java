package dev.oxp.validators.ai;

import dev.oxp.dsl.model.Handler;
import dev.oxp.dsl.model.State;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.schema.AiMethod;
import dev.oxp.workspace.schema.AiVocabulary;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

@RulePage(
    summary = "A state asks a question, and handles none of the answers.",
    why =
        """
        Scans, checks and die rolls only send a message back. If the state that receives it has no
        handler for any of the possible answers, the call does nothing.
        """,
    wrong =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { UPDATE = (scanForLoot, "pauseAI: 5"); }; }
        """,
    right =
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = {
            UPDATE = (scanForLoot, "pauseAI: 5");
            TARGET_FOUND = (setTargetToFoundTarget, performCollect);
          };
        }
        """)
public final class UnhandledAnswer implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (AiStep step : file.machine().steps()) {
      step.method()
          .filter(
              method ->
                  method.asks() && step.away().isEmpty() && !step.handler().name().equals("EXIT"))
          .filter(method -> !mayBeHeard(file.machine(), step, method))
          .ifPresent(
              method ->
                  file.warning(
                      step.action().span(step.action().method()),
                      "%s answers with %s, but the state that gets the answer has no handler for it."
                          .formatted(
                              Wording.code(step.name()),
                              Wording.series(
                                  method.answers().stream().map(a -> a.replace("#", "n")).toList(),
                                  "or"))));
    }
  }

  /** The answer arrives at the next think, when this handler or UPDATE may have changed state. */
  private static boolean mayBeHeard(AiMachine machine, AiStep asking, AiMethod method) {
    String home = asking.state().name();
    List<AiStep> sameHandler = machine.steps(home, asking.handler().name());
    Function<String, List<AiStep>> automatic =
        state ->
            Stream.of("ENTER", "UPDATE")
                .flatMap(message -> machine.steps(state, message).stream())
                .toList();
    // A die roll is answered at once. Other answers go to the state that this handler ends in.
    List<String> starts =
        sameHandler.stream()
            .filter(
                step ->
                    !asking.calls("rollD:")
                        || sameHandler.indexOf(step) < sameHandler.indexOf(asking))
            .flatMap(step -> step.nextState().stream())
            .reduce((earlier, later) -> later)
            .map(List::of)
            .orElse(List.of(home));
    Set<String> listeners =
        Reachability.from(
            starts,
            state ->
                automatic.apply(state).stream()
                    .flatMap(step -> step.nextState().stream())
                    .toList());
    boolean goesElsewhere =
        Stream.concat(
                sameHandler.stream(),
                listeners.stream().flatMap(state -> automatic.apply(state).stream()))
            .anyMatch(
                step ->
                    step.leavesMachine()
                        || (method.finds() && step.calls("setTargetToFoundTarget")));
    return goesElsewhere
        || listeners.stream()
            .anyMatch(
                state ->
                    !machine.states().containsKey(state)
                        || handles(machine.states().get(state), asking, method));
  }

  private static boolean handles(State state, AiStep asking, AiMethod method) {
    long sides = asking.calls("rollD:") ? Numerals.integer(asking.argument().orElse("")) : 0;
    return state.handlers().stream()
        .map(Handler::name)
        .filter(name -> sides <= 0 || Numerals.integer(name.replace("ROLL_", "")) <= sides)
        .map(
            name ->
                AiVocabulary.MESSAGES.containsKey(AiVocabulary.generic(name))
                    ? name
                    : UnknownMessage.meant(name).orElse(name))
        .anyMatch(name -> method.answers().contains(AiVocabulary.generic(name)));
  }
}
