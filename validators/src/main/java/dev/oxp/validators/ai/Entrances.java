package dev.oxp.validators.ai;

import dev.oxp.validators.rule.FileCheck;
import dev.oxp.workspace.ai.Machine;
import dev.oxp.workspace.ai.Step;
import dev.oxp.workspace.packs.PackFile;
import java.util.Map;

/** The ways into a state other than its own AI's setStateTo:. */
public final class Entrances {
  /** The states that the game's code sets by name, and the AI that it expects them in. */
  private static final Map<String, String> SET_BY_THE_GAME =
      Map.of(
          "ABORT",
          "dockingAI.plist",
          "BEGIN_DOCKING",
          "oolite-player-AI.plist",
          "EXIT_SYSTEM",
          "exitingTraderAI.plist");

  private Entrances() {}

  public static boolean isSetByTheGame(PackFile ai, String state) {
    return state.equals("FLYING_ESCORT") || ai.name().equals(SET_BY_THE_GAME.get(state));
  }

  static boolean isSetFromOutside(FileCheck file, String state) {
    return isSetByTheGame(file.file(), state)
        || file.workspace()
            .mentions(
                state,
                other ->
                    !other.isAi() && (other.isScript() || other.text().contains("setStateTo:")))
        || file.workspace().packs().stream()
            .flatMap(pack -> pack.files().stream())
            .flatMap(other -> Machine.of(other).steps().stream())
            .anyMatch(step -> setsInAnother(step, state));
  }

  private static boolean setsInAnother(Step step, String state) {
    String argument = step.argument().orElse("");
    return step.calls("setStateTo:")
        ? step.away().isPresent() && argument.equals(state)
        : argument.equals("setStateTo: " + state);
  }
}
