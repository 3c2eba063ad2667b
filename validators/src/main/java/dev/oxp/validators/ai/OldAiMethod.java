package dev.oxp.validators.ai;

import dev.oxp.dsl.model.Action;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.schema.AiMethod;
import dev.oxp.workspace.schema.AiVocabulary;
import java.util.Optional;
import java.util.Set;

@RulePage(
    summary = "An action uses an old name, or a method that is on its way out.",
    why =
        """
        The game still accepts these. It rewrites each old name when it loads the AI, a few of
        them to `doNothing`, and those are warnings.
        """,
    wrong =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { ENTER = (setTargetToStation); }; }
        """,
    right =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { ENTER = (setTargetToNearestStation); }; }
        """)
public final class OldAiMethod implements Rule {
  /** Aliases whose targets are the game's internal names: these are the ones to write. */
  private static final Set<String> PREFERRED =
      Set.of(
          "becomeExplosion",
          "clearDefenseTargets",
          "debugMessage:",
          "exitAI",
          "launchTrader",
          "scriptActionOnTarget:",
          "throwSparks");

  @Override
  public void checkFile(FileCheck file) {
    for (AiStep step : file.machine().steps()) {
      Action action = step.action();
      Span span = action.span(action.method());
      String name = Wording.code(step.name());
      Optional<String> alias =
          AiVocabulary.alias(step.name()).filter(unused -> !PREFERRED.contains(step.name()));
      if (alias.equals(Optional.of("doNothing"))) {
        // The game sets escorts up by itself, so that call loses nothing.
        file.report(
            step.name().equals("setUpEscorts") ? Severity.INFO : Severity.WARNING,
            span,
            name + " no longer does anything.");
      } else if (alias.isPresent()) {
        Finding finding =
            file.info(span, name + " is an old name for " + Wording.code(alias.get()) + ".");
        finding.replace(action, action.method(), alias.get());
        finding.safeIf(true);
      } else {
        step.method()
            .flatMap(AiMethod::deprecated)
            .ifPresent(advice -> file.info(span, name + " is deprecated. " + advice));
      }
    }
  }
}
