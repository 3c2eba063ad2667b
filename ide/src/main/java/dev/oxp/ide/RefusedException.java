package dev.oxp.ide;

/** Why something that the author asked for is not done, in words for them. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RefusedException(String message) {
    super(message);
  }
}
