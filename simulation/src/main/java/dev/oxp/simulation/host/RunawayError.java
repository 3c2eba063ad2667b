package dev.oxp.simulation.host;

/** Ends a run. It is an Error because Rhino lets no script's catch or finally see one. */
public final class RunawayError extends Error {
  private static final long serialVersionUID = 1;

  public RunawayError(String message) {
    super(message, null, false, false);
  }
}
