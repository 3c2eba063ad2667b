package dev.oxp.simulation.debugging;

import java.util.List;
import java.util.stream.Stream;

/**
 * The way to a value at one stop. It holds no object of the run, so it leads to the same value in
 * any playing.
 *
 * @param start the name of a scope, an expression, or the number of a result in the console
 */
public record ValuePath(int frame, Root root, String start, List<String> names) {
  /** What kind of start it has. */
  public enum Root {
    SCOPE,
    EXPRESSION,
    RESULT
  }

  ValuePath and(String name) {
    return new ValuePath(
        frame, root, start, Stream.concat(names.stream(), Stream.of(name)).toList());
  }

  /** Whether its parts are the mission variables, under their bare names. */
  public boolean isMissionVariables() {
    return names.isEmpty()
        && start.equals(root == Root.SCOPE ? FrameScopes.MISSION_VARIABLES : "missionVariables");
  }
}
