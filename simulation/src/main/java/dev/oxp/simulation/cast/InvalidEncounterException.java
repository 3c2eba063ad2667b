package dev.oxp.simulation.cast;

/** A mistake in how a test has written its encounter. */
public final class InvalidEncounterException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InvalidEncounterException(String message) {
    super(message);
  }
}
