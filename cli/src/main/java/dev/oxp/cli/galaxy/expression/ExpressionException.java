package dev.oxp.cli.galaxy.expression;

/** Says what is wrong with an expression, and where. */
public final class ExpressionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int offset;

  ExpressionException(String message, int offset) {
    super(message);
    this.offset = offset;
  }

  /** How many characters come before the fault. */
  public int offset() {
    return offset;
  }
}
