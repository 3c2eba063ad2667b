package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.workspace.ships.Fittings;
import java.util.List;
import java.util.function.Predicate;

/**
 * Whenever the game sets up the player's ship, it first fits what shipdata gives a computer's ship,
 * with {@code equipmentAdded}, and then drops that again without an event.
 */
final class BuiltInEquipment {
  /** In the order in which the game reads them. */
  private static final List<String> KEYS =
      List.of(
          "has_ecm", "has_scoop", "has_escape_pod", "has_cloaking_device", "has_fuel_injection");

  private BuiltInEquipment() {}

  static void announceByChance(World world) {
    announce(world, key -> world.ship().data().roll(key, world.random()));
  }

  /** The items that it more often has than not, so that every load begins alike. */
  static void announceLikely(World world) {
    announce(world, key -> world.ship().data().chance(key) >= 0.5);
  }

  private static void announce(World world, Predicate<String> isFitted) {
    Ship ship = world.ship();
    List<String> items = KEYS.stream().filter(isFitted).map(Fittings.BY_KEY::get).toList();
    for (String item : items) {
      ship.equipment.add(item);
      world.events.toPlayer("equipmentAdded", item);
    }
    items.forEach(ship.equipment::remove);
  }
}
