package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.function.BiConsumer;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;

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
    bindings.of("Script").method("coordinatesForEscortPosition", TacticsApi::escortPlace);
  }

  /** The game has this in JavaScript, where it fails for a script without a ship. */
  private static Vec escortPlace(Object script, Args args) {
    double index = Context.toNumber(args.raw(0));
    if (!(index >= 0 && index % 1 == 0)) {
      throw ScriptRuntime.typeError("an escort has no place " + Js.describe(args.raw(0)));
    }
    if (!(script instanceof Scriptable holder
        && Js.get(holder, "ship") instanceof Scriptable ship)) {
      throw ScriptRuntime.typeError("coordinatesForEscortPosition needs `this.ship`");
    }
    double radius = Context.toNumber(Js.get(ship, "collisionRadius"));
    return ESCORT_PLACES.get((int) (index % 4)).times(3 * (Math.floor(index / 4) + 1) * radius);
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
