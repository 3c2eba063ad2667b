package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Entity, and its kinds other than ships. */
final class EntityApi {
  private static final double VISIBLE_RANGE = 100_000;
  private static final Set<String> IN_SPACE =
      Set.of(
          "STATUS_IN_FLIGHT",
          "STATUS_DOCKING",
          "STATUS_LAUNCHING",
          "STATUS_WITCHSPACE_COUNTDOWN",
          "STATUS_EFFECT",
          "STATUS_ACTIVE");

  private EntityApi() {}

  static void bind(ApiBindings bindings, World world) {
    entities(bindings.of("Entity", Entity.class), world);
    var planet = bindings.of("Planet", Entity.class);
    planet.get("radius", self -> self.radius);
    planet.get("isMainPlanet", self -> world.space.planet().equals(Optional.of(self)));
    bindings.of("Sun", Entity.class).get("radius", self -> self.radius);
    for (String part : List.of("Flasher", "ExhaustPlume")) {
      bindings.of(part, Entity.class).action("remove", (self, args) -> world.space.remove(self));
    }
    var effect = bindings.of("VisualEffect", Entity.class);
    effect.get(
        "subEntities",
        self ->
            Optional.of(self.parts)
                .filter(parts -> !parts.isEmpty())
                .map(parts -> parts.stream().filter(part -> part.is("VisualEffect")).toList()));
    effect.action(
        "remove",
        (self, args) -> {
          world.events.to(self, "effectRemoved");
          world.space.remove(self);
        });
    for (String kind : List.of("VisualEffect", "Ship")) {
      modelled(bindings.of(kind, Entity.class), world);
    }
  }

  private static void entities(ApiBindings.Binder<Entity> entity, World world) {
    entity.get("position", self -> self.position);
    entity.set("position", (self, to) -> self.position = to.vector(0));
    entity.get("orientation", self -> self.orientation);
    entity.set("orientation", (self, to) -> self.orientation = to.quaternion(0).normalized());
    entity.get("heading", self -> self.orientation.forward());
    entity.get("energy", self -> self.energy);
    entity.set(
        "energy", (self, to) -> self.energy = Math.max(0, Math.min(self.maxEnergy, to.number(0))));
    entity.get("maxEnergy", self -> self.maxEnergy);
    entity.set(
        "maxEnergy",
        (self, to) -> {
          if (to.number(0) <= 0) {
            throw to.refuse(0, "above 0");
          }
          self.maxEnergy = to.number(0);
        });
    entity.get("scanClass", self -> self.scanClass);
    entity.set(
        "scanClass",
        (self, to) -> {
          if (!(self instanceof Ship)) {
            throw Js.error("only a ship's scanClass can be set");
          }
          self.scanClass = to.string(0);
        });
    entity.get("status", self -> self.status);
    entity.get("owner", self -> self.owner.filter(owner -> !owner.isFreed));
    entity.get("spawnTime", self -> self.spawnTime);
    entity.get("distanceTravelled", self -> self.distanceTravelled);
    entity.bind("collisionRadius", ApiBindings.Depth.ESTIMATED, (self, args) -> self.radius);
    entity.bind(
        "mass",
        ApiBindings.Depth.ESTIMATED,
        (self, args) -> self instanceof Ship ship ? world.ships.designs().mass(ship.design) : 1);
    entity.bind(
        "isVisible",
        ApiBindings.Depth.ESTIMATED,
        (self, args) -> self.distanceTo(world.ship()) < VISIBLE_RANGE + self.radius * 100);
    entity.get("isValid", self -> !self.isDead());
    entity.get("isInSpace", self -> IN_SPACE.contains(self.status));
    entity.get("isShip", self -> self instanceof Ship);
    entity.get("isSubEntity", self -> self.isPart);
    entity.get("isPlayer", self -> self.is("PlayerShip"));
    Stream.of("Station", "Dock", "Planet", "Sun", "VisualEffect", "Wormhole")
        .forEach(kind -> entity.get("is" + kind, self -> self.is(kind)));
    entity.get(
        "toString",
        self ->
            "["
                + self.apiClass()
                + (self.isFreed
                    ? " (invalid)"
                    : self instanceof Ship ship ? " \"" + ship.shownName() + "\"" : "")
                + "]");
  }

  /** What ships and visual effects, the two kinds with a model, have alike. */
  private static void modelled(ApiBindings.Binder<Entity> entity, World world) {
    entity.get("dataKey", self -> self.key);
    entity.get("script", self -> self.script);
    entity.get("vectorForward", self -> self.orientation.forward());
    entity.get("vectorUp", self -> self.orientation.up());
    entity.get("vectorRight", self -> self.orientation.right());
    for (String kind : List.of("Materials", "Shaders")) {
      String key = kind.toLowerCase(Locale.ROOT);
      entity.bind(
          "get" + kind,
          ApiBindings.Depth.KEPT,
          (self, args) ->
              self.kept.getOrDefault(key, Optional.of(ShipApi.whole(self, key, world).data(key))));
      entity.bind(
          "set" + kind,
          ApiBindings.Depth.KEPT,
          (self, args) -> {
            self.kept.put(key, Optional.of(args.data(0)));
            if (args.has(1)) {
              self.kept.put("shaders", Optional.of(args.data(1)));
            }
            return args.has(0);
          });
    }
  }
}
