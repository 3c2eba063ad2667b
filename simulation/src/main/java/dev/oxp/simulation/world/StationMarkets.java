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
    return world.content.catalog.file("trade-goods.plist");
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
    return world.content.texts.expand(good(key).text("name", key));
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
      keys().forEach(key -> market.put(key, draw(key, world.universe.systems.number("economy"))));
      Optional<Station> main = world.space.mainStation();
      if (main.equals(Optional.of(station))) {
        market.replaceAll(
            (key, good) ->
                scripted(
                    good,
                    Optional.empty(),
                    world.universe.systems.present(),
                    world.universe.systems.here()));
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

  /** The game draws a market, scripts and all, and then takes each saved amount that fits in it. */
  void restore(Station station, Map<String, GameData> saved) {
    at(station)
        .replaceAll(
            (key, good) ->
                Optional.ofNullable(saved.get(key))
                    .filter(
                        kept ->
                            kept.integer("quantity") >= 0
                                && kept.integer("quantity") <= good.integer("capacity"))
                    .map(
                        kept ->
                            good.and("quantity", kept.integer("quantity"))
                                .and("price", kept.integer("price")))
                    .orElse(good));
  }

  /** From the main station's. With neither a script nor rules, a station trades in nothing. */
  private GameData secondary(Station station, GameData good) {
    GameData data = station.data();
    boolean hasScript = data.has("market_script");
    if (!hasScript && !data.has("market_definition")) {
      return good.and("capacity", 0).and("quantity", 0).and("price", 0);
    }
    GameData rule = hasScript ? GameData.EMPTY : ruleFor(good, data.list("market_definition"));
    int most = data.integer("market_capacity");
    int capacity =
        rule.integer("capacity", -1) < 0 ? most : Math.min(most, rule.integer("capacity"));
    int share = good.integer("quantity") * capacity / Math.max(1, good.integer("capacity"));
    GameData local =
        good.and("capacity", capacity)
            .and("quantity", Math.min(capacity, adjusted(share, rule, "quantity", 0)))
            .and(
                "price",
                hasScript
                    ? good.integer("price")
                    : adjusted(good.integer("price"), rule, "price", 1));
    for (String legality : List.of("legality_import", "legality_export")) {
      // The game takes the figure for imports for both.
      local =
          rule.integer(legality, -1) < 0
              ? local
              : local.and(legality, rule.integer("legality_import", -1));
    }
    return scripted(local, Optional.of(station), data, world.universe.systems.here());
  }

  private static GameData ruleFor(GameData good, List<?> rules) {
    return rules.stream()
        .map(GameData::of)
        .filter(
            rule ->
                switch (rule.text("type", "default")) {
                  case "default" -> true;
                  case "good" -> rule.text("name").equals(good.text("key"));
                  case "class" -> good.strings("classes").contains(rule.text("name"));
                  default -> false;
                })
        .findFirst()
        .orElse(GameData.EMPTY);
  }

  private int adjusted(int amount, GameData rule, String figure, int least) {
    double adder = rule.number(figure + "_adder", 0);
    double multiplier = rule.number(figure + "_multiplier", 1);
    double spread = rule.number(figure + "_randomiser", 0) * luck();
    return multiplier <= 0 && adder <= 0
        ? 0
        : (int) Math.max(least, (amount + adder) * (multiplier + spread));
  }

  /** A price that a system of the present galaxy might ask, in tenths of a credit. */
  public int samplePrice(String key, int system) {
    int economy = (int) Numerals.integer(world.universe.systems.text(system, "economy"));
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
        || (long) price * units > world.player.commander.credits) {
      return false;
    }
    hold.loose.merge(key, units, Integer::sum);
    world.player.commander.credits -= (long) price * units;
    change(station, key, "quantity", left);
    world.events.toPlayer(
        units > 0 ? "playerBoughtCargo" : "playerSoldCargo", key, Math.abs(units), price);
    return true;
  }

  /** Sells as much of the cargo as the market has room for. */
  void sellAll(Station station) {
    for (String key : keys()) {
      GameData good = at(station).getOrDefault(key, GameData.EMPTY);
      int room = good.integer("capacity") - good.integer("quantity");
      int units = Math.min(world.ship().hold.quantity(key), room);
      if (units > 0) {
        trade(station, key, -units);
      }
    }
  }

  /** As in "2 tons Food". */
  public String describe(String key, int amount) {
    String unit =
        switch (unit(key)) {
          case TONNES -> "ton";
          case KILOGRAMS -> "kilogram";
          case GRAMS -> "gram";
        };
    return amount
        + " "
        + world.content.texts.descriptions().text("cargo-" + unit + (amount == 1 ? "" : "s"))
        + " "
        + name(key);
  }
}
