package dev.oxp.simulation.api;

import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.world.SubentityBuilder;
import dev.oxp.simulation.world.World;
import java.util.Optional;

/** The members of the class Ship itself, which read and change shipdata. */
final class ShipDataApi {
  private ShipDataApi() {}

  static void bind(ApiBindings.Binder<Object> statics, World world) {
    statics.get("keys", () -> world.fleet.ships.designs().keys());
    statics.get("roles", () -> world.fleet.ships.designs().roles());
    statics.method(
        "keysForRole",
        args ->
            Optional.of(world.fleet.ships.designs().withRole(name(args, 0)).keySet())
                .filter(keys -> !keys.isEmpty()));
    statics.method(
        "roleIsInCategory",
        args -> world.content.catalog.isInCategory(name(args, 0), name(args, 1)));
    statics.method(
        "shipDataForKey",
        args ->
            world
                .fleet
                .ships
                .design(name(args, 0))
                .map(
                    design -> {
                      if (!design.isWhole()) {
                        world
                            .faults()
                            .guessed("the whole shipdata of the game's ships (give --game)");
                      }
                      return SubentityBuilder.asRegistered(design.data());
                    }));
    statics.method(
        "setShipDataForKey",
        args -> {
          if (args.count() < 2) {
            throw args.refuse(1, "an entry of shipdata");
          }
          world.fleet.ships.redefine(name(args, 0), args.data(1));
          return true;
        });
  }

  /** It must be given, but may be null. */
  private static String name(Args args, int index) {
    if (args.count() <= index) {
      throw args.refuse(index, "a string");
    }
    return args.optionalString(index).orElse("");
  }
}
