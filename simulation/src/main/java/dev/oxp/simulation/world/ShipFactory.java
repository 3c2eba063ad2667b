package dev.oxp.simulation.world;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.entities.Group;
import dev.oxp.simulation.entities.Hold;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.Fittings;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes ships from shipdata, as the game's newShipWithRole and its kin do. */
public final class ShipFactory {

  private final World world;

  /** The entries of shipdata that scripts have replaced. */
  private final Map<String, ShipDesigns.Design> replaced = new HashMap<>();

  ShipFactory(World world) {
    this.world = world;
  }

  public ShipDesigns designs() {
    return ShipDesigns.of(world.content.workspace);
  }

  /** An entry of shipdata, as it now stands. */
  public Optional<ShipDesigns.Design> design(String key) {
    return Optional.ofNullable(replaced.get(key)).or(() -> designs().design(key));
  }

  /** The game does not work out again which ships have which roles. */
  public void redefine(String key, GameData entry) {
    Optional<ShipDesigns.Design> old = designs().design(key);
    replaced.put(
        key,
        new ShipDesigns.Design(
            key,
            entry.as("ship"),
            old.map(ShipDesigns.Design::roles).orElse(Map.of()),
            old.filter(ShipDesigns.Design::isStation).isPresent(),
            old.map(ShipDesigns.Design::isWhole).orElse(true)));
  }

  Ship playerShip(String key) {
    ShipDesigns.Design design =
        designs()
            .design(key)
            .orElseGet(
                () ->
                    new ShipDesigns.Design(
                        key,
                        GameData.with("name", key).and("max_cargo", 20).as("ship"),
                        Map.of(),
                        false,
                        false));
    Ship ship = hull("PlayerShip", design);
    ship.scanClass = "CLASS_PLAYER";
    ship.primaryRole = "player";
    List.of("reactionTime", "homeSystem", "destinationSystem")
        .forEach(unset -> ship.kept.put(unset, Optional.of(0)));
    ship.script = Optional.of(world.host.standIn("oolite-default-player-script"));
    new SubentityBuilder(world).addParts(ship, 0);
    return ship;
  }

  Station mainStation(Optional<String> role) {
    Station station =
        role.flatMap(this::withRole)
            .filter(Station.class::isInstance)
            .map(Station.class::cast)
            .orElseGet(
                () -> {
                  GameData plain =
                      designs()
                          .design("coriolis-station")
                          .map(ShipDesigns.Design::data)
                          .orElse(GameData.EMPTY.as("ship"));
                  return (Station)
                      hull(
                          "Station",
                          new ShipDesigns.Design(
                              "coriolis-station",
                              plain,
                              Map.of("coriolis", 1.0, "station", 1.0),
                              true,
                              false));
                });
    station.script =
        station.script.or(() -> Optional.of(world.host.standIn("oolite-default-ship-script")));
    if (station.crew.isEmpty()) {
      station.crew.add(world.fleet.people.from(GameData.with("role", "police")));
    }
    station.kept.put("allowsFastDocking", Optional.of(true));
    station.scanClass = "CLASS_STATION";
    station.status = "STATUS_ACTIVE";
    station.allegiance = Optional.of("galcop");
    return station;
  }

  private Ship hull(String apiClass, ShipDesigns.Design design) {
    Hold hold = new Hold(design.data().integer("max_cargo"), world.universe.markets::unit);
    Ship ship =
        apiClass.equals("Station") ? new Station(design, hold) : new Ship(apiClass, design, hold);
    ship.radius = new ShipBodies(world).radius(ship);
    if (ship instanceof Station) {
      ship.group = Optional.of(new Group(Optional.of("station group"), Optional.of(ship)));
    }
    ship.personality = world.random().nextInt(1 << 15);
    return ship;
  }

  /** Picks by weight among the ships of a role whose conditions hold. It is not yet in space. */
  public Optional<Ship> withRole(String role) {
    Map<String, Double> weights = new LinkedHashMap<>(designs().withRole(role));
    if (weights.isEmpty()) {
      world.faults().missing("the role " + Wording.code(role));
    }
    weights.values().removeIf(weight -> weight <= 0);
    while (!weights.isEmpty()) {
      ShipDesigns.Design design = design(pick(weights)).orElseThrow();
      if (world.events.allows(design.data(), "allowSpawnShip", design.key())) {
        return Optional.of(cast(build(design), role));
      }
      weights.remove(design.key());
    }
    return Optional.empty();
  }

