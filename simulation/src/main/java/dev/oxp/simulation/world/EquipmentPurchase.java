package dev.oxp.simulation.world;

import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The player buys one item, or has it repaired. All money here is in tenths of a credit. */
final class EquipmentPurchase {
  /** The share of its price that an old energy unit fetches, or half of that if it is damaged. */
  private static final List<Map.Entry<String, Double>> ENERGY_UNITS =
      List.of(Map.entry("EQ_NAVAL_ENERGY_UNIT", 0.5), Map.entry("EQ_ENERGY_UNIT", 0.75));

  private final World world;
  private final Outfitter outfitter;
  private final Outfitter.Item item;
  private final Ship ship;
  private final Optional<Station> station;
  private final boolean isRepair;

  EquipmentPurchase(World world, Outfitter.Item item) {
    this.world = world;
    this.item = item;
    outfitter = world.fleet.outfitter;
    ship = world.ship();
    station = world.player.travel.dockedAt();
    isRepair = ship.equipment.contains(item.key + Outfitter.DAMAGED);
  }

  /** False if the player cannot pay, or it cannot be fitted. */
  boolean make() {
    PlayerState commander = world.player.commander;
    long price = price();
    long before = commander.credits;
    if (price > before) {
      return false;
    }
    commander.credits -= price;
    long tradeIn = (long) (tradeIn() * Math.min(1, priceFactor()));
    if (!fit()) {
      commander.credits += price;
      return false;
    }
    commander.credits += tradeIn;
    long paid = before - commander.credits;
    world.time.clock.add(seconds(paid));
    world.events.toPlayer("playerBoughtEquipment", item.key, paid);
    return true;
  }

  /** Fuel costs the same everywhere. */
  private long price() {
    if (item.key.equals("EQ_FUEL")) {
      return outfitter.price(item);
    }
    int listed =
        item.key.equals("EQ_RENOVATION")
            ? outfitter.price(item)
            : item.data().integer("price") / (isRepair ? 2 : 1);
    return (long) (outfitter.scriptedPrice(item, listed) * priceFactor());
  }

  private double priceFactor() {
    return station.map(at -> at.figure("equipment_price_factor")).orElse(1.0);
  }

  /** What the player gets for that which the item replaces. An old energy unit is taken out. */
  private double tradeIn() {
    if (item.isWeapon()) {
      return listedPrice(ship.weapons.getOrDefault("forward", Outfitter.NO_WEAPON));
    } else if (item.key.equals("EQ_MISSILE_REMOVAL")) {
      return ship.missiles.stream().mapToDouble(this::listedPrice).sum();
    } else if (item.key.endsWith("ENERGY_UNIT")) {
      for (Map.Entry<String, Double> unit : ENERGY_UNITS) {
        boolean works = ship.equipment.contains(unit.getKey());
        if (outfitter.remove(ship, unit.getKey())) {
          return listedPrice(unit.getKey()) * unit.getValue() / (works ? 1 : 2);
        }
      }
    }
    return 0;
  }

  private double listedPrice(String key) {
    return outfitter.item(key).map(old -> old.data().integer("price")).orElse(0);
  }

  private boolean fit() {
    if (item.key.equals("EQ_FUEL")) {
      ship.fuel = JumpGraph.STANDARD_RANGE;
    } else if (item.key.equals("EQ_RENOVATION")) {
      ShipValue value = new ShipValue(world);
      value.setServiceLevel(value.serviceLevel() + 5 + techLevel());
      new SubentityBuilder(world).restore(ship);
    } else if (item.isWeapon()) {
      ship.weapons.put("forward", item.key);
    } else {
      return outfitter.award(ship, item, "purchase");
    }
    return true;
  }

  private int techLevel() {
    return station.map(world.universe.systems::techLevel).orElse(0);
  }

  /** Unless the item gives a time, it is ten minutes and a second for each tenth that was paid. */
  private double seconds(long paid) {
    int fitting = item.data().integer("installation_time");
    int repair = item.data().integer("repair_time");
    int given = !isRepair ? fitting : repair > 0 ? repair : fitting / 2;
    return given > 0 ? given : 600.0 + Math.max(0, paid);
  }
}
