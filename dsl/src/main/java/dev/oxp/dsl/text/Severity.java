package dev.oxp.dsl.text;

import java.util.Locale;

/** How sure we are, and how bad it is. */
public enum Severity {
  /** The game will reject, drop or throw. */
  ERROR,
  /** It loads, but almost surely not as meant. */
  WARNING,
  /** Advice, or something that cannot be known. */
  INFO;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
