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
      return world.markets.isGood(name) ? world.ship().hold.quantity(name) : Scriptable.NOT_FOUND;
    }

    @Override
    public boolean write(String name, Args value) {
      if (!world.markets.isGood(name)) {
        return false;
      }
      Hold hold = world.ship().hold;
      if (hold.special.isPresent() && world.markets.unit(name) == Hold.Unit.TONNES) {
        world.host.warn("the hold is full of special cargo.");
      } else {
        hold.set(name, Math.max(0, value.integer(0)), !world.travel.isDocked());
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
    manifest.get("list", () -> list(world.ship().hold));
    comments(manifest, "comment", "setComment", "comment");
    comments(manifest, "shortComment", "setShortComment", "short_comment");
    var ship = bindings.of("PlayerShip", Ship.class);
    ship.get("manifest", () -> goods);
    ship.get("specialCargo", self -> self.hold.special);
    ship.action(
        "useSpecialCargo",
        (self, args) -> {
          self.hold.empty();
          self.hold.special = Optional.of(world.texts.expand(args.string(0)));
        });
    ship.action(
        "removeAllCargo",
        (self, args) -> {
          if (!world.travel.isInDock()) {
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
            world.texts.expand(
                comments.getOrDefault(
                    args.string(0), world.markets.good(args.string(0)).text(key))));
    manifest.method(
        setter,
        args -> {
          comments.put(args.string(0), args.string(1));
          return world.markets.isGood(args.string(0));
        });
  }

  private List<GameData> list(Hold hold) {
    return world.markets.keys().stream()
        .filter(good -> hold.quantity(good) > 0)
        .map(
            good ->
                GameData.with("commodity", good)
                    .and("quantity", hold.quantity(good))
                    .and("containers", hold.podsOf(good).count())
                    .and("displayName", world.markets.name(good))
                    .and("unit", world.markets.unit(good).symbol))
        .toList();
  }

  private void ships(ApiBindings.Binder<Ship> ship) {
    Salvage salvage = world.salvage;
    ship.get("cargoList", self -> list(self.hold));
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
          if (world.markets.isGood(args.string(0))) {
            self.commodity = args.optionalString(0);
            self.commodityAmount = amount;
          }
          return world.markets.isGood(args.string(0));
        });
    ship.bind(
        "setCargoType",
        ApiBindings.Depth.ESTIMATED,
        (self, args) -> {
          self.hold.pods.clear();
          salvage.fill(self, self.hold.room(), Optional.empty());
          return args.string(0).matches("(SCARCE|PLENTIFUL|MEDICAL|ILLEGAL|PIRATE)_GOODS");
        });
    ship.method("adjustCargo", this::adjust);
    ship.method(
        "ejectItem",
        (self, args) ->
            world.ships.withRole(args.string(0)).map(item -> salvage.eject(self, item)));
    ship.method(
        "ejectSpecificItem",
        (self, args) -> world.ships.withKey(args.string(0)).map(item -> salvage.eject(self, item)));
  }

  private boolean adjust(Ship ship, Args args) {
    if (ship.isPlayer()) {
      throw Js.error("adjustCargo is not for the player's ship");
    }
    String good = args.string(0);
    int wanted = ship.hold.quantity(good) + args.integer(1);
    boolean possible = wanted >= 0 && args.integer(1) <= ship.hold.free();
    if (possible) {
      ship.hold.set(good, wanted, true);
    }
    return possible;
  }
}
