package dev.oxp.workspace.strength;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.Fittings;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.ships.SubentityLine;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a ship's strength is judged by.
 *
 * @param turnRate its fastest pitch and roll together, in radians a second
 * @param weapons those forward, aft, to port and to starboard that it has
 * @param partWeapons the lasers on its subentities
 */
public record Armament(
    double speed,
    double energy,
    double turnRate,
    List<String> equipment,
    List<String> missiles,
    List<String> weapons,
    List<String> partWeapons,
    int turrets,
    int escorts) {
  private static final int MOST_MISSILES = 32;

  /** From a ship's entry, with each piece of equipment that it has at least an even chance of. */
  public static Armament of(ResolvedShip ship, ShipRegistry ships) {
    GameData data = ship.data();
    List<Value> parts = ship.value("subentities").map(Values::items).orElse(List.of());
    List<Value> turrets = parts.stream().filter(part -> isTurret(part, ships)).toList();
    return new Armament(
        data.number("max_flight_speed"),
        data.number("max_energy"),
        data.number("max_flight_pitch") + data.number("max_flight_roll"),
        Fittings.BY_KEY.entrySet().stream()
            .filter(fitting -> data.chance(fitting.getKey()) >= 0.5)
            .map(Map.Entry::getValue)
            .toList(),
        Collections.nCopies(
            Math.min(MOST_MISSILES, count(data, "missiles")), data.text("missile_role")),
        weapons(ship).toList(),
        parts.stream()
            .filter(part -> !turrets.contains(part))
            .flatMap(part -> ResolvedShip.keyOf(part).flatMap(ships::ship).stream())
            .flatMap(Armament::weapons)
            .toList(),
        turrets.size(),
        count(data, "escorts") + (ship.isStation() ? count(data, "max_defense_ships") : 0));
  }

  private static int count(GameData ship, String key) {
    return Math.max(0, ship.integer(key));
  }

  private static Stream<String> weapons(ResolvedShip ship) {
    return ResolvedShip.FACINGS.stream()
        .flatMap(facing -> ship.string(facing + "_weapon_type").stream())
        .filter(weapon -> Strength.ofWeapon(weapon) > 0);
  }

  private static boolean isTurret(Value part, ShipRegistry ships) {
    return SubentityLine.read(GameData.plain(part), ships).text("type").equals("ball_turret");
  }
}
