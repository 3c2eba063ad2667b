package dev.oxp.workspace.text;

/** How the rows of a mission screen are shared between its text and its choices. */
public final class ScreenRows {
  public static final int USUAL = 21;

  /** Where the HUD is hidden, or has {@code allow_big_gui}. */
  public static final int TALL = 27;

  private ScreenRows() {}

  /** A screen without choices has a prompt in its last row. */
  public static int forText(int rows, int choices) {
    return Math.max(0, rows - Math.max(1, choices));
  }
}
