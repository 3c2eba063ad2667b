package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.workspace.schema.GameData;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the player's ship is worth, in credits. */
public final class ShipValue {
  private static final int SCRAP = 351;

  private final World world;
  private final Ship ship;

  public ShipValue(World world) {
    this.world = world;
    ship = world.ship();
  }

  /** From 75 to 100. */
  public int serviceLevel() {
    return (int) ship.setting("serviceLevel", 100);
  }

  public void setServiceLevel(int level) {
    ship.kept.put("serviceLevel", Optional.of(Math.max(75, Math.min(100, level))));
  }

  /** Its listed price, with what has been added to the standard model and taken from it. */
  public long price() {
    GameData listing = Shipyard.listing(world, ship.key);
    long listed = listing.integer("price");
    if (listed == 0) {
      return 0;
    }
    GameData standard = listing.data("standard_equipment");
    Set<String> usual = Set.copyOf(standard.strings("extras"));
    Stream<String> extras =
        ship.equipment.stream()
            .distinct()
            .filter(key -> !usual.contains(key))
            .filter(
                key ->
                    world.fleet.outfitter.item(key).filter(Outfitter.Item::isPortable).isEmpty());
    long extra =
        cost(extras)
            + cost(ship.missiles.stream())
            + cost(ship.weapons.values().stream())
            + ship.berths * cost(Stream.of(Outfitter.BERTH))
            - cost(usual.stream().filter(key -> !ship.equipment.contains(key)))
            - cost(
                Stream.of(standard.text("forward_weapon_type"), standard.text("aft_weapon_type")))
            - standard.integer("missiles") * cost(Stream.of("EQ_MISSILE"));
    return Math.max(SCRAP, listed + (long) (extra * (extra < 0 ? 1.4 : 0.9)));
  }

  private long cost(Stream<String> keys) {
    return keys.flatMap(key -> world.fleet.outfitter.item(key).stream())
        .mapToLong(item -> item.data().integer("price") / 10)
        .sum();
  }

  /** What a shipyard gives for it. */
  public long tradeIn() {
    long value = (long) (price() * (1 - 0.006 * lostParts()));
    long whole = (value * 75 * serviceLevel() + 5000) / 10_000;
    return (long) rounded((double) whole, 0.005);
  }

  public double renovationMultiplier() {
    return Shipyard.listing(world, ship.key).number("renovation_multiplier", 1);
  }

  /** In tenths of a credit. */
  public double renovationCost() {
    double share = 0.005 * (100 - serviceLevel()) + 0.01 * lostParts();
    return rounded(share * price() * renovationMultiplier(), 0.05);
  }

  boolean needsRenovation() {
    return serviceLevel() < 85 || lostParts() > 0;
  }

  /** In per cent of the ship's value. */
  private int lostParts() {
    return Math.min(35, 5 * (ship.partCapacity - ship.shipParts().size()));
  }

  /** The roundest figure that is within a share of the amount. */
  private static double rounded(double amount, double share) {
    for (double step = 100_000; step > 1; step /= 10) {
      double round = Math.max(1, step * Math.round(amount / step));
      if (Math.abs(amount / round - 1) < share) {
        return round;
      }
    }
    return amount;
  }
}
