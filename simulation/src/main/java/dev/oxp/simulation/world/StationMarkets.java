package dev.oxp.simulation.world;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.galaxy.market.Markets;
import dev.oxp.simulation.entities.Hold;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.host.Js;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.schema.GameData;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Trade goods, the packs' own among them, and what stations ask for them. */
public final class StationMarkets {
  private final World world;

  StationMarkets(World world) {
    this.world = world;
  }

  private GameData goods() {
    return world.catalog.file("trade-goods.plist");
  }

  public boolean isGood(String key) {
    return goods().has(key);
  }

  /** In the order of the market screen. */
  public List<String> keys() {
    return goods().values().keySet().stream()
        .sorted(Comparator.comparingDouble(key -> good(key).number("sort_order")))
        .toList();
  }

  public GameData good(String key) {
    return goods().data(key);
  }

  public String name(String key) {
    return world.texts.expand(good(key).text("name", key));
  }

  public Hold.Unit unit(String key) {
    return switch (good(key).integer("quantity_unit")) {
      case 1 -> Hold.Unit.KILOGRAMS;
      case 2 -> Hold.Unit.GRAMS;
      default -> Hold.Unit.TONNES;
    };
  }

  public Map<String, GameData> at(Station station) {
    if (station.market.isEmpty()) {
      // Set first, since a market script may read the market that it is helping to make.
      Map<String, GameData> market = new LinkedHashMap<>();
      station.market = Optional.of(market);
      keys().forEach(key -> market.put(key, draw(key, world.systems.number("economy"))));
      Optional<Station> main = world.space.mainStation();
      if (main.equals(Optional.of(station))) {
        market.replaceAll(
            (key, good) ->
                scripted(good, Optional.empty(), world.systems.present(), world.systems.here()));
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

  private GameData secondary(Station station, GameData good) {
    if (station.data().has("market_definition")) {
      world.faults().skipped("a station's `market_definition`");
    }
    int capacity = station.data().integer("market_capacity");
    GameData scaled =
        good.and("capacity", capacity)
            .and(
                "quantity",
                good.integer("quantity") * capacity / Math.max(1, good.integer("capacity")));
    return scripted(scaled, Optional.of(station), station.data(), world.systems.here());
  }

  /** A price that a system of the present galaxy might ask, in tenths of a credit. */
  public int samplePrice(String key, int system) {
    int economy = (int) Numerals.integer(world.systems.text(system, "economy"));
    return scripted(draw(key, economy), Optional.empty(), GameData.EMPTY, system).integer("price");
  }

  private GameData draw(String key, int economy) {
    GameData good = good(key);
    int capacity = good.integer("capacity");
    int quantity = Math.min(capacity, Markets.ooliteQuantity(good::number, economy, luck()));
    int price = Markets.oolitePrice(good::number, economy, luck());
    return good.and("key", key)
        .and("capacity", capacity)
        .and("quantity", quantity)
        .and("price", price);
  }

  private double luck() {
    double rise = world.random().nextDouble();
    return rise - world.random().nextDouble();
  }

  /** Applies the good's own market script, and then the system's or station's. */
  private GameData scripted(GameData good, Optional<Station> station, GameData place, int system) {
    return ask(
        place,
        "updateLocalCommodityDefinition",
        ask(good, "updateGeneralCommodityDefinition", good, station, system),
        station,
        system);
  }

  private GameData ask(
      GameData naming, String event, GameData good, Optional<Station> station, int system) {
    return naming
        .string("market_script")
        .flatMap(name -> world.events.shared(name, ScriptKind.MARKET))
        .flatMap(script -> world.host.send(script, event, good, station, system))
        .flatMap(Js::plain)
        .filter(Map.class::isInstance)
        .map(changed -> GameData.of(changed).as("trade-good"))
        .orElse(good);
  }

  public void change(Station station, String key, String figure, int value) {
    at(station).computeIfPresent(key, (unused, good) -> good.and(figure, value));
  }

  /** Buys some units, or with a negative number sells them, if the trade can be made in full. */
  public boolean trade(Station station, String key, int units) {
    GameData good = at(station).getOrDefault(key, good(key).defaults());
    Hold hold = world.ship().hold;
    int price = good.integer("price");
    int left = good.integer("quantity") - units;
    boolean fits =
        units < 0
            ? hold.quantity(key) >= -units
            : unit(key) != Hold.Unit.TONNES || hold.free() >= units;
    if (!fits
        || left < 0
        || left > good.integer("capacity")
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
