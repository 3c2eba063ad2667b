package dev.oxp.simulation.api;

import static dev.oxp.simulation.api.SetterRules.notPlayer;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Person;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.world.Combat;
import dev.oxp.simulation.world.ShipBodies;
import dev.oxp.simulation.world.SubentityBuilder;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A ship's identity, body and record. Its flight, cargo, equipment and groups are bound elsewhere.
 */
final class ShipApi {
  private final World world;

  private ShipApi(World world) {
    this.world = world;
  }

  static void bind(ApiBindings bindings, World world) {
    ShipApi api = new ShipApi(world);
    var ship = bindings.of("Ship", Ship.class);
    api.identity(ship);
    api.kinds(ship);
    api.body(ship);
    api.conduct(ship);
    api.controller(ship);

    ShipDataApi.bind(bindings.statics("Ship"), world);
  }

  /** An entity's data. Reports a gap if the key may be one that the built-in facts leave out. */
  static GameData whole(Entity entity, String key, World world) {
    if (entity instanceof Ship ship && !ship.design.isWhole() && !ship.data().has(key)) {
      world.faults().guessed("the `" + key + "` of the game's ships (give --game)");
    }
    return entity.data();
  }

  private void identity(ApiBindings.Binder<Ship> ship) {
    ship.get("name", self -> self.name);
    ship.set("name", (self, to) -> notPlayer(self, "name").name = to.string(0));
    ship.get("displayName", Ship::shownName);
    ship.set(
        "displayName", (self, to) -> notPlayer(self, "displayName").displayName = to.string(0));
    ship.get("shipClassName", self -> self.className);
    ship.set("shipClassName", (self, to) -> self.className = to.string(0));
    ship.get("shipUniqueName", self -> self.uniqueName);
    ship.set("shipUniqueName", (self, to) -> self.uniqueName = to.string(0));
    ship.get("primaryRole", self -> self.primaryRole);
    ship.set(
        "primaryRole", (self, to) -> notPlayer(self, "primaryRole").primaryRole = to.string(0));
    ship.get(
        "roles",
        self -> self.roles().keySet().stream().sorted(String.CASE_INSENSITIVE_ORDER).toList());
    ship.get("roleWeights", Ship::roles);
    ship.method("hasRole", (self, args) -> self.hasRole(args.string(0)));
    ship.get("entityPersonality", self -> self.personality);
    ship.set(
        "entityPersonality",
        (self, to) -> {
          if (!Double.isNaN(to.number(0))) {
            self.personality = to.integer(0, 0, Short.MAX_VALUE);
          }
        });
    ship.set(
        "accuracy",
        (self, to) -> {
          double least = notPlayer(self, "accuracy").scanClass.equals("CLASS_MISSILE") ? 0 : -5;
          double accuracy = Math.max(least, Math.min(10, to.number(0)));
          double wait = self.figure("missileLoadTime", "missile_load_time");
          self.kept.put("accuracy", Optional.of(accuracy));
          self.kept.put("missileLoadTime", Optional.of(Ship.missileLoadTime(wait, accuracy)));
        });
    ship.get(
        "crew",
        self ->
            Optional.of(self.crew.stream().map(Person::info).toList())
                .filter(crew -> !crew.isEmpty()));
    ship.method(
        "setCrew",
        (self, args) -> {
          if (args.count() == 0) {
            throw args.refuse(0, "an object or null");
          }
          boolean piloted = !self.data().flag("unpiloted");
          if (piloted) {
            self.crew.clear();
          }
          if (piloted && args.has(0)) {
            self.crew.add(world.fleet.people.from(args.data(0)));
          }
          return piloted;
        });
    for (String name : List.of("homeSystem", "destinationSystem")) {
      ship.bind(
          name,
          ApiBindings.Depth.KEPT,
          (self, args) -> self.kept.getOrDefault(name, Optional.of(world.universe.systems.here())));
      ship.set(
          name,
          (self, to) -> self.kept.put(name, Optional.of((int) (short) Math.max(0, to.integer(0)))));
    }
  }

