package dev.oxp.ide;

/** Says why a rename or an action cannot be done. Its message is shown to the author. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RefusedException(String message) {
    super(message);
  }
}
