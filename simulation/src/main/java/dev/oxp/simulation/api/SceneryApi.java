package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.SubentityBuilder;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.game.Namespace;
import java.util.List;
import java.util.Optional;

/** The entities that are not ships: planets, the sun, visual effects, lights and waypoints. */
final class SceneryApi {
  /** Under this name a sun keeps the time at which it goes nova. */
  private static final String NOVA = "nova";

  private SceneryApi() {}

  static void bind(ApiBindings bindings, World world) {
    planet(bindings.of("Planet", Entity.class), world);
    sun(bindings.of("Sun", Entity.class), world);
    effect(bindings.of("VisualEffect", Entity.class), world);
    for (String part : List.of("Flasher", "ExhaustPlume")) {
      bindings.of(part, Entity.class).action("remove", (self, args) -> world.space.remove(self));
    }
    bindings
        .of("ExhaustPlume", Entity.class)
        .set(
            "size",
            (self, to) ->
                self.kept.put("size", Optional.of(SubentityBuilder.plumeSize(to.vector(0)))));
    var waypoint = bindings.of("Waypoint", Entity.class);
    waypoint.get("orientation", self -> self.orientation);
    waypoint.set("orientation", (self, to) -> orient(self, to.quaternion(0)));
  }

  /** A waypoint that is given four zeros has no orientation, and gives them back. */
  static void orient(Entity waypoint, Quat given) {
    waypoint.orientation = given.dot(given) == 0 ? given : given.normalized();
  }

  private static void planet(ApiBindings.Binder<Entity> planet, World world) {
    planet.get("radius", self -> self.radius);
    planet.get("isMainPlanet", self -> world.space.planet().equals(Optional.of(self)));
    planet.set(
        "texture",
        (self, to) ->
            to.optionalString(0)
                .filter(name -> world.events.exists(Namespace.TEXTURE, name))
                .ifPresentOrElse(
                    name -> self.kept.put("texture", Optional.of(name)),
                    () -> world.host.warn("there is no texture " + Js.describe(to.raw(0)) + ".")));
  }

  private static void sun(ApiBindings.Binder<Entity> sun, World world) {
    sun.get("radius", self -> self.radius);
    sun.get(
        "name",
        self ->
            world.universe.systems.present().has("sun_name")
                ? self.data().text("sun_name")
                : "Star");
    sun.get("hasGoneNova", self -> untilNova(self, world) <= 0);
    sun.get("isGoingNova", self -> isGoingNova(self, world));
    sun.bind(
        "goNova",
        ApiBindings.Depth.ESTIMATED,
        (self, args) -> {
          double delay = SetterRules.clamped(0, Double.MAX_VALUE, args.number(0, 0));
          self.kept.put(NOVA, Optional.of(world.time.clock.absolute() + delay));
          world.faults().skipped("what a nova does to its system");
          return Js.UNDEFINED;
        });
    sun.action(
        "cancelNova",
        (self, args) -> {
          if (isGoingNova(self, world)) {
            self.kept.remove(NOVA);
          }
        });
  }

  private static boolean isGoingNova(Entity sun, World world) {
    return sun.kept.containsKey(NOVA) && untilNova(sun, world) > 0;
  }

  private static double untilNova(Entity sun, World world) {
    return sun.kept.getOrDefault(NOVA, Optional.empty()).orElse(null) instanceof Double time
        ? time - world.time.clock.absolute()
        : sun.data().flag("sun_gone_nova") ? 0 : Double.POSITIVE_INFINITY;
  }

  private static void effect(ApiBindings.Binder<Entity> effect, World world) {
    effect.get(
        "subEntities",
        self ->
            Optional.of(self.parts.stream().filter(part -> part.is("VisualEffect")).toList())
                .filter(unused -> !self.data().list("subentities").isEmpty()));
    effect.method("restoreSubEntities", (self, args) -> new SubentityBuilder(world).restore(self));
    effect.action(
        "remove",
        (self, args) -> {
          if (!self.isPart) {
            world.events.to(self, "effectRemoved");
          }
          world.space.remove(self);
        });
    effect.action(
        "scale",
        (self, args) -> {
          if (args.number(0) <= 0) {
            throw args.refuse(0, "above 0");
          }
          List.of("scaleX", "scaleY", "scaleZ")
              .forEach(axis -> self.kept.put(axis, Optional.of(args.number(0))));
        });
  }
}
