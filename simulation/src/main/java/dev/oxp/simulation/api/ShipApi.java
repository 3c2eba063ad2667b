package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Person;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.Combat;
import dev.oxp.simulation.world.SubentityBuilder;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A ship's identity, parts, target and end. Its cargo, equipment and groups are bound elsewhere.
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
    api.statics(bindings.statics("Ship"));
  }

  /** An entity's data. Reports a gap if the key may be one that the built-in facts leave out. */
  static GameData whole(Entity entity, String key, World world) {
    if (entity instanceof Ship ship && !ship.design.isWhole() && !ship.data().has(key)) {
      world.faults().withheld("the `" + key + "` of the game's ships (give --game)");
    }
    return entity.data();
  }

  private void identity(ApiBindings.Binder<Ship> ship) {
    ship.get("name", self -> self.name);
    ship.set("name", (self, to) -> self.name = to.string(0));
    ship.get("displayName", Ship::shownName);
    ship.set("displayName", (self, to) -> self.displayName = to.string(0));
    ship.get("shipClassName", self -> self.className);
    ship.set("shipClassName", (self, to) -> self.className = to.string(0));
    ship.get("shipUniqueName", self -> self.uniqueName);
    ship.set("shipUniqueName", (self, to) -> self.uniqueName = to.string(0));
    ship.get("primaryRole", self -> self.primaryRole);
    ship.set("primaryRole", (self, to) -> self.primaryRole = to.string(0));
    ship.get("roles", self -> self.design.roles().keySet());
    ship.get("roleWeights", self -> self.design.roles());
    ship.method("hasRole", (self, args) -> self.hasRole(args.string(0)));
    ship.get("entityPersonality", self -> self.personality);
    ship.set(
        "entityPersonality", (self, to) -> self.personality = to.integer(0, 0, Short.MAX_VALUE));
    ship.get(
        "crew",
        self ->
            Optional.of(self.crew.stream().map(Person::info).toList())
                .filter(crew -> !crew.isEmpty()));
    ship.method(
        "setCrew",
        (self, args) -> {
          boolean piloted = !self.data().flag("unpiloted");
          if (piloted) {
            self.crew.clear();
          }
          if (piloted && args.has(0)) {
            self.crew.add(world.people.from(args.data(0)));
          }
          return piloted;
        });
    for (String name : List.of("homeSystem", "destinationSystem")) {
      ship.bind(
          name,
          ApiBindings.Depth.KEPT,
          (self, args) -> self.kept.getOrDefault(name, Optional.of(world.systems.here())));
      ship.set(name, (self, to) -> self.kept.put(name, Optional.of(Math.max(0, to.integer(0)))));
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
                ship.get(name, self -> world.catalog.isInCategory(self.primaryRole, category)));
    ship.get("isMissile", Ship::isMissile);
    ship.get("isMine", Ship::isMine);
    ship.get("isWeapon", self -> self.isMissile() || self.isMine());
    ship.get("isMinable", self -> self.hasRole("asteroid") || self.hasRole("boulder"));
    ship.get("isPiloted", self -> self.isPlayer() || !self.crew.isEmpty());
    ship.get("isDerelict", self -> self.isHulk);
    ship.get("isBeacon", self -> !self.beaconCode().isEmpty());
  }

  private void body(ApiBindings.Binder<Ship> ship) {
    ship.get("velocity", self -> self.velocity);
    ship.set("velocity", (self, to) -> self.velocity = to.vector(0));
    ship.get("thrustVector", self -> self.orientation.forward().times(self.velocity.length()));
    ship.get("fuel", self -> self.fuel / 10.0);
    ship.set(
        "fuel",
        (self, to) -> self.fuel = (int) Math.round(Math.max(0, Math.min(7, to.number(0))) * 10));
    ship.bind(
        "boundingBox",
        ApiBindings.Depth.ESTIMATED,
        (self, args) -> world.ships.designs().size(self.design));
    ship.get("subEntities", self -> parts(self, "subentities", part -> part instanceof Ship));
    ship.get("flashers", self -> parts(self, "subentities", part -> part.is("Flasher")));
    ship.get("exhausts", self -> parts(self, "exhaust", part -> part.is("ExhaustPlume")));
    ship.get("subEntityCapacity", self -> self.partCapacity);
    ship.method("restoreSubEntities", (self, args) -> new SubentityBuilder(world).restore(self));
    ship.get("withinStationAegis", world.space::isInAegis);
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
    Combat combat = world.combat;
    ship.get("bounty", self -> self.bounty);
    ship.set(
        "bounty", (self, to) -> combat.setBounty(self, Math.max(0, to.integer(0)), "scripted"));
    ship.action(
        "setBounty",
        (self, args) ->
            combat.setBounty(self, args.integer(0, 0, Integer.MAX_VALUE), args.string(1)));
    ship.get(
        "findNearestStation",
        self ->
            world
                .space
                .all(Station.class)
                .filter(station -> !station.equals(self))
                .min(Comparator.comparingDouble(self::distanceTo)));
  }

  private static Ship notPlayer(Ship ship, String method) {
    if (ship.isPlayer()) {
      throw Js.error(method + " is not for the player's ship");
    }
    return ship;
  }

  private void controller(ApiBindings.Binder<Ship> ship) {
    ship.action(
        "setScript",
        (self, args) ->
            world.ships.attachScript(notPlayer(self, "setScript"), Optional.of(args.string(0))));
  }

  private void statics(ApiBindings.Binder<Object> statics) {
    statics.get("keys", () -> world.ships.designs().keys());
    statics.get("roles", () -> world.ships.designs().roles());
    statics.method(
        "keysForRole",
        args ->
            Optional.of(world.ships.designs().withRole(args.optionalString(0).orElse("")).keySet())
                .filter(keys -> !keys.isEmpty()));
    statics.method(
        "roleIsInCategory",
        args ->
            world.catalog.isInCategory(
                args.optionalString(0).orElse(""), args.optionalString(1).orElse("")));
    statics.method(
        "shipDataForKey",
        args ->
            args.optionalString(0)
                .flatMap(world.ships.designs()::design)
                .map(
                    design -> {
                      if (!design.isWhole()) {
                        world
                            .faults()
                            .withheld("the whole shipdata of the game's ships (give --game)");
                      }
                      return SubentityBuilder.asRegistered(design.data());
                    }));
  }
}
