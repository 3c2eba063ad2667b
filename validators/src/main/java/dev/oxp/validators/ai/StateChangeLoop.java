package dev.oxp.validators.ai;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.packs.PackFile;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

@RulePage(
    summary = "Changing state leads straight to changing state again, without end.",
    why =
        """
        `setStateTo:` runs the old state's `EXIT` and the new one's `ENTER` at once, and
        `setAITo:` and `switchAITo:` run the `ENTER` of the new AI's `GLOBAL`. If those come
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

  /** A state of some AI. */
  private record Place(PackFile ai, String state) {}

  @Override
  public void checkFile(FileCheck file) {
    AiMachine machine = file.machine();
    Set<Place> reported = new HashSet<>();
    for (String state : machine.states().keySet()) {
      Place here = new Place(file.file(), state);
      machine.steps(state, "EXIT").stream()
          .filter(step -> step.nextState().filter(machine.states()::containsKey).isPresent())
          .findFirst()
          .ifPresent(
              step ->
                  file.report(
                      severity(List.of(here), "EXIT"),
                      step.span(),
                      "Changing state runs this `EXIT` handler, which changes state, which runs it"
                          + " again."
                          + LIMIT));
      for (AiStep step : machine.steps(state, "ENTER")) {
        List<Place> loop = loop(file, step);
        // Each AI in the loop finds it, so only the one whose name comes last reports it.
        boolean speaks =
            loop.stream()
                .allMatch(
                    p -> !file.pack().holds(p.ai) || p.ai.path().compareTo(here.ai.path()) <= 0);
        if (speaks && reported.addAll(loop)) {
          List<String> others =
              loop.stream()
                  .filter(p -> !p.equals(here))
                  .map(p -> p.ai.equals(here.ai) ? p.state : p.ai.name())
                  .distinct()
                  .toList();
          String via = others.isEmpty() ? "" : ", by way of " + Wording.series(others, "and");
          file.report(
              severity(loop, "ENTER"),
              step.span(),
              "Entering " + Wording.code(state) + " enters it again at once" + via + "." + LIMIT);
        }
      }
    }
  }

  /** The states that an action loops through without waiting for a message; none if it does not. */
  private static List<Place> loop(FileCheck file, AiStep step) {
    Place here = new Place(file.file(), step.state().name());
    Function<Place, Collection<Place>> entered =
        from ->
            AiMachine.of(from.ai).steps(from.state, "ENTER").stream()
                .flatMap(next -> target(file, from.ai, next).stream())
                .toList();
    return Reachability.from(target(file, here.ai, step).stream().toList(), entered).stream()
        .filter(place -> Reachability.from(Set.of(place), entered).contains(here))
        .toList();
  }

  static boolean isInLoop(FileCheck file, AiStep step) {
    return step.handler().name().equals("ENTER") && !loop(file, step).isEmpty();
  }

  private static Optional<Place> target(FileCheck file, PackFile ai, AiStep step) {
    if (step.calls("setAITo:") || step.calls("switchAITo:")) {
      return step.argument()
          .flatMap(name -> AiMachine.named(file.workspace(), name))
          .map(other -> new Place(other, AiMachine.START));
    }
    return step.nextState().map(state -> new Place(ai, state));
  }

  /** Only a warning if a die roll or a script may switch to another AI inside the loop. */
  private static Severity severity(List<Place> places, String message) {
    boolean mayEscape =
        places.stream()
            .flatMap(place -> AiMachine.of(place.ai).steps(place.state, message).stream())
            .anyMatch(step -> step.calls("rollD:") || step.calls("sendScriptMessage:"));
    return mayEscape ? Severity.WARNING : Severity.ERROR;
  }
}
