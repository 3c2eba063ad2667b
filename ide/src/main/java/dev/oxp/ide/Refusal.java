package dev.oxp.ide;

/** Why something that the author asked for is not done, in words for them. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }
}
