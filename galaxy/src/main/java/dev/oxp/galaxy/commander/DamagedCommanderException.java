package dev.oxp.galaxy.commander;

import java.io.IOException;

/** Says why some bytes are not a sound commander file. */
public final class DamagedCommanderException extends IOException {
  private static final long serialVersionUID = 1;

  private final boolean forceable;

  DamagedCommanderException(String reason, boolean forceable) {
    super(reason);
    this.forceable = forceable;
  }

  /** Whether a forced read would succeed. */
  public boolean isForceable() {
    return forceable;
  }
}
