package dev.oxp.galaxy;

import java.util.List;

/** How a system is ruled, from the least safe to the safest. */
public enum Government {
  ANARCHY("Anarchy", "anarchy"),
  FEUDAL("Feudal", "feudal"),
  MULTI_GOVERNMENT("Multi-Government", "multi-gov"),
  DICTATORSHIP("Dictatorship", "dictator"),
  COMMUNIST("Communist", "communist"),
  CONFEDERACY("Confederacy", "confed"),
  DEMOCRACY("Democracy", "democracy"),
  CORPORATE_STATE("Corporate State", "corp-state");

  private static final List<Government> NUMBERED = List.of(values());

  private final String label;
  private final String token;

  Government(String label, String token) {
    this.label = label;
    this.token = token;
  }

  /** The government with the games' number, 0 to 7. */
  public static Government of(int number) {
    return NUMBERED.get(number);
  }

  @SuppressWarnings("EnumOrdinal") // The order is the games' numbering.
  public int number() {
    return ordinal();
  }

  public String label() {
    return label;
  }

  /** A short name without spaces. */
  public String token() {
    return token;
  }
}
