package dev.oxp.validators.ai;

import dev.oxp.dsl.model.State;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Map;
import java.util.Optional;

@RulePage(
    summary = "An AI has no `GLOBAL` state.",
    why =
        """
        Every AI starts in `GLOBAL`. Without it the game drops every message, and the ship does
        nothing. It is a warning where something else may set the state: a script, or the game,
        which starts escorts in `FLYING_ESCORT`.
        """,
    wrong =
        """
        //- AIs/tugAI.plist
        { WAITING = { ENTER = (performIdle); }; }
        """,
    right =
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = { ENTER = ("setStateTo: WAITING"); };
          WAITING = { ENTER = (performIdle); };
        }
        """)
public final class MissingGlobalState implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    Map<String, State> states = file.machine().states();
    if (states.isEmpty() || states.containsKey(AiMachine.START)) {
      return;
    }
    Optional<State> misspelt =
        Spelling.nearest(AiMachine.START, states.keySet().stream()).map(states::get);
    Value key = misspelt.orElse(states.values().iterator().next()).getKey();
    boolean maySet =
        misspelt.isEmpty()
            && states.keySet().stream()
                .anyMatch(state -> StateEntrances.isSetFromOutside(file, state));
    file.report(
            maySet ? Severity.WARNING : Severity.ERROR,
            key.span(),
            "This AI has no `GLOBAL` state, where every AI starts, so it ignores every message"
                + (maySet ? " until something else sets its state." : "."))
        .suggest(key, misspelt.map(state -> AiMachine.START));
  }
}
