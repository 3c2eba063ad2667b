package dev.oxp.workspace.systems;

/** Tells the user why what they typed names no galaxy, no system or no value for a commander. */
public class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InvalidInputException(String message) {
    super(message);
  }
}
