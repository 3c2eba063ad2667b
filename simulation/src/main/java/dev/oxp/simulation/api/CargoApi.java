package dev.oxp.simulation.api;

import dev.oxp.galaxy.market.Commodity;
import dev.oxp.simulation.entities.Hold;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.world.Salvage;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mozilla.javascript.Scriptable;

/** The manifest, and the cargo of any ship. */
final class CargoApi {
  /** The player's goods, the packs' own among them, each as a property. */
  private final class Goods extends Peer.Open {
    @Override
    public String apiClass() {
      return "Manifest";
    }

    @Override
    public Object read(String name) {
      return world.universe.markets.isGood(name)
          ? world.ship().hold.quantity(name)
          : Scriptable.NOT_FOUND;
    }

    @Override
    public boolean write(String name, Args value) {
      if (!world.universe.markets.isGood(name)) {
        return false;
      }
      Hold hold = world.ship().hold;
      double quantity = value.optionalNumber(0).orElse(Double.NaN);
      if (hold.special.isPresent() && world.universe.markets.unit(name) == Hold.Unit.TONNES) {
        world.host.warn("the hold is full of special cargo.");
      } else if (Double.isNaN(quantity) || Math.abs(quantity) > Integer.MAX_VALUE) {
        world.host.warn(
            "manifest." + name + " must be a number of ordinary size, and stays as it is.");
      } else {
        hold.set(name, Math.max(0, value.integer(0)), !world.player.travel.isDocked());
      }
      return true;
    }

    @Override
    public Collection<String> names() {
      return List.of();
    }
  }

  private final World world;
  private final Goods goods = new Goods();

  private CargoApi(World world) {
    this.world = world;
  }

  static void bind(ApiBindings bindings, World world) {
    CargoApi api = new CargoApi(world);
    api.manifest(bindings);
    api.ships(bindings.of("Ship", Ship.class));
  }

  private void manifest(ApiBindings bindings) {
    bindings.of(ApiBindings.GLOBAL).get("manifest", () -> goods);
    var manifest = bindings.of("Manifest");
    for (Commodity good : Commodity.values()) {
      manifest.get(good.key(), () -> goods.read(good.key()));
      manifest.set(good.key(), to -> goods.write(good.key(), to));
    }
    manifest.get("list", () -> list(world.ship()));
    comments(manifest, "comment", "setComment", "comment");
    comments(manifest, "shortComment", "setShortComment", "short_comment");
    var ship = bindings.of("PlayerShip", Ship.class);
    // The game has two objects for the same goods.
    Goods aboard = new Goods();
    ship.get("manifest", () -> aboard);
    ship.get("specialCargo", self -> self.hold.special);
    ship.action(
        "useSpecialCargo",
        (self, args) -> {
          self.hold.empty();
          self.hold.special = Optional.of(world.content.texts.expand(args.string(0)));
        });
    ship.action(
        "removeAllCargo",
        (self, args) -> {
          if (!world.player.travel.isInDock()) {
            throw Js.error("removeAllCargo works only while docked");
          }
          self.hold.empty();
        });
  }

  private void comments(
      ApiBindings.Binder<Object> manifest, String getter, String setter, String key) {
    Map<String, String> comments = new HashMap<>();
    manifest.method(
        getter,
        args ->
            world.content.texts.expand(
                world.universe.markets.isGood(args.string(0))
                    ? comments.getOrDefault(
                        args.string(0),
                        world
                            .universe
                            .markets
                            .good(args.string(0))
                            .text(
                                key, key.equals("comment") ? "[oolite-commodity-no-comment]" : ""))
                    : "[oolite-unknown-commodity-name]"));
    manifest.method(
        setter,
        args -> {
          comments.put(args.string(0), args.string(1));
          return world.universe.markets.isGood(args.string(0));
        });
  }

  private List<GameData> list(Ship ship) {
    Hold hold = ship.hold;
    return world.universe.markets.keys().stream()
        .filter(good -> hold.quantity(good) > 0)
        .map(
            good ->
                (ship.isPlayer()
                        ? GameData.with("containers", hold.podsOf(good).count())
                        : GameData.EMPTY)
                    .and("commodity", good)
                    .and("quantity", hold.quantity(good))
                    .and("displayName", world.universe.markets.name(good))
                    .and("unit", world.universe.markets.unit(good).symbol))
        .toList();
  }

