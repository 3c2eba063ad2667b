package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a piece of equipment changes in the ship that carries it. */
final class EquipmentEffects {
  private static final double BOOST = 256;
  private static final double USUAL_SHIELD = 128;

  private final World world;

  EquipmentEffects(World world) {
    this.world = world;
  }

  /** With a sign of 1 as the item is fitted, and of -1 as it is taken out. */
  void apply(Ship ship, String key, int sign) {
    if (key.equals("EQ_ADVANCED_COMPASS")) {
      ship.kept.remove("compassMode");
    }
    // For the player it is one of the game's scripts that does all this.
    if (ship.isPlayer() && world.content.catalog.hasGame()) {
      return;
    }
    if (key.equals("EQ_CARGO_BAY")) {
      ship.hold.capacity += sign * ship.data().integer("extra_cargo");
    } else if (ship.isPlayer()) {
      world
          .fleet
          .outfitter
          .item(key)
          .ifPresent(item -> upgrade(ship, item.data().data("script_info"), sign));
    } else if (key.equals("EQ_SHIELD_BOOSTER") || key.equals("EQ_SHIELD_ENHANCER")) {
      ship.maxEnergy += sign * BOOST;
      ship.energy = Math.min(ship.energy, ship.maxEnergy);
      if (key.equals("EQ_SHIELD_ENHANCER")) {
        multiply(
            ship, "energyRechargeRate", ship.figure("energy_recharge_rate"), Math.pow(1.5, sign));
      }
    }
  }

  private void upgrade(Ship ship, GameData info, int sign) {
    if (info.has("oolite_shield_increase")) {
      for (String side : List.of("Forward", "Aft")) {
        String lower = side.toLowerCase(Locale.ROOT);
        add(
            ship,
            "max" + side + "Shield",
            USUAL_SHIELD,
            sign * info.number("oolite_shield_increase"));
        multiply(
            ship,
            lower + "ShieldRechargeRate",
            2,
            Math.pow(info.number("oolite_shield_recharge_multiplier", 1), sign));
      }
      if (world.player.travel.isInDock()) {
        chargeShields(ship);
      }
    }
    if (info.has("oolite_energy_recharge_multiplier")) {
      multiply(
          ship,
          "energyRechargeRate",
          ship.figure("energy_recharge_rate"),
          Math.pow(info.number("oolite_energy_recharge_multiplier"), sign));
    }
    if (info.has("oolite_heat_insulation_strength")) {
      add(
          ship,
          "heatInsulation",
          ship.figure("heat_insulation"),
          sign * info.number("oolite_heat_insulation_strength"));
    }
  }

  static void chargeShields(Ship ship) {
    ship.kept.put("forwardShield", Optional.of(ship.setting("maxForwardShield", USUAL_SHIELD)));
    ship.kept.put("aftShield", Optional.of(ship.setting("maxAftShield", USUAL_SHIELD)));
  }

  private static void add(Ship ship, String property, double usual, double amount) {
    ship.kept.put(property, Optional.of(ship.setting(property, usual) + amount));
  }

  private static void multiply(Ship ship, String property, double usual, double factor) {
    ship.kept.put(property, Optional.of(ship.setting(property, usual) * factor));
  }
}
