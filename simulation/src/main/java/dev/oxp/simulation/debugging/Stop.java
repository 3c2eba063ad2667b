package dev.oxp.simulation.debugging;

import java.util.List;

/**
 * A run that waits, and can be looked at.
 *
 * @param text says more, such as an exception's message; or is empty
 * @param breakpoints the IDs of those that were hit
 */
public record Stop(Reason reason, String text, List<Integer> breakpoints) implements Halt {
  /** What stopped it. */
  public enum Reason {
    START,
    STEP,
    PAUSE,
    BREAKPOINT,
    NAME,
    VARIABLE,
    EXCEPTION
  }

  Stop(Reason reason, String text) {
    this(reason, text, List.of());
  }
}