  private void ships(ApiBindings.Binder<Ship> ship) {
    Salvage salvage = world.fleet.salvage;
    ship.get("cargoList", this::list);
    ship.get("cargoSpaceUsed", self -> self.hold.used());
    ship.get("cargoSpaceAvailable", self -> self.hold.free());
    ship.get("cargoSpaceCapacity", self -> self.hold.room());
    ship.set(
        "cargoSpaceCapacity",
        (self, to) ->
            self.hold.capacity = self.hold.fitted + Math.max(self.hold.used(), to.integer(0)));
    ship.get("commodity", self -> self.commodity);
    ship.get("commodityAmount", self -> self.commodityAmount);
    ship.get("isCargo", self -> self.scanClass.equals("CLASS_CARGO") && self.commodityAmount > 0);
    ship.method(
        "setCargo",
        (self, args) -> {
          int amount = args.count() > 1 ? args.integer(1, 1, Integer.MAX_VALUE) : 1;
          if (world.universe.markets.isGood(args.string(0))) {
            self.commodity = args.optionalString(0);
            self.commodityAmount =
                Math.min(amount, world.universe.markets.unit(args.string(0)).inPod);
          }
          return world.universe.markets.isGood(args.string(0));
        });
    ship.bind(
        "setCargoType",
        ApiBindings.Depth.ESTIMATED,
        (self, args) -> {
          boolean known = args.string(0).matches("(SCARCE|PLENTIFUL|MEDICAL|ILLEGAL|PIRATE)_GOODS");
          requireCarrier(self, "setCargoType");
          if (known) {
            self.hold.pods.clear();
            salvage.fill(self, self.hold.room(), Optional.empty());
          }
          return known;
        });
    ship.method("addCargoEntity", this::take);
    ship.method("adjustCargo", this::adjust);
    ship.method(
        "ejectItem",
        (self, args) ->
            world.fleet.ships.withRole(args.string(0)).map(item -> salvage.eject(self, item)));
    ship.method(
        "ejectSpecificItem",
        (self, args) ->
            world.fleet.ships.withKey(args.string(0)).map(item -> salvage.eject(self, item)));
  }

  private static void requireCarrier(Ship ship, String method) {
    if (!ship.isCarrier()) {
      throw Js.error(method + " is for ships that carry cargo, and this one is cargo itself");
    }
  }

  /** It counts in pods, whatever the good's unit. */
  private boolean adjust(Ship ship, Args args) {
    int change = args.integer(1);
    requireCarrier(SetterRules.notPlayer(ship, "adjustCargo"), "adjustCargo");
    String good = args.optionalString(0).orElse("");
    List<Hold.Pod> held = ship.hold.podsOf(good).toList();
    if (change > 0 && !world.universe.markets.isGood(good)) {
      return true;
    } else if (change > ship.hold.free() || change < -held.size()) {
      return false;
    }
    held.subList(0, Math.max(0, -change)).forEach(ship.hold.pods::remove);
    world.fleet.salvage.fill(ship, change, Optional.of(good));
    return true;
  }

  private boolean take(Ship ship, Args args) {
    Ship item = args.peer(0, Ship.class, "a ship");
    if ((ship.isPlayer() && world.player.travel.isDocked())
        || !item.scanClass.equals("CLASS_CARGO")
        || !item.status.equals("STATUS_IN_FLIGHT")) {
      world.host.warn("addCargoEntity takes only cargo that is in space, and not while docked.");
      world.faults().skipped("how the game stops a script after a refused `addCargoEntity`");
      return false;
    }
    if (args.flag(1)) {
      world.fleet.salvage.scoop(ship, item);
    } else if (ship.hold.pods.size() < ship.hold.room()) {
      item.commodity.ifPresent(
          good -> {
            item.status = "STATUS_IN_HOLD";
            ship.hold.pods.add(0, new Hold.Pod(good, item.commodityAmount, Optional.of(item)));
          });
      world.space.setAside(item::equals);
    }
    return item.status.equals("STATUS_IN_HOLD");
  }
}
