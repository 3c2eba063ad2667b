package dev.oxp.simulation.trace;

import java.util.Optional;

/**
 * Hears of each place that a run executes: a line of a script or a mission file, an AI's state,
 * handler or action, and a legacy script's condition or command. It is called on the run's thread.
 */
public interface ExecutionListener {
  /** The frame's {@link Frame#place} is about to run. */
  void reached(Frame frame);

  /** A frame has begun, and has no place yet. */
  default void entered(Frame frame) {}

  /** A {@code debugger;} statement is running. */
  default void debuggerStatement(Frame frame) {}

  /** An exception has been thrown, or the run is being ended for exceeding a budget. */
  default void thrown(Frame frame, Throwable thrown) {}

  /** No script has caught what was thrown. The listener must not throw. */
  default void escaped(Throwable thrown) {}

  /** A script has given a mission variable another value. Empty stands for none. */
  default void variableChanged(
      Frame frame, String name, Optional<String> before, Optional<String> after) {}
}
