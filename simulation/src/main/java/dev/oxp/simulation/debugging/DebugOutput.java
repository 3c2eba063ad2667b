package dev.oxp.simulation.debugging;

/** Takes what a debugged run has to say, on any thread. */
public interface DebugOutput {
  /** A line of the game's log, a message to the player, or a log point's text. */
  void fromRun(String text);

  /** A remark of the debugger's own. */
  void note(String text);
}
