package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.time.Clock;
import dev.oxp.workspace.schema.GameData;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** All that outlasts a reload. Scripts, timers and every other ship do not. */
public record SavedGame(
    PlayerState commander,
    double clock,
    String shipKey,
    String shipName,
    int bounty,
    int fuel,
    int berths,
    int serviceLevel,
    List<String> equipment,
    List<String> missiles,
    Map<String, String> weapons,
    Map<String, Integer> cargo,
    Optional<String> specialCargo,
    Optional<Map<String, GameData>> market) {
  /** A new Jameson, at Lave. */
  public static SavedGame fresh() {
    return new SavedGame(
        new PlayerState(),
        Clock.START,
        "cobra3-player",
        "",
        0,
        70,
        0,
        100,
        List.of(),
        Collections.nCopies(3, "EQ_MISSILE"),
        Map.of("forward", "EQ_WEAPON_PULSE_LASER"),
        Map.of(),
        Optional.empty(),
        Optional.empty());
  }

  /** Saves wherever the player is, and leaves the screen as it is. */
  public static SavedGame of(World world) {
    return of(world, "STANDARD_SAVE");
  }

  /** Tells the scripts first, so that they can store what they need. */
  static SavedGame of(World world, String reason) {
    world.events.toPlayer("playerWillSaveGame", reason);
    Ship ship = world.ship();
    Map<String, Integer> cargo = new TreeMap<>(ship.hold.loose);
    ship.hold.pods.forEach(pod -> cargo.merge(pod.good(), pod.amount(), Integer::sum));
    return new SavedGame(
        world.player.commander.copy(),
        world.time.clock.adjusted(),
        ship.key,
        ship.uniqueName,
        ship.bounty,
        ship.fuel,
        ship.berths,
        new ShipValue(world).serviceLevel(),
        List.copyOf(ship.equipment),
        List.copyOf(ship.missiles),
        Map.copyOf(ship.weapons),
        cargo,
        ship.hold.special,
        world.space.mainStation().flatMap(station -> station.market).map(LinkedHashMap::new));
  }

  /** The same with a changed copy of the commander, and a market that is made afresh. */
  public SavedGame edited(Consumer<PlayerState> change) {
    PlayerState changed = commander.copy();
    change.accept(changed);
    return new SavedGame(
        changed,
        clock,
        shipKey,
        shipName,
        bounty,
        fuel,
        berths,
        serviceLevel,
        equipment,
        missiles,
        weapons,
        cargo,
        specialCargo,
        Optional.empty());
  }

  /** What a script has changed of these before now is lost. */
  void restore(Ship ship) {
    ship.uniqueName = shipName;
    ship.bounty = bounty;
    ship.fuel = fuel;
    ship.berths = berths;
    ship.kept.put("serviceLevel", Optional.of(serviceLevel));
    ship.equipment.addAll(equipment);
    ship.missiles.clear();
    ship.missiles.addAll(missiles);
    ship.weapons.clear();
    ship.weapons.putAll(weapons);
    ship.hold.loose.clear();
    ship.hold.loose.putAll(cargo);
    ship.hold.special = specialCargo;
  }
}
