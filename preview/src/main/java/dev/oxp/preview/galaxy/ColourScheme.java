package dev.oxp.preview.galaxy;

import dev.oxp.galaxy.Economy;
import dev.oxp.galaxy.Government;
import dev.oxp.galaxy.StarSystem;

/** What the systems' colours stand for. Each has eight bands, from the poorest or least safe. */
enum ColourScheme {
  GOVERNMENT("Government"),
  ECONOMY("Economy"),
  TECH_LEVEL("Tech level");

  static final int BANDS = 8;
  private static final int LAST = BANDS - 1;

  final String label;

  ColourScheme(String label) {
    this.label = label;
  }

  int band(StarSystem system) {
    return switch (this) {
      case GOVERNMENT -> system.government().number();
      case ECONOMY -> LAST - system.economy().number();
      case TECH_LEVEL -> Math.min(LAST, system.techLevel() / 2);
    };
  }

  String meaning(int band) {
    return switch (this) {
      case GOVERNMENT -> Government.of(band).label();
      case ECONOMY -> Economy.of(LAST - band).label();
      case TECH_LEVEL ->
          band == 0 ? "1" : 2 * band + (band == LAST ? " and up" : "–" + (2 * band + 1));
    };
  }
}
