package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Stations: their interfaces and markets. */
final class StationApi {
  private StationApi() {}

  static void bind(ApiBindings bindings, World world) {
    var station = bindings.of("Station", Station.class);
    station.get("isMainStation", world.space::isMainStation);
    station.get(
        "hasShipyard",
        self ->
            world.space.isMainStation(self)
                || self.data().flag("has_shipyard", self.data().flag("hasShipyard")));
    station.get(
        "equivalentTechLevel",
        self ->
            world.space.isMainStation(self)
                ? world.systems.number("techlevel")
                : self.data().integer("equivalent_tech_level", world.systems.number("techlevel")));
    station.get("allegiance", self -> self.allegiance);
    station.set("allegiance", (self, to) -> self.allegiance = Optional.of(to.string(0)));
    station.action("dockPlayer", (self, args) -> world.travel.dock(self));
    station.action("setInterface", (self, args) -> setInterface(world, self, args));
    station.get(
        "market",
        self -> {
          Map<String, GameData> market = new LinkedHashMap<>(world.markets.at(self));
          market.replaceAll((key, good) -> good.and("name", world.markets.name(key)));
          return market;
        });
    for (String figure : List.of("Price", "Quantity")) {
      station.method(
          "setMarket" + figure,
          (self, args) -> {
            if (!world.markets.isGood(args.string(0))) {
              throw args.refuse(0, "a commodity");
            }
            world.markets.change(
                self,
                args.string(0),
                figure.toLowerCase(Locale.ROOT),
                args.integer(1, 0, Integer.MAX_VALUE));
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
}
