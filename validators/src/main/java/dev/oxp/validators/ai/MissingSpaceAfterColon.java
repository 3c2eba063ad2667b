package dev.oxp.validators.ai;

import dev.oxp.dsl.model.Action;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.schema.AiVocabulary;
import java.util.Optional;

@RulePage(
    summary = "No space follows a method's colon.",
    why =
        """
        The game takes everything up to the first space for the method's name, finds no such
        method, and drops the action. A tab does not count.
        """,
    wrong =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { UPDATE = ("pauseAI:5"); }; }
        """,
    right =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { UPDATE = ("pauseAI: 5"); }; }
        """)
public final class MissingSpaceAfterColon implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (AiStep step : file.machine().steps()) {
      method(step).ifPresent(method -> report(file, step.action(), method));
    }
  }

  private static void report(FileCheck file, Action action, String method) {
    String argument = action.getValue().strip().substring(method.length()).strip();
    Finding finding =
        file.error(
            action.span(),
            "A space must follow " + Wording.code(method) + ", or the game drops this action.");
    finding.replace(action, method + " " + argument);
    // In `pauseAI::5` or `pauseAI:=5`, the mark is more likely a slip than a part of the argument.
    finding.safeIf(!argument.matches("(?s)[:;,=].*"));
  }

  /** The method that an action starts with, if its argument is stuck to it. */
  static Optional<String> method(AiStep step) {
    String head = step.name().substring(0, step.name().indexOf(':') + 1);
    return Optional.of(head)
        .filter(name -> step.method().isEmpty() && AiVocabulary.method(name).isPresent());
  }
}
