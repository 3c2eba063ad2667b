package dev.oxp.simulation.world;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.data.Data;
import dev.oxp.simulation.entities.Hold;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.host.Js;
import dev.oxp.workspace.api.ScriptKind;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Trade goods, the packs' own among them, and what stations ask for them. */
public final class StationMarkets {
  private static final int CAPACITY = 127;

  private final World world;

  StationMarkets(World world) {
    this.world = world;
  }

  private Data goods() {
    return world.catalog.file("trade-goods.plist");
  }

  public boolean isGood(String key) {
    return goods().has(key);
  }

  /** In the order of the market screen. */
  public List<String> keys() {
    return goods().values().keySet().stream()
        .sorted(Comparator.comparingDouble(key -> good(key).number("sort_order", 0)))
        .toList();
  }

  public Data good(String key) {
    return goods().data(key);
  }

  public String name(String key) {
    return world.texts.expand(good(key).string("name", key));
  }

  public Hold.Unit unit(String key) {
    return switch (good(key).integer("quantity_unit", 0)) {
      case 1 -> Hold.Unit.KILOGRAMS;
      case 2 -> Hold.Unit.GRAMS;
      default -> Hold.Unit.TONNES;
    };
  }

  public Map<String, Data> at(Station station) {
    if (station.market.isEmpty()) {
      // Set first, since a market script may read the market that it is helping to make.
      Map<String, Data> market = new LinkedHashMap<>();
      station.market = Optional.of(market);
      keys().forEach(key -> market.put(key, draw(key, world.chart.number("economy"))));
      Optional<Station> main = world.space.mainStation();
      if (main.equals(Optional.of(station))) {
        market.replaceAll(
            (key, good) ->
                scripted(good, Optional.empty(), world.chart.present(), world.chart.here()));
      } else {
        market.replaceAll(
            (key, good) ->
                secondary(
                    station,
                    main.map(this::at).map(prices -> prices.getOrDefault(key, good)).orElse(good)));
      }
    }
    return station.market.get();
  }

  private Data secondary(Station station, Data good) {
    if (station.data().has("market_definition")) {
      world.blame().skipped("a station's `market_definition`");
    }
    int capacity = station.data().integer("market_capacity", CAPACITY);
    Data scaled =
        good.plus(
            Data.with(
                "capacity",
                capacity,
                "quantity",
                good.integer("quantity", 0)
                    * capacity
                    / Math.max(1, good.integer("capacity", CAPACITY))));
    return scripted(scaled, Optional.of(station), station.data(), world.chart.here());
  }

  /** A price that a system of the present galaxy might ask, in tenths of a credit. */
  public int samplePrice(String key, int system) {
    int economy =
        world
            .chart
            .property(world.commander.galaxy, system, "economy")
            .flatMap(Data::text)
            .map(text -> (int) Numerals.integer(text))
            .orElse(0);
    return scripted(draw(key, economy), Optional.empty(), Data.EMPTY, system).integer("price", 0);
  }

  private Data draw(String key, int economy) {
    Data good = good(key);
    int fromExporter = Math.abs(economy - good.integer("peak_export", 0));
    int fromImporter = Math.abs(economy - good.integer("peak_import", 0));
    double bias =
        fromExporter == fromImporter
            ? 0
            : (double) (fromImporter - fromExporter) / (fromExporter + fromImporter);
    int capacity = good.integer("capacity", CAPACITY);
    return good.plus(
        Data.with(
            "key",
            key,
            "capacity",
            capacity,
            "quantity",
            Math.min(capacity, figure(good, "quantity", bias)),
            "price",
            figure(good, "price", -bias)));
  }

  private int figure(Data good, String kind, double bias) {
    double rise = world.random().nextDouble();
    double luck = rise - world.random().nextDouble();
    return (int)
        Math.max(
            0,
            good.number(kind + "_average", 0)
                * (1
                    + good.number(kind + "_economic", 0) * bias
                    + good.number(kind + "_random", 0) * luck));
  }

  /** The good's own script speaks first, and then the system's or station's. */
  private Data scripted(Data good, Optional<Station> station, Data place, int system) {
    return ask(
        place,
        "updateLocalCommodityDefinition",
        ask(good, "updateGeneralCommodityDefinition", good, station, system),
        station,
        system);
  }

  private Data ask(Data naming, String event, Data good, Optional<Station> station, int system) {
    return naming
        .string("market_script")
        .flatMap(name -> world.events.shared(name, ScriptKind.MARKET))
        .flatMap(script -> world.host.send(script, event, good, station, system))
        .flatMap(Js::plain)
        .filter(Map.class::isInstance)
        .map(Data::of)
        .orElse(good);
  }

  public void change(Station station, String key, String figure, int value) {
    at(station).computeIfPresent(key, (unused, good) -> good.plus(Data.with(figure, value)));
  }

  /** Buys some units, or with a negative number sells them, if the trade can be made in full. */
  public boolean trade(Station station, String key, int units) {
    Data good = at(station).getOrDefault(key, Data.EMPTY);
    Hold hold = world.ship().hold;
    int price = good.integer("price", 0);
    int left = good.integer("quantity", 0) - units;
    boolean fits =
        units < 0
            ? hold.quantity(key) >= -units
            : unit(key) != Hold.Unit.TONNES || hold.free() >= units;
    if (!fits
        || left < 0
        || left > good.integer("capacity", CAPACITY)
        || (long) price * units > world.commander.credits) {
      return false;
    }
    hold.loose.merge(key, units, Integer::sum);
    world.commander.credits -= (long) price * units;
    change(station, key, "quantity", left);
    world.events.toPlayer(
        units > 0 ? "playerBoughtCargo" : "playerSoldCargo", key, Math.abs(units), price);
    return true;
  }
}
