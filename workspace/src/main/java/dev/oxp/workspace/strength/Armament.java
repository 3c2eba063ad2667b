package dev.oxp.workspace.strength;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.ships.Fittings;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** As its entry most likely makes it: with what it has at least an even chance of. */
  public static Armament of(ResolvedShip ship, ShipRegistry ships) {
    List<Value> parts = ship.value("subentities").map(Values::items).orElse(List.of());
    List<Value> turrets = parts.stream().filter(part -> isTurret(part, ships)).toList();
    return new Armament(
        ship.number("max_flight_speed").orElse(160.0),
        ship.number("max_energy").orElse(200.0),
        ship.number("max_flight_pitch").orElse(1.0) + ship.number("max_flight_roll").orElse(2.0),
        Fittings.BY_KEY.entrySet().stream()
            .filter(fitting -> isLikely(ship, fitting.getKey()))
            .map(Map.Entry::getValue)
            .toList(),
        Collections.nCopies(
            Math.min(MOST_MISSILES, count(ship, "missiles")),
            ship.string("missile_role").orElse("EQ_MISSILE")),
        weapons(ship).toList(),
        parts.stream()
            .filter(part -> !turrets.contains(part))
            .flatMap(part -> ResolvedShip.keyOf(part).flatMap(ships::ship).stream())
            .flatMap(Armament::weapons)
            .toList(),
        turrets.size(),
        count(ship, "escorts") + (ship.isStation() ? count(ship, "max_defense_ships") : 0));
  }

  private static boolean isLikely(ResolvedShip ship, String key) {
    return ship.number(key).map(chance -> chance >= 0.5).or(() -> ship.bool(key)).orElse(false);
  }

  private static int count(ResolvedShip ship, String key) {
    return Math.max(0, ship.number(key).orElse(0.0).intValue());
  }

  private static Stream<String> weapons(ResolvedShip ship) {
    return Stream.of("forward", "aft", "port", "starboard")
        .flatMap(facing -> ship.string(facing + "_weapon_type").stream())
        .filter(weapon -> Strength.ofWeapon(weapon) > 0);
  }

  /** In the old notation, a turret is a part whose own entry says so. */
  private static boolean isTurret(Value part, ShipRegistry ships) {
    return Values.dictionary(part)
        .map(body -> body.string("type").equals(Optional.of("ball_turret")))
        .orElseGet(
            () ->
                ResolvedShip.keyOf(part)
                    .flatMap(ships::ship)
                    .flatMap(own -> own.value("setup_actions"))
                    .stream()
                    .flatMap(actions -> Values.items(actions).stream())
                    .anyMatch(
                        action ->
                            Values.string(action).orElse("").strip().equals("initialiseTurret")));
  }
}