  private void kinds(ApiBindings.Binder<Ship> ship) {
    for (String kind : List.of("Police", "Thargoid", "Rock")) {
      String scanClass = "CLASS_" + kind.toUpperCase(Locale.ROOT);
      ship.get("is" + kind, self -> self.scanClass.equals(scanClass));
    }
    Map.of(
            "isPirate",
            "oolite-pirate",
            "isTrader",
            "oolite-trader",
            "isPirateVictim",
            "oolite-pirate-victim")
        .forEach(
            (name, category) ->
                ship.get(
                    name, self -> world.content.catalog.isInCategory(self.primaryRole, category)));
    ship.get("isBoulder", Ship::isBoulder);
    ship.set("isBoulder", (self, to) -> notPlayer(self, "isBoulder").setBoulder(to.flag(0)));
    ship.get("isMissile", Ship::isMissile);
    ship.get("isMine", Ship::isMine);
    ship.get("isWeapon", self -> self.isMissile() || self.isMine());
    ship.get(
        "isMinable",
        self ->
            (self.hasRole("asteroid") || self.isBoulder())
                && self.data().chance("no_boulders") < 1);
    ship.get("isPiloted", self -> self.isPlayer() || !self.crew.isEmpty());
    ship.get("isDerelict", self -> self.isHulk);
    ship.get("isBeacon", self -> !self.beaconCode().isEmpty());
  }

  private void body(ApiBindings.Binder<Ship> ship) {
    ship.get("velocity", self -> self.velocity);
    ship.set("velocity", (self, to) -> self.velocity = to.vector(0));

    ship.get("fuel", self -> self.fuel / 10.0);
    ship.set(
        "fuel",
        (self, to) -> self.fuel = (int) Math.round(SetterRules.clamped(0, 7, to.number(0)) * 10));
    ship.get("boundingBox", self -> new ShipBodies(world).size(self));
    ship.get("fuelChargeRate", self -> new ShipBodies(world).fuelChargeRate(self));
    ship.get("hasHyperspaceMotor", Ship::hasHyperspaceMotor);
    for (String facing : List.of("Forward", "Aft", "Port", "Starboard")) {
      String key = "weapon_position_" + facing.toLowerCase(Locale.ROOT);
      ship.get(
          "weaponPosition" + facing,
          self ->
              ResolvedShip.weaponPositions(self.data(), key).stream()
                  .map(at -> Vec.of(at).orElseThrow().times(self.figure("model_scale_factor")))
                  .toList());
    }
    ship.get("subEntities", self -> parts(self, "subentities", part -> part instanceof Ship));
    ship.get("flashers", self -> parts(self, "subentities", part -> part.is("Flasher")));
    ship.get("exhausts", self -> parts(self, "exhaust", part -> part.is("ExhaustPlume")));
    ship.get("subEntityCapacity", self -> self.partCapacity);
    ship.method("restoreSubEntities", (self, args) -> new SubentityBuilder(world).restore(self));
    ship.get(
        "withinStationAegis",
        self ->
            world.space.isInAegis(self) && !(self.isPlayer() && world.player.travel.isDocked()));
  }

  private Optional<List<Entity>> parts(Ship ship, String key, Predicate<Entity> kind) {
    whole(ship, key, world);
    boolean hasNone =
        ship.design.isWhole()
            && !ship.data().has("subentities")
            && !ship.data().has("exhaust")
            && !ship.is("Station");
    return hasNone ? Optional.empty() : Optional.of(ship.parts.stream().filter(kind).toList());
  }

  private void conduct(ApiBindings.Binder<Ship> ship) {
    Combat combat = world.fleet.combat;
    ship.get("bounty", self -> outer(self).bounty);
    ship.set(
        "bounty",
        (self, to) -> {
          int bounty = Math.max(0, to.integer(0));
          if (bounty == 0 || !outer(self).scanClass.equals("CLASS_POLICE")) {
            combat.setBounty(outer(self), bounty, "scripted");
          }
        });
    ship.action(
        "setBounty",
        (self, args) ->
            combat.setBounty(outer(self), args.integer(0, 0, Integer.MAX_VALUE), args.string(1)));
    ship.get(
        "findNearestStation",
        self -> world.space.all(Station.class).min(Comparator.comparingDouble(self::distanceTo)));
  }

  /** A subentity's bounty is that of its ship. */
  private static Ship outer(Ship ship) {
    return ship.root() instanceof Ship root ? root : ship;
  }

  private void controller(ApiBindings.Binder<Ship> ship) {
    ship.action(
        "setScript",
        (self, args) ->
            world.fleet.ships.attachScript(
                notPlayer(self, "setScript"), Optional.of(args.string(0))));
  }
}
