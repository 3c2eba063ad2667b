package dev.oxp.workspace.api;

import java.util.Locale;

/** What a script is loaded as, which decides the events that it gets. */
public enum ScriptKind {
  WORLD,
  SHIP,
  AI,
  CHARACTER,
  EQUIPMENT,
  CONDITION,
  EFFECT,
  MARKET;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
