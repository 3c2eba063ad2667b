package dev.oxp.validators.ships;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.Optional;

/** Says in a message which ship a value is inherited from. */
final class InheritanceNote {
  private InheritanceNote() {}

  /** A note such as " (from `adder`)", or nothing if the entry sets the key itself. */
  static String note(WrittenShip ship, String key) {
    return Optional.ofNullable(ship.resolved().properties().get(key))
        .map(ResolvedShip.Property::ship)
        .filter(source -> !source.equals(ship.entry().name()))
        .map(source -> " (from " + Wording.code(source) + ")")
        .orElse("");
  }
}
