package dev.oxp.simulation.entities;

import dev.oxp.workspace.schema.GameData;
import java.util.LinkedHashMap;
import java.util.Map;

/** A shipdata entry as the game uses it, where one key changes or limits another. */
final class ShipSettings {
  private ShipSettings() {}

  static GameData of(GameData entry, boolean isStation) {
    Map<String, Object> used = new LinkedHashMap<>();
    if (isStation) {
      double speed = entry.number("max_flight_speed", 0);
      used.put("max_flight_speed", speed);
      used.put("has_npc_traffic", entry.value("has_npc_traffic").orElse(speed == 0));
      used.put("equipment_price_factor", Math.max(0.5, entry.number("equipment_price_factor")));
    }
    if (!entry.flag("hyperspace_motor")) {
      used.put("hyperspace_motor_spin_time", -1);
    }
    used.put("injector_speed_factor", within(1, 32, entry.number("injector_speed_factor")));
    used.put("sun_glare_filter", within(0, 1, entry.number("sun_glare_filter")));
    used.put(
        "missile_load_time",
        Ship.missileLoadTime(entry.number("missile_load_time"), entry.number("accuracy", -1)));
    return entry.plus(GameData.of(used));
  }

  private static double within(double least, double most, double value) {
    return Math.max(least, Math.min(most, value));
  }
}
