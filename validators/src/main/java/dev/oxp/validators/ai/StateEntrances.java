package dev.oxp.validators.ai;

import static java.util.stream.Collectors.toSet;

import dev.oxp.validators.rule.FileCheck;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.packs.PackFile;
import java.util.Map;
import java.util.Set;

/** The ways into a state other than its own AI's setStateTo:. */
public final class StateEntrances {
  /** The states that the game's code sets by name, and the AI that it expects them in. */
  private static final Map<String, String> SET_BY_THE_GAME =
      Map.of(
          "ABORT",
          "dockingAI.plist",
          "BEGIN_DOCKING",
          "oolite-player-AI.plist",
          "EXIT_SYSTEM",
          "exitingTraderAI.plist");

  private StateEntrances() {}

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
        || file.workspace().derived(SetByOthers.class, SetByOthers::in).states.contains(state);
  }

  /** The states that an AI sets in one that it has handed over to, or in its target's. */
  private record SetByOthers(Set<String> states) {
    private static final String METHOD = "setStateTo:";

    static SetByOthers in(Workspace workspace) {
      return new SetByOthers(
          workspace.packs().stream()
              .flatMap(pack -> pack.files().stream())
              .filter(PackFile::isAi)
              .flatMap(ai -> ai.derived(SetByOthers.class, SetByOthers::by).states.stream())
              .collect(toSet()));
    }

    private static SetByOthers by(PackFile ai) {
      return new SetByOthers(
          AiMachine.of(ai).steps().stream()
              .flatMap(
                  step ->
                      (step.calls(METHOD)
                              ? step.argument().filter(unused -> step.away().isPresent())
                              : step.argument()
                                  .filter(action -> action.startsWith(METHOD + " "))
                                  .map(action -> action.substring(METHOD.length() + 1)))
                          .stream())
              .collect(toSet()));
    }
  }
}
