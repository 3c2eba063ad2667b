package dev.oxp.validators.ai;

import dev.oxp.dsl.model.Action;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.schema.AiVocabulary;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Optional;

@RulePage(
    summary = "An action calls a method that AIs may not use.",
    why =
        """
        The game checks each action against a list when it loads the AI, logs the ones that are
        not on it, and drops them. Names must be in exactly the right letter case.
        """,
    wrong =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { ENTER = (performIdel); }; }
        """,
    right =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { ENTER = (performIdle); }; }
        """)
public final class UnknownAiMethod implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    boolean isLostArgument = false;
    for (AiStep step : file.machine().steps()) {
      if (step.method().isEmpty()
          && MissingSpaceAfterColon.method(step).isEmpty()
          && !isLostArgument) {
        report(file, step);
      }
      // In ("setStateTo:", GLOBAL) only the first action is reported: the second is its argument.
      isLostArgument =
          step.method().isPresent() && step.name().endsWith(":") && step.argument().isEmpty();
    }
  }

  private static void report(FileCheck file, AiStep step) {
    Action action = step.action();
    String name = step.name();
    if (name.isEmpty()) {
      file.warning(action.span(), "This action is empty. The game logs it and drops it.");
      return;
    }
    boolean lacksColon = AiVocabulary.method(name + ":").isPresent();
    Optional<String> meant = Spelling.nearest(name, AiVocabulary.methodNames());
    if (lacksColon && step.argument().filter(argument -> argument.startsWith(":")).isPresent()) {
      file.error(action.span(), "There is a space before the colon, so the game drops this action.")
          .replace(action, name + ": " + step.argument().orElseThrow().substring(1).strip());
    } else if (lacksColon) {
      file.error(
              action.span(action.method()),
              Wording.code(name) + " needs a colon and an argument, so the game drops this action.")
          .suggest(action, action.method(), Optional.of(name + ":"));
    } else if (Facts.find(Facts.Table.LEGACY_METHODS, name, Facts.NEWEST).isPresent()) {
      file.error(
          action.span(action.method()),
          Wording.code(name)
              + " is permitted in legacy scripts but not in AIs, so the game drops this action. Use"
              + " `sendScriptMessage:` to call the ship's script.");
    } else {
      file.error(
              action.span(action.method()),
              Wording.code(name) + " is not a permitted AI method, so the game drops this action.")
          .suggest(action, action.method(), meant);
    }
  }
}
