package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Ship;
import java.util.List;

/** A hit that gets through to the inside of the player's ship. */
public final class InternalDamage {
  private final World world;

  public InternalDamage(World world) {
    this.world = world;
  }

  /** Whether it broke a pod or an item, or wore the ship. In a large, empty ship it seldom does. */
  public boolean strike() {
    Ship ship = world.ship();
    ShipValue value = new ShipValue(world);
    int places =
        (ship.hold.room() + (int) new ShipBodies(world).mass(ship) / 10_000)
            * value.serviceLevel()
            / 100;
    int place = places > 0 ? world.random().nextInt(places) : 0;
    if (place < ship.hold.pods.size()) {
      ship.hold.pods.remove(place).ship().ifPresent(world.space::remove);
      return true;
    }
    int fromEnd = places - place - 1;
    List<Outfitter.Item> fragile =
        ship.equipment.stream()
            .flatMap(key -> world.fleet.outfitter.item(key).stream())
            .filter(Outfitter.Item::canBeDamaged)
            .toList();
    if (fromEnd >= 0 && fromEnd < fragile.size()) {
      return world.fleet.outfitter.setWorking(ship, pick(fragile), false);
    }
    boolean wears = (fromEnd & 7) == 7 && value.serviceLevel() > 75;
    if (wears) {
      value.setServiceLevel(value.serviceLevel() - 1);
    }
    return wears;
  }

  private Outfitter.Item pick(List<Outfitter.Item> items) {
    double left =
        world.random().nextDouble() * items.stream().mapToDouble(Outfitter.Item::damageOdds).sum();
    for (Outfitter.Item item : items) {
      left -= item.damageOdds();
      if (left < 0) {
        return item;
      }
    }
    return items.get(items.size() - 1);
  }
}
