package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** What a ship's script arranges for a flight: where escorts go, and what it may pass through. */
final class TacticsApi {
  /** Across and behind, in steps of three times the ship's radius. */
  private static final List<Vec> ESCORT_PLACES =
      List.of(new Vec(-2, 0, -1), new Vec(2, 0, -1), new Vec(-3, 0, -3), new Vec(3, 0, -3));

  private TacticsApi() {}

  static void bind(ApiBindings bindings, World world) {
    var ship = bindings.of("Ship", Ship.class);
    list(ship, "collisionExceptions", "CollisionException", self -> self.collisionExceptions);
    bindings
        .of("Script", ScriptObject.class)
        .method(
            "coordinatesForEscortPosition",
            (self, args) -> {
              int index = args.integer(0);
              return ESCORT_PLACES
                  .get(Math.floorMod(index, 4))
                  .times(
                      3
                          * (Math.floorDiv(index, 4) + 1)
                          * Js.peer(Js.get(self, "ship"), Ship.class)
                              .map(mother -> mother.radius)
                              .orElse(0.0));
            });
  }

  private static void list(
      ApiBindings.Binder<Ship> ship,
      String name,
      String item,
      Function<Ship, Set<Entity>> members) {
    ship.bind(
        name,
        ApiBindings.Depth.KEPT,
        (self, args) -> members.apply(self).stream().filter(other -> !other.isFreed).toList());
    ship.action(
        "add" + item,
        (self, args) -> args.optionalPeer(0, Entity.class).ifPresent(members.apply(self)::add));
    ship.action(
        "remove" + item,
        (self, args) -> args.optionalPeer(0, Entity.class).ifPresent(members.apply(self)::remove));
  }
}
