package dev.oxp.ide.galaxy;

/** Tells the user why what they typed names no galaxy, no system or no value for a commander. */
public class SpecException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SpecException(String message) {
    super(message);
  }
}
