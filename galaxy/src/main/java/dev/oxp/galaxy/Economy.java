package dev.oxp.galaxy;

import java.util.List;

/** What a system lives on, which decides its prices. */
public enum Economy {
  RICH_INDUSTRIAL("Rich Industrial", "rich-ind"),
  AVERAGE_INDUSTRIAL("Average Industrial", "avg-ind"),
  POOR_INDUSTRIAL("Poor Industrial", "poor-ind"),
  MAINLY_INDUSTRIAL("Mainly Industrial", "mainly-ind"),
  MAINLY_AGRICULTURAL("Mainly Agricultural", "mainly-agri"),
  RICH_AGRICULTURAL("Rich Agricultural", "rich-agri"),
  AVERAGE_AGRICULTURAL("Average Agricultural", "avg-agri"),
  POOR_AGRICULTURAL("Poor Agricultural", "poor-agri");

  private static final List<Economy> NUMBERED = List.of(values());

  private final String label;
  private final String token;

  Economy(String label, String token) {
    this.label = label;
    this.token = token;
  }

  /** The economy with the games' number, 0 to 7. */
  public static Economy of(int number) {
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
