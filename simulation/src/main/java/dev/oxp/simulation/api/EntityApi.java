package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.ShipBodies;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.Scriptable;

/** Entity, and what ships and visual effects have alike. */
final class EntityApi {
  /** A thing is drawn up to so many times its size away. */
  private static final double DRAW_FACTOR = 1024;

  private static final Set<String> IN_SPACE =
      Set.of(
          "STATUS_IN_FLIGHT",
          "STATUS_DOCKING",
          "STATUS_LAUNCHING",
          "STATUS_AUTOPILOT_ENGAGED",
          "STATUS_BEING_SCOOPED",
          "STATUS_WITCHSPACE_COUNTDOWN",
          "STATUS_EFFECT",
          "STATUS_ACTIVE");

  private static final String SCAN_CLASSES =
      "CLASS_NEUTRAL|CLASS_STATION|CLASS_CARGO|CLASS_MISSILE|CLASS_ROCK|CLASS_MINE|CLASS_THARGOID"
          + "|CLASS_BUOY|CLASS_POLICE|CLASS_MILITARY";

  private EntityApi() {}

  static void bind(ApiBindings bindings, World world) {
    entities(bindings.of("Entity", Entity.class), world);
    SceneryApi.bind(bindings, world);
    for (String kind : List.of("VisualEffect", "Ship", "Waypoint")) {
      beacon(bindings.of(kind, Entity.class), world);
    }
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
        "energy", (self, to) -> self.energy = SetterRules.clamped(0, self.maxEnergy, to.number(0)));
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
          SetterRules.notPlayer(self, "scanClass").scanClass =
              SetterRules.oneOf(to, 0, SCAN_CLASSES);
        });
    entity.get("status", self -> self.status);
    entity.get("owner", self -> self.owner.filter(owner -> !owner.isFreed));
    entity.get("spawnTime", self -> self.spawnTime);
    entity.get("distanceTravelled", self -> self.distanceTravelled);
    entity.get("collisionRadius", self -> self.radius);
    entity.get("mass", self -> self instanceof Ship ship ? new ShipBodies(world).mass(ship) : 0);
    entity.get("isVisible", self -> isVisible(self, world));
    entity.get("isValid", self -> !self.isDead());
    entity.get("isInSpace", self -> IN_SPACE.contains(self.status));
    entity.get("isShip", self -> self instanceof Ship);
    entity.get("isSubEntity", self -> self.isPart);
    entity.get("isPlayer", self -> self.is("PlayerShip"));
    Stream.of("Station", "Dock", "Planet", "Sun", "VisualEffect", "Wormhole")
        .forEach(kind -> entity.get("is" + kind, self -> self.is(kind)));
    entity.get("toString", self -> describe(self, world));
  }

  /** The game takes a new entity's distance to be 0 until the next frame. */
  private static boolean isVisible(Entity entity, World world) {
    double size = entity instanceof Ship ? entity.radius * Math.sqrt(2) : 2500;
    return !entity.root().hasSpawned
        || entity.is("Planet")
        || entity.is("Sun")
        || entity.distanceTo(world.ship()) <= size * DRAW_FACTOR;
  }

  private static String describe(Entity entity, World world) {
    if (entity.isFreed) {
      return "[object " + entity.apiClass() + "]";
    }
    return "[%s %sposition: %s %s]"
        .formatted(
            entity.apiClass(),
            entity instanceof Ship ship ? "\"" + ship.name + "\" " : "",
            Js.describe(world.host.toJs(entity.position)),
            details(entity));
  }

  private static String details(Entity entity) {
    if (entity instanceof Ship && entity.isPart) {
      return entity.data().flag("is_turret") ? "(turret)" : "(subentity)";
    }
    return switch (entity.apiClass()) {
      case "Planet" -> "radius: " + Math.round(entity.radius) + " m";
      case "Sun" -> String.format(Locale.ROOT, "radius: %.3fkm", entity.radius / 1000);
      default -> "scanClass: " + entity.scanClass + " status: " + entity.status;
    };
  }

  /** An empty code or label is none. A beacon that has no label takes its code for one. */
  private static void beacon(ApiBindings.Binder<Entity> entity, World world) {
    entity.bind("beaconLabel", ApiBindings.Depth.KEPT, (self, args) -> label(self, world));
    entity.set(
        "beaconLabel",
        (self, to) -> setLabel(SetterRules.notPlayer(self, "beaconLabel"), to.string(0), world));
    entity.set(
        "beaconCode",
        (self, to) -> {
          Optional<String> code = to.optionalString(0).filter(text -> !text.isEmpty());
          SetterRules.notPlayer(self, "beaconCode")
              .kept
              .put("beaconCode", code.map(Object.class::cast));
          if (code.isPresent() && label(self, world).isEmpty()) {
            setLabel(self, code.get(), world);
          }
        });
  }

  private static Optional<Object> label(Entity entity, World world) {
    if (!entity.kept.containsKey("beaconLabel")) {
      GameData data = entity.data();
      setLabel(
          entity,
          entity.is("Waypoint")
              ? data.text("beaconLabel")
              : data.text("beacon_label", data.text("beacon")),
          world);
    }
    return entity.kept.getOrDefault("beaconLabel", Optional.empty());
  }

  private static void setLabel(Entity entity, String label, World world) {
    entity.kept.put(
        "beaconLabel",
        label.isEmpty() ? Optional.empty() : Optional.of(world.content.texts.expand(label)));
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
            if (args.count() == 0) {
              throw args.refuse(0, "an object");
            } else if (!(args.raw(0) instanceof Scriptable)) {
              world.host.warn("set" + kind + " needs an object, and does nothing.");
              return false;
            }
            self.kept.put(key, Optional.of(args.data(0)));
            if (kind.equals("Materials") && args.raw(1) instanceof Scriptable) {
              self.kept.put("shaders", Optional.of(args.data(1)));
            }
            return true;
          });
    }
  }
}
