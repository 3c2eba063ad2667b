package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.world.ShipBodies;
import dev.oxp.simulation.world.SubentityBuilder;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mozilla.javascript.Context;

/** Stations: their interfaces and markets. */
final class StationApi {
  private static final Vec VIRTUAL_PORT = new Vec(69, 69, 250);

  private StationApi() {}

  static void bind(ApiBindings bindings, World world) {
    var station = bindings.of("Station", Station.class);
    station.get("isMainStation", world.space::isMainStation);
    station.get("hasShipyard", self -> hasShipyard(self, world));
    station.get("equivalentTechLevel", self -> world.universe.systems.techLevel(self));
    station.method(
        "canDockShip", (self, args) -> fits(self, args.peer(0, Ship.class, "a ship"), world));
    bindings
        .of("Dock", Ship.class)
        .bind(
            "isQueued",
            ApiBindings.Depth.ESTIMATED,
            (self, args) -> {
              if (args.count() == 0) {
                throw args.refuse(0, "a ship");
              }
              return false;
            });
    ShipyardApi.bind(bindings, world);
    station.get("allegiance", self -> self.allegiance);
    station.set("allegiance", (self, to) -> self.allegiance = Optional.of(to.string(0)));
    station.action("dockPlayer", (self, args) -> world.player.travel.dock(self));
    station.action("setInterface", (self, args) -> setInterface(world, self, args));
    station.get("market", world.universe.markets::at);
    for (String figure : List.of("Price", "Quantity")) {
      station.method(
          "setMarket" + figure,
          (self, args) -> {
            if (!world.universe.markets.isGood(args.string(0))) {
              throw args.refuse(0, "a commodity");
            }
            int most =
                figure.equals("Price")
                    ? Integer.MAX_VALUE
                    : world
                        .universe
                        .markets
                        .at(self)
                        .getOrDefault(args.string(0), GameData.EMPTY)
                        .integer("capacity");
            world.universe.markets.change(
                self, args.string(0), figure.toLowerCase(Locale.ROOT), args.integer(1, 0, most));
            return true;
          });
    }
  }

  private static void setInterface(World world, Station station, Args args) {
    String key = args.string(0);
    if (!args.has(1)) {
      station.services.remove(key);
      return;
    }
    for (String name : List.of("title", "summary")) {
      if (args.field(1, name).string(0).isEmpty()) {
        throw args.field(1, name).refuse(0, "some text");
      }
    }
    Object callback = args.field(1, "callback").function(0);
    Object self = args.field(1, "cbThis").raw(0);
    Optional<ScriptObject> owner = world.host.running();
    station.services.put(
        key,
        new Station.Service(
            key,
            args.field(1, "title").string(0),
            owner,
            () -> world.host.call(owner, "an interface's callback", callback, self, key)));
  }

  static boolean hasShipyard(Station station, World world) {
    GameData data = station.data();
    String key = data.has("has_shipyard") ? "has_shipyard" : "hasShipyard";
    return world.space.isMainStation(station)
        || data.value(key)
            .filter(List.class::isInstance)
            .map(world.legacy()::holds)
            .orElseGet(() -> data.flag(key));
  }

  /** Whether one of its docks is wide enough, either way up, and lets the ship launch. */
  private static boolean fits(Station station, Ship ship, World world) {
    ShipBodies bodies = new ShipBodies(world);
    Vec size = bodies.size(ship);
    List<Ship> docks = station.shipParts().stream().filter(part -> part.is("Dock")).toList();
    if (docks.isEmpty()) {
      world.faults().guessed("the docks of the game's stations (give --game)");
      return true;
    }
    for (Ship dock : docks) {
      Vec port = dock.key.equals(SubentityBuilder.VIRTUAL_DOCK) ? VIRTUAL_PORT : bodies.size(dock);
      boolean isWide =
          (port.x() >= size.x() && port.y() >= size.y())
              || (port.y() >= size.x() && port.x() >= size.y());
      if ((isWide || ship.isPlayer())
          && dock.script
              .flatMap(script -> world.host.send(script, "acceptLaunchingRequestFrom", ship))
              .map(Context::toBoolean)
              .orElse(true)) {
        return true;
      }
    }
    return false;
  }
}
