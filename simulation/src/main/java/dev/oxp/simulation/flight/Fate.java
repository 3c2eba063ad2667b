package dev.oxp.simulation.flight;

import java.util.Locale;

/** How a ship's part in an encounter has ended, if it has. */
enum Fate {
  FLYING,
  DESTROYED,
  ABANDONED,
  DOCKED,
  JUMPED,
  LANDED,
  SCOOPED,
  REMOVED;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