  /** By weight. With nothing to pick from, it gives the role that a ship has by default. */
  private String pick(Map<String, Double> weights) {
    double left =
        world.random().nextDouble()
            * weights.values().stream().mapToDouble(Double::doubleValue).sum();
    String picked = "trader";
    for (Map.Entry<String, Double> each : weights.entrySet()) {
      picked = each.getKey();
      left -= each.getValue();
      if (left < 0) {
        break;
      }
    }
    return picked;
  }

  public Optional<Ship> withKey(String key) {
    return design(key).map(this::build);
  }

  private Ship build(ShipDesigns.Design design) {
    return build(design.isStation() ? "Station" : "Ship", design, 0);
  }

  Ship build(String apiClass, ShipDesigns.Design design, int depth) {
    Ship ship = hull(apiClass, design);
    GameData data = design.data();
    Map<String, Double> roles = new LinkedHashMap<>(design.roles());
    roles.keySet().removeIf(role -> role.startsWith("[") || role.equals("player"));
    ship.primaryRole = roles.containsKey(design.key()) ? design.key() : pick(roles);
    Fittings.BY_KEY.forEach(
        (key, equipment) -> {
          if (data.roll(key, world.random())) {
            ship.equipment.add(equipment);
            new EquipmentEffects(world).apply(ship, equipment, 1);
          }
        });
    ship.energy = ship.maxEnergy;
    ship.missiles.addAll(
        Collections.nCopies(
            Math.max(0, Math.min(Math.min(32, ship.missileCapacity()), data.integer("missiles"))),
            data.string("missile_role")
                .filter(world.content.catalog.equipment()::containsKey)
                .orElse(data.defaults().text("missile_role"))));
    ResolvedShip.FACINGS.forEach(
        facing ->
            data.string(facing + "_weapon_type")
                .ifPresent(weapon -> ship.weapons.put(facing, Outfitter.weaponKey(weapon))));
    world.fleet.salvage.load(ship);
    new SubentityBuilder(world).addParts(ship, depth);
    data.string("pilot")
        .map(world.content.catalog.file("characters.plist")::data)
        .filter(pilot -> !pilot.values().isEmpty())
        .ifPresent(pilot -> ship.crew.add(world.fleet.people.from(pilot)));
    attachScript(ship, data.string("script"));
    return ship;
  }

  /** Gives a ship its role. With auto_ai that sets its AI, and may set its bounty or scan class. */
  private Ship cast(Ship ship, String role) {
    ship.primaryRole = role;
    if (ship.data().roll("auto_ai", world.random())) {
      world.content.catalog.file("autoAImap.plist").string(role).ifPresent(ai -> ship.ai = ai);
      switch (role) {
        case "pirate" -> ship.bounty = 20 + world.random().nextInt(50);
        case "trader" -> ship.bounty = 0;
        case "thargoid" -> ship.scanClass = "CLASS_THARGOID";
        case "police", "interceptor" -> {
          ship.scanClass = "CLASS_POLICE";
          ship.primaryRole = "police";
        }
        default -> {}
      }
    }
    return ship;
  }

  public void attachScript(Ship ship, Optional<String> name) {
    Optional<ScriptObject> loaded =
        name.flatMap(file -> world.events.load(file, ScriptKind.SHIP, GameData.with("ship", ship)));
    ScriptObject script =
        loaded.orElseGet(
            () ->
                world.host.standIn(
                    ship.isPlayer()
                        ? "oolite-default-player-script"
                        : "oolite-default-ship-script"));
    if (loaded.isEmpty()) {
      world.host.fix(script, "ship", ship);
    }
    ship.script = Optional.of(script);
    if (loaded.isEmpty()) {
      world.legacy().attach(ship, script);
    }
  }

  /** Makes a ship and puts it in space, with a pilot and its escorts. */
  public Optional<Ship> add(String role, Vec position) {
    return withRole(role).filter(ship -> place(ship, position));
  }

  public boolean place(Ship ship, Vec position) {
    if (!enter(ship, position)) {
      return false;
    }
    world.fleet.escorts.addTo(ship);
    return true;
  }

  boolean enter(Ship ship, Vec position) {
    ship.position = position;
    ship.orientation = Quat.random(world.random());
    boolean unpiloted =
        ship.data().flag("unpiloted")
            || ship.isHulk
            || ship.scanClass.matches("CLASS_(ROCK|CARGO|BUOY|MISSILE|MINE)");
    if (ship.crew.isEmpty() && !unpiloted) {
      ship.crew.add(world.fleet.people.from(GameData.with("role", ship.primaryRole)));
    }
    return world.space.add(ship);
  }
}
