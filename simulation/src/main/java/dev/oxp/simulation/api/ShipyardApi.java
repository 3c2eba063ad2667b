package dev.oxp.simulation.api;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.ShipValue;
import dev.oxp.simulation.world.Shipyard;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Optional;

/** The ships that a station sells, and what the player's ship is worth. */
final class ShipyardApi {
  private final World world;
  private final Shipyard shipyard;

  private ShipyardApi(World world) {
    this.world = world;
    shipyard = new Shipyard(world);
  }

  static void bind(ApiBindings bindings, World world) {
    ShipyardApi api = new ShipyardApi(world);
    var station = bindings.of("Station", Station.class);
    station.bind("shipyard", ApiBindings.Depth.ESTIMATED, (self, args) -> api.offers(self));
    station.method("addShipToShipyard", api::add);
    station.method("removeShipFromShipyard", api::remove);
    bindings.of("Player").method("replaceShip", (self, args) -> api.replace(args));
    var ship = bindings.of("PlayerShip", Ship.class);
    ship.get("price", () -> new ShipValue(world).price());
    ship.get("renovationCost", () -> new ShipValue(world).renovationCost());
    ship.get("renovationMultiplier", () -> new ShipValue(world).renovationMultiplier());
    ship.get("serviceLevel", () -> new ShipValue(world).serviceLevel());
    ship.set("serviceLevel", to -> new ShipValue(world).setServiceLevel((int) to.number(0)));
  }

  private Optional<List<GameData>> offers(Station station) {
    return StationApi.hasShipyard(station, world)
        ? Optional.of(shipyard.at(station, world.universe.systems.techLevel(station)))
        : Optional.empty();
  }

  /** The game warns, and then ends the script's handler with no exception. */
  private boolean refused(String reason) {
    world.host.warn(reason);
    world.faults().skipped("how the game stops a script after a refused change to a shipyard");
    return false;
  }

  private Object add(Station station, Args args) {
    Optional<List<GameData>> offers = offers(station);
    if (args.count() != 1) {
      throw Js.error("addShipToShipyard takes one object");
    } else if (offers.isEmpty()) {
      return refused("the station has no shipyard.");
    } else if (!args.has(0)) {
      return Js.UNDEFINED;
    }
    String description = args.field(0, "short_description").string(0);
    String key = args.field(0, "shipdata_key").string(0);
    if (!shipyard.isListed(key)) {
      return refused(key + " is not a ship of shipyard.plist.");
    }
    GameData given = args.data(0);
    if (given.integer("price", 1) <= 0) {
      throw args.field(0, "price").refuse(0, "above 0");
    }
    GameData offer = shipyard.offer(key).and("short_description", description);
    for (String field : List.of("price", "personality")) {
      offer = offer.and(field, given.integer(field, offer.integer(field)));
    }
    return offers
        .get()
        .add(given.has("extras") ? offer.and("extras", given.strings("extras")) : offer);
  }

  private boolean remove(Station station, Args args) {
    Optional<List<GameData>> offers = offers(station);
    if (offers.isEmpty()) {
      return refused("the station has no shipyard.");
    }
    offers.get().remove(args.integer(0, 0, offers.get().size() - 1));
    return true;
  }

  private boolean replace(Args args) {
    String key = args.string(0);
    if (!world.ship().status.equals("STATUS_DOCKED")) {
      throw Js.error("replaceShip works only while the player is docked");
    }
    Optional<Integer> personality =
        Optional.of((int) Math.round(args.number(1, 0)))
            .filter(given -> args.count() > 1 && given >= 0 && given < Short.MAX_VALUE);
    if (!shipyard.isListed(key)) {
      world.faults().missing("the ship " + Wording.code(key));
      // The game gives it to the old ship, if there is no new one.
      personality.ifPresent(given -> world.ship().personality = given);
    }
    return shipyard.replace(key, personality);
  }
}
