package dev.oxp.simulation.api;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.world.Outfitter;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** EquipmentInfo, and what ships carry. */
final class EquipmentApi {
  private static final String NO_WEAPON = "EQ_WEAPON_NONE";

  private final World world;
  private final Outfitter outfitter;

  private EquipmentApi(World world) {
    this.world = world;
    outfitter = world.outfitter;
  }

  static void bind(ApiBindings bindings, World world) {
    EquipmentApi api = new EquipmentApi(world);
    api.items(bindings);
    api.fitting(bindings.of("Ship", Ship.class));
    api.lists(bindings.of("Ship", Ship.class));
  }

  private void items(ApiBindings bindings) {
    var statics = bindings.statics("EquipmentInfo");
    statics.get("allEquipment", () -> outfitter.all());
    statics.method("infoForKey", args -> named(args.string(0)));
    var item = bindings.of("EquipmentInfo", Outfitter.Item.class);
    item.get("equipmentKey", self -> self.key);
    item.get("toString", self -> "[EquipmentInfo " + self.key + "]");
    item.get("calculatedPrice", outfitter::price);
    item.get("canBeDamaged", Outfitter.Item::canBeDamaged);
    item.get("canCarryMultiple", Outfitter.Item::isMultiple);
    item.get("isExternalStore", Outfitter.Item::isStore);
    item.get(
        "installationTime",
        self -> self.data().integer("installation_time", self.data().integer("price") + 600));
    item.get(
        "repairTime",
        self -> self.data().integer("repair_time", self.data().integer("installation_time") / 2));
    item.get(
        "description",
        self ->
            self.data()
                .string("description")
                .orElseGet(
                    () -> {
                      world.faults().guessed("the wording of the game's own texts (give --game)");
                      return self.key;
                    }));
    item.get("effectiveTechLevel", outfitter::techLevel);
    item.set(
        "effectiveTechLevel",
        (self, to) -> {
          world.commander.variables.remove("TL_FOR_" + self.key);
          if (to.has(0)) {
            world.commander.variables.put("TL_FOR_" + self.key, String.valueOf(to.integer(0)));
          }
        });
  }

  private Optional<Outfitter.Item> named(String key) {
    Optional<Outfitter.Item> item = outfitter.item(key);
    if (item.isEmpty()) {
      world.faults().missing("the equipment " + Wording.code(key));
    }
    return item;
  }

  private Optional<Outfitter.Item> given(Args args) {
    return args.optionalPeer(0, Outfitter.Item.class).or(() -> named(args.string(0)));
  }

  private Outfitter.Item required(Args args) {
    return given(args).orElseThrow(() -> args.refuse(0, "a key of equipment.plist"));
  }

  private void fitting(ApiBindings.Binder<Ship> ship) {
    ship.method(
        "awardEquipment", (self, args) -> outfitter.award(self, required(args), "scripted"));
    ship.method("removeEquipment", (self, args) -> outfitter.remove(self, required(args).key));
    ship.method(
        "canAwardEquipment",
        (self, args) ->
            given(args)
                .filter(
                    item ->
                        !item.key.equals("EQ_FUEL")
                            && outfitter.canAdd(
                                self, item, args.optionalString(1).orElse("scripted")))
                .isPresent());
    ship.method("hasEquipmentProviding", (self, args) -> outfitter.provides(self, args.string(0)));
    ship.method("equipmentStatus", this::status);
    ship.method(
        "setEquipmentStatus",
        (self, args) -> {
          Outfitter.Item item = required(args);
          if (!args.string(1).matches("EQUIPMENT_(OK|DAMAGED)")) {
            throw args.refuse(1, "EQUIPMENT_OK or EQUIPMENT_DAMAGED");
          }
          return outfitter.setWorking(self, item, args.string(1).endsWith("OK"));
        });
  }

  private Object status(Ship ship, Args args) {
    Optional<String> key = given(args).map(item -> item.key);
    if (key.isEmpty()) {
      return args.flag(1) ? GameData.with("EQUIPMENT_UNKNOWN", 1) : "EQUIPMENT_UNKNOWN";
    }
    int damaged = Collections.frequency(ship.equipment, key.get() + Outfitter.DAMAGED);
    return args.flag(1)
        ? GameData.with("EQUIPMENT_OK", Collections.frequency(ship.equipment, key.get()))
            .and("EQUIPMENT_DAMAGED", damaged)
        : Outfitter.has(ship, key.get())
            ? "EQUIPMENT_OK"
            : damaged > 0 ? "EQUIPMENT_DAMAGED" : "EQUIPMENT_UNAVAILABLE";
  }

  private void lists(ApiBindings.Binder<Ship> ship) {
    ship.get(
        "equipment",
        self ->
            items(
                Stream.concat(
                    self.equipment.stream(),
                    Stream.of("EQ_PASSENGER_BERTH").filter(unused -> self.berths > 0))));
    ship.get("missiles", self -> items(self.missiles.stream()));
    ship.get("missileCapacity", Ship::missileCapacity);
    ship.get("passengerCapacity", self -> self.berths);
    for (String facing : List.of("forward", "aft", "port", "starboard", "current")) {
      String mount = facing.equals("current") ? "forward" : facing;
      ship.get(facing + "Weapon", self -> weapon(self, mount));
      ship.set(
          facing + "Weapon",
          (self, to) ->
              self.weapons.put(
                  mount,
                  Optional.of(to)
                      .filter(value -> value.has(0))
                      .flatMap(this::given)
                      .map(item -> item.key)
                      .orElse(NO_WEAPON)));
    }
    ship.get(
        "weaponRange",
        self ->
            weapon(self, "forward")
                .map(item -> item.data().data("weapon_info").number("range"))
                .orElse(0.0));
    Map.of("parcel", "parcels", "passenger", "passengers", "cargo", "contracts")
        .forEach(
            (kind, name) -> {
              ship.get(name, self -> self.isPlayer() ? world.contracts.of(kind) : List.of());
              if (!kind.equals("cargo")) {
                ship.get(
                    kind + "Count", self -> self.isPlayer() ? world.contracts.of(kind).size() : 0);
              }
            });
  }

  /** Empty for a facing that the ship has no mount on. */
  private Optional<Outfitter.Item> weapon(Ship ship, String facing) {
    int bit = 1 << ResolvedShip.FACINGS.indexOf(facing);
    return (ship.data().integer("weapon_facings") & bit) == 0
        ? Optional.empty()
        : outfitter
            .item(ship.weapons.getOrDefault(facing, NO_WEAPON))
            .or(() -> outfitter.item(NO_WEAPON));
  }

  private List<Outfitter.Item> items(Stream<String> keys) {
    return keys.flatMap(key -> outfitter.item(key.replace(Outfitter.DAMAGED, "")).stream())
        .toList();
  }
}
