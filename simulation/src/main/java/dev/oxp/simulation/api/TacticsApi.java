package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.function.BiConsumer;

/** What a ship's script arranges for a flight: where escorts go, and what it may pass through. */
final class TacticsApi {
  /** Across and behind, in steps of three times the ship's radius. */
  private static final List<Vec> ESCORT_PLACES =
      List.of(new Vec(-2, 0, -1), new Vec(2, 0, -1), new Vec(-3, 0, -3), new Vec(3, 0, -3));

  private TacticsApi() {}

  static void bind(ApiBindings bindings, World world) {
    var ship = bindings.of("Ship", Ship.class);
    ship.bind(
        "collisionExceptions",
        ApiBindings.Depth.KEPT,
        (self, args) -> self.collisionExceptions.stream().filter(other -> !other.isFreed).toList());
    bothWays(ship, "addCollisionException", (one, other) -> one.collisionExceptions.add(other));
    bothWays(
        ship, "removeCollisionException", (one, other) -> one.collisionExceptions.remove(other));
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

  private static void bothWays(
      ApiBindings.Binder<Ship> ship, String name, BiConsumer<Ship, Ship> change) {
    ship.action(
        name,
        (self, args) -> {
          Ship other = args.peer(0, Ship.class, "a ship");
          change.accept(self, other);
          change.accept(other, self);
        });
  }
}
