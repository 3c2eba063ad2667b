package dev.oxp.validators.usage;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Ship;
import dev.oxp.dsl.model.Value;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.Schemas;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** Whether the game ever comes to use a value. If it does not, a fault there is no error. */
public enum ValueUsage {
  IN_USE,
  /**
   * No ship that flies has it, as in a template; or only the player reads it, and cannot have the
   * ship.
   */
  UNUSED,
  /** Its ship exists only with a pack that was not supplied. */
  ABSENT_SHIP;

  public static ValueUsage of(FileCheck file, Value value) {
    Ship ship = owner(value).orElse(null);
    if (ship == null) {
      return EntryUsage.of(file, value);
    }
    ResolvedShip resolved = WrittenShip.resolve(file, ship).orElse(null);
    if (resolved == null || (!resolved.isComplete() && resolved.isExternal())) {
      return ABSENT_SHIP;
    }
    EObject property = value;
    while (property.eContainer() != null && !ship.getValue().equals(property.eContainer())) {
      property = property.eContainer();
    }
    if (!(property instanceof Entry entry)) {
      return IN_USE;
    }
    WrittenShip written = new WrittenShip(ship, (Dictionary) ship.getValue(), resolved);
    if (Schemas.shape("ship").key(entry.name()).flatMap(Key::only).equals(Optional.of("player"))) {
      return written.users(file, entry).stream().anyMatch(user -> WrittenShip.isPlayers(file, user))
          ? IN_USE
          : UNUSED;
    }
    boolean isOwn = resolved.value(entry.name()).equals(Optional.of(entry.getValue()));
    // The game follows like_ship and checks subentities before it sets templates aside.
    boolean isRead =
        !resolved.isTemplate() || Set.of("like_ship", "subentities").contains(entry.name());
    return (isOwn && isRead) || !written.users(file, entry).isEmpty() ? IN_USE : UNUSED;
  }

  /** The ship's entry that a value is a part of. */
  public static Optional<Ship> owner(Value value) {
    for (EObject part = value; part != null; part = part.eContainer()) {
      if (part instanceof Ship ship) {
        return Optional.of(ship);
      }
    }
    return Optional.empty();
  }
}
