package dev.oxp.cli.options;

/** The exit codes, the same for every command. */
public final class Exit {
  public static final int CLEAN = 0;
  public static final int INPUT_HAS_ERRORS = 1;
  public static final int FAILED = 2;

  private Exit() {}
}
