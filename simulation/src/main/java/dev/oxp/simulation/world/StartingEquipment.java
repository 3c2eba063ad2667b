package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Ship;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The {@code equipmentAdded} events of loading a game, which scripts get before {@code startUp}.
 */
final class StartingEquipment {
  /** The keys of shipdata that fit an item, in the order in which the game reads them. */
  private static final List<Map.Entry<String, String>> FITTED =
      List.of(
          Map.entry("has_ecm", "EQ_ECM"),
          Map.entry("has_scoop", "EQ_FUEL_SCOOPS"),
          Map.entry("has_escape_pod", "EQ_ESCAPE_POD"),
          Map.entry("has_cloaking_device", "EQ_CLOAKING_DEVICE"),
          Map.entry("has_fuel_injection", "EQ_FUEL_INJECTION"));

  private StartingEquipment() {}

  /**
   * The game first fits the player's ship as it would any other, by chance, and drops those items
   * silently. Here they are the ones that it more often has than not.
   */
  static void announce(World world) {
    Ship ship = world.ship();
    Stream.concat(
            FITTED.stream()
                .filter(item -> ship.data().chance(item.getKey()) >= 0.5)
                .map(Map.Entry::getValue),
            ship.equipment.stream())
        .toList()
        .forEach(key -> world.events.toWorld("equipmentAdded", key));
  }
}
