package dev.oxp.workspace.legacy;

import dev.oxp.workspace.game.Namespace;
import java.util.Optional;

/** What a word of a legacy command's argument should be. */
public enum LegacyParameter {
  AI,
  COMMODITY,
  EQUIPMENT,
  IMAGE,
  MISSIONTEXT,
  MUSIC,
  /** A name that is not looked up, since it may rightly be another pack's. */
  NAME,
  NUMBER,
  /** Words for the player. */
  PROSE,
  ROLE,
  /** A coordinate scheme, such as {@code pwm}. */
  SCHEME,
  /** {@code key=value}. */
  SETTING,
  SHIP,
  /** {@code galaxy=system=key=value}. */
  SYSTEM_SETTING,
  TEXT,
  VARIABLE;

  public boolean mayBeEmpty() {
    return this == IMAGE || this == MUSIC || this == PROSE || this == TEXT;
  }

  /** Where a word of this kind is looked up, unless it is one that the game treats apart. */
  Optional<Namespace> namespace(String word) {
    return switch (this) {
      case AI -> Optional.of(Namespace.AI);
      case COMMODITY -> Optional.of(Namespace.COMMODITY);
      case EQUIPMENT ->
          Optional.of(Namespace.EQUIPMENT).filter(unused -> !word.endsWith("_DAMAGED"));
      case IMAGE -> Optional.of(Namespace.IMAGE).filter(unused -> !word.equalsIgnoreCase("none"));
      case MISSIONTEXT -> Optional.of(Namespace.MISSIONTEXT);
      case MUSIC -> Optional.of(Namespace.MUSIC);
      case ROLE -> Optional.of(Namespace.ROLE);
      case SHIP -> Optional.of(Namespace.SHIP);
      default -> Optional.empty();
    };
  }
}
