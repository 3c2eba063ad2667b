package dev.oxp.simulation.debugging;

/** A request cannot be carried out. The message is for the user. */
public final class DebuggerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public DebuggerException(String message) {
    super(message);
  }
}
