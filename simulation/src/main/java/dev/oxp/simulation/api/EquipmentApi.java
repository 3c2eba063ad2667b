package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.world.Outfitter;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The equipment and weapons that ships carry. */
final class EquipmentApi {

  private final World world;
  private final Outfitter outfitter;

  private EquipmentApi(World world) {
    this.world = world;
    outfitter = world.fleet.outfitter;
  }

  static void bind(ApiBindings bindings, World world) {
    EquipmentApi api = new EquipmentApi(world);
    EquipmentInfoApi.bind(bindings, world);
    bindings
        .of("Player")
        .bind(
            "trumbleCount",
            ApiBindings.Depth.ESTIMATED,
            (self, args) -> world.ship().setting(Outfitter.TRUMBLES, 0));
    api.fitting(bindings.of("Ship", Ship.class));
    api.lists(bindings.of("Ship", Ship.class));
  }

  private Optional<Outfitter.Item> given(Args args) {
    return args.optionalPeer(0, Outfitter.Item.class)
        .or(() -> EquipmentInfoApi.named(args.string(0), world));
  }

  private Outfitter.Item required(Args args) {
    return given(args).orElseThrow(() -> args.refuse(0, "a key of equipment.plist"));
  }

  private void fitting(ApiBindings.Binder<Ship> ship) {
    ship.method(
        "awardEquipment", (self, args) -> outfitter.award(self, required(args), "scripted"));
    ship.method("removeEquipment", (self, args) -> outfitter.remove(self, required(args).key));
    ship.method("canAwardEquipment", this::canAward);
    ship.bind(
        "selectNewMissile",
        ApiBindings.Depth.ESTIMATED,
        (self, args) ->
            self.data()
                .string("missile_role")
                .filter(role -> outfitter.item(role).isPresent())
                .orElse(self.scanClass.equals("CLASS_THARGOID") ? "EQ_THARGON" : "EQ_MISSILE"));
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

  /** Where a key need not exist, it must still be a string. */
  private Optional<Outfitter.Item> givenOrUnknown(Args args) {
    Optional<Outfitter.Item> item = given(args);
    if (item.isEmpty() && !(args.raw(0) instanceof CharSequence)) {
      throw args.refuse(0, "a key of equipment.plist");
    }
    return item;
  }

  private boolean canAward(Ship ship, Args args) {
    Optional<Outfitter.Item> item = givenOrUnknown(args);
    if (item.isEmpty() && args.string(0).endsWith(Outfitter.DAMAGED)) {
      throw args.refuse(0, "a key without " + Outfitter.DAMAGED);
    } else if (item.isEmpty()) {
      return false;
    }
    String context =
        args.count() > 1 ? SetterRules.oneOf(args, 1, "scripted|purchase|newShip|npc") : "scripted";
    return !item.get().key.equals("EQ_FUEL") && outfitter.canAdd(ship, item.get(), context);
  }

  private Object status(Ship ship, Args args) {
    Optional<String> key = givenOrUnknown(args).map(item -> item.key);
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
            Stream.concat(
                    outfitter.all().stream()
                        .filter(item -> !item.isStore())
                        .flatMap(item -> Collections.nCopies(count(self, item), item).stream()),
                    outfitter.item(Outfitter.BERTH).filter(unused -> self.berths > 0).stream())
                .toList());
    ship.get("weaponFacings", outfitter::mounts);
    ship.get(
        "missiles",
        self -> self.missiles.stream().flatMap(key -> outfitter.item(key).stream()).toList());
    ship.get("missileCapacity", Ship::missileCapacity);
    ship.get("passengerCapacity", self -> self.berths);
    for (String facing : List.of("forward", "aft", "port", "starboard", "current")) {
      String mount = facing.equals("current") ? "forward" : facing;
      ship.get(facing + "Weapon", self -> weapon(self, mount));
      ship.set(facing + "Weapon", (self, to) -> mount(self, mount, to, facing.equals("current")));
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
              ship.get(
                  name, self -> self.isPlayer() ? world.player.contracts.listed(kind) : List.of());
              if (!kind.equals("cargo")) {
                ship.get(
                    kind + "Count",
                    self -> self.isPlayer() ? world.player.contracts.of(kind).size() : 0);
              }
            });
  }

  private static int count(Ship ship, Outfitter.Item item) {
    return Collections.frequency(ship.equipment, item.key)
        + Collections.frequency(ship.equipment, item.key + Outfitter.DAMAGED);
  }

  /** The player's ship keeps its weapon if it may not have the new one. */
  private void mount(Ship ship, String facing, Args value, boolean isCurrent) {
    boolean isKey = value.raw(0) instanceof CharSequence;
    Optional<Outfitter.Item> item =
        isKey ? given(value) : value.optionalPeer(0, Outfitter.Item.class);
    String key = item.map(known -> known.key).orElse(Outfitter.NO_WEAPON);
    boolean refused =
        ship.isPlayer()
            && item.map(
                    known ->
                        !key.equals(Outfitter.NO_WEAPON)
                            && !outfitter.canAdd(ship, known, "scripted"))
                .orElse(isKey && !isCurrent);
    if (!refused && outfitter.hasMount(ship, facing)) {
      ship.weapons.put(facing, key);
    }
  }

  /** Empty for a facing that a computer's ship has no mount on. */
  private Optional<Outfitter.Item> weapon(Ship ship, String facing) {
    return !ship.isPlayer() && !outfitter.hasMount(ship, facing)
        ? Optional.empty()
        : outfitter
            .item(ship.weapons.getOrDefault(facing, Outfitter.NO_WEAPON))
            .or(() -> outfitter.item(Outfitter.NO_WEAPON));
  }
}
