package dev.oxp.simulation.debugging;

import dev.oxp.simulation.Session;
import dev.oxp.workspace.Workspace;
import java.util.function.Consumer;

/** What is debugged: a test, or a whole run. Each playing must go exactly as the first did. */
public interface DebugTarget {
  /**
   * How a playing ended.
   *
   * @param exitCode the command line's
   * @param report what it would have printed
   */
  record Outcome(int exitCode, String report) implements Halt {}

  Workspace workspace();

  /** Plays from the start, and hands over each session before its first script runs. */
  Outcome play(Consumer<Session> attach) throws InterruptedException;
}
