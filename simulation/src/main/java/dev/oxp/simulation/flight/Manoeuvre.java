package dev.oxp.simulation.flight;

import java.util.Locale;

/** What a ship is doing with its controls: the game's behaviours, with all attacks as one. */
public enum Manoeuvre {
  IDLE,
  STOP,
  TUMBLE,
  HOLD,
  INTERCEPT,
  COLLECT,
  ATTACK,
  MINE,
  FLEE,
  /** Becomes one of the next two in its first frame. */
  FLY_TO_RANGE,
  FLY_TO,
  FLY_FROM,
  FACE,
  LAND,
  ESCORT,
  RACE;

  /** The game counts fleeing as hostile, too. */
  boolean isHostile() {
    return this == ATTACK || this == MINE || this == FLEE;
  }

  public String label() {
    return name().startsWith("FLY") ? "fly" : name().toLowerCase(Locale.ROOT);
  }
}
