package dev.oxp.validators.ai;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Handler;
import dev.oxp.dsl.model.State;
import dev.oxp.dsl.model.StateMachine;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "Part of an AI plist is not of the form that the game expects.",
    why =
        """
        An AI is a dictionary of states, a state is a dictionary of handlers, and a handler is a
        list of strings, even if it has only one. The game logs anything else and drops it.
        """,
    wrong =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { ENTER = performIdle; }; }
        """,
    right =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { ENTER = (performIdle); }; }
        """)
public final class InvalidAiStructure implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    if (!file.file().isAi()) {
      return;
    }
    file.plist()
        .root()
        .filter(root -> !(root instanceof StateMachine))
        .ifPresent(
            root -> report(file, root, "An AI should be a dictionary of states", "the whole file"));
    for (State state : file.machine().states().values()) {
      if (!(state.getValue() instanceof Dictionary)) {
        report(
            file,
            state.getValue(),
            "The state " + Wording.code(state.name()) + " should be a dictionary of handlers",
            "it");
      }
      for (Handler handler : state.handlers()) {
        if (!(handler.getValue() instanceof Array)) {
          report(
              file,
              handler.getValue(),
              "The handler "
                  + Wording.code(handler.name())
                  + " should be a list of actions in `( )`",
              "it");
        }
        Values.items(handler.getValue()).stream()
            .filter(item -> !(item instanceof Text))
            .forEach(item -> report(file, item, "An action should be a string", "it"));
      }
    }
  }

  private static void report(FileCheck file, Value value, String expected, String dropped) {
    file.error(
        value.span(),
        "%s, but this is %s. The game drops %s."
            .formatted(expected, Values.describe(value), dropped));
  }
}
