package dev.oxp.workspace.legacy;

import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Facts.Table;

/** The names that stand for values in a legacy script. */
public final class LegacyNames {
  public static final String MISSION = "mission_";
  public static final String LOCAL = "local_";

  private LegacyNames() {}

  public static boolean isVariable(String name) {
    return name.startsWith(MISSION) || name.startsWith(LOCAL);
  }

  public static boolean isQuery(String name) {
    return Facts.find(Table.LEGACY_QUERIES, name, Facts.NEWEST).isPresent();
  }
}
