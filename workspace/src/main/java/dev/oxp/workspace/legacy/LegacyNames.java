package dev.oxp.workspace.legacy;

import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Facts.Table;
import java.util.Set;

/** The names that stand for values in a legacy script. */
public final class LegacyNames {
  public static final String MISSION = "mission_";
  public static final String LOCAL = "local_";

  private static final Set<String> ONLY_IN_CONDITIONS =
      Set.of("legalStatus_number", "fuel_level_number", "fuel_leak_rate_number");

  private LegacyNames() {}

  public static boolean isVariable(String name) {
    return name.startsWith(MISSION) || name.startsWith(LOCAL);
  }

  public static boolean isQuery(String name) {
    return Facts.find(Table.LEGACY_QUERIES, name, Facts.NEWEST).isPresent();
  }

  /**
   * Whether a word of a text for the player stands for a query's answer. Three old names do not.
   */
  public static boolean isQueryInTexts(String name) {
    return isQuery(name) && !ONLY_IN_CONDITIONS.contains(name);
  }

  /** Whether the game expands something in an argument before it reads it. */
  public static boolean isExpanded(String written) {
    return written.contains("[") || written.contains("%");
  }
}
