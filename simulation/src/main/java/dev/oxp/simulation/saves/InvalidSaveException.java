package dev.oxp.simulation.saves;

/** A saved game that the game would not open. The message is a clause, with no full stop. */
public final class InvalidSaveException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean needsAbsentPack;

  private InvalidSaveException(String message, boolean needsAbsentPack) {
    super(message);
    this.needsAbsentPack = needsAbsentPack;
  }

  static InvalidSaveException damaged(String why) {
    return new InvalidSaveException(why, false);
  }

  static InvalidSaveException needing(String what) {
    return new InvalidSaveException("it needs " + what, true);
  }

  /** Whether the file itself is sound, and would open with another pack. */
  public boolean needsAbsentPack() {
    return needsAbsentPack;
  }
}
