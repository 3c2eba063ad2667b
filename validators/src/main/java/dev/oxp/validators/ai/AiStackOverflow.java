package dev.oxp.validators.ai;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.packs.PackFile;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

@RulePage(
    summary = "AIs push each other, and none of them ever exits.",
    why =
        """
        `setAITo:` keeps the current AI on a stack until `exitAI` returns to it. At 32 the game
        logs an overflow, and the ship can change AI no more. Return with `exitAI`, or use
        `switchAITo:`, which keeps nothing.
        """,
    wrong =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { ATTACKED = ("setAITo: tugFleeAI.plist"); }; }
        //- AIs/tugFleeAI.plist
        { GLOBAL = { ENTER = (performFlee); REACHED_SAFETY = ("setAITo: tugAI.plist"); }; }
        """,
    right =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { ATTACKED = ("setAITo: tugFleeAI.plist"); }; }
        //- AIs/tugFleeAI.plist
        { GLOBAL = { ENTER = (performFlee); REACHED_SAFETY = (exitAI); }; }
        """)
public final class AiStackOverflow implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    PackFile self = file.file();
    Function<PackFile, Collection<PackFile>> pushed =
        ai -> pushes(file, ai).flatMap(step -> target(file, step).stream()).distinct().toList();
    for (AiStep step : pushes(file, self).toList()) {
      List<PackFile> loop =
          Reachability.from(target(file, step).stream().toList(), pushed).stream()
              .filter(ai -> Reachability.from(Set.of(ai), pushed).contains(self))
              .toList();
      // Each AI in the loop finds it, so only the one whose name comes last reports it.
      boolean speaks =
          loop.stream()
              .filter(file.pack()::holds)
              .allMatch(ai -> ai.path().compareTo(self.path()) <= 0);
      if (!loop.isEmpty() && speaks && !StateChangeLoop.isInLoop(file, step)) {
        List<String> others =
            loop.stream().filter(ai -> !ai.equals(self)).map(PackFile::name).toList();
        file.warning(
            step.span(),
            (others.isEmpty()
                    ? "This AI pushes itself and never exits"
                    : "This AI and "
                        + Wording.series(others, "and")
                        + " push each other, and none exits")
                + ", so the game's stack of 32 AIs fills up. Use `exitAI` or `switchAITo:`.");
        return;
      }
    }
  }

  /** The steps that push onto the AI stack, unless the AI also has a way to pop from it. */
  private static Stream<AiStep> pushes(FileCheck file, PackFile ai) {
    List<AiStep> steps = AiMachine.of(ai).steps();
    boolean unwinds =
        steps.stream()
                .anyMatch(step -> step.calls("exitAIWithMessage:") || step.calls("switchAITo:"))
            || (steps.stream().anyMatch(step -> step.calls("sendScriptMessage:"))
                && file.isInAScript("exitAI"));
    return unwinds ? Stream.empty() : steps.stream().filter(step -> step.calls("setAITo:"));
  }

  private static Optional<PackFile> target(FileCheck file, AiStep step) {
    return step.argument().flatMap(name -> AiMachine.named(file.workspace(), name));
  }
}
