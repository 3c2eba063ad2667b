package dev.oxp.simulation.world;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.mozilla.javascript.Context;

/** Equipment: what a ship may carry, fitting and removing it, and its scripts. */
public final class Outfitter {
  public static final String DAMAGED = "_DAMAGED";
  public static final String NO_WEAPON = "EQ_WEAPON_NONE";
  public static final String BERTH = "EQ_PASSENGER_BERTH";

  /** The property in which the player's ship keeps the number of its trumbles. */
  public static final String TRUMBLES = "trumbleCount";

  private static final int BERTH_TONNES = 5;
  private static final int HIGHEST_LEVEL = 15;

  /** An EquipmentInfo. */
  public static final class Item extends Peer {
    public final String key;
    private final GameData data;
    private final List<String> provided;

    Item(String key, GameData data) {
      this.key = key;
      this.data = data;
      provided = data.strings("provides");
    }

    @Override
    public String apiClass() {
      return "EquipmentInfo";
    }

    @Override
    public GameData data() {
      return data;
    }

    public boolean isStore() {
      return data.flag("is_external_store", key.endsWith("_MISSILE") || key.endsWith("_MINE"));
    }

    public boolean isMultiple() {
      return data.flag(
          "can_carry_multiple", isStore() || key.equals(BERTH) || key.equals("EQ_TRUMBLE"));
    }

    public boolean isWeapon() {
      return key.startsWith("EQ_WEAPON");
    }

    public boolean isPortable() {
      return data.flag("portable_between_ships");
    }

    public double damageOdds() {
      return isStore() ? 0 : data.number("damage_probability");
    }

    public boolean canBeDamaged() {
      return damageOdds() > 0;
    }
  }

  private final World world;
  private final Map<String, Item> items = new HashMap<>();

  /** The scripts of the player's primable equipment, by key. */
  public final Map<String, ScriptObject> scripts = new LinkedHashMap<>();

  private String primed = "";

  Outfitter(World world) {
    this.world = world;
  }

  public Optional<Item> item(String key) {
    Item known = items.get(key);
    return known != null
        ? Optional.of(known)
        : Optional.ofNullable(world.content.catalog.equipment().get(key))
            .map(data -> items.computeIfAbsent(key, unused -> new Item(key, data)));
  }

  public List<Item> all() {
    return world.content.catalog.equipment().keySet().stream()
        .flatMap(key -> item(key).stream())
        .toList();
  }

  /** The key of the primed item; empty if there is none. */
  public String primed() {
    return scripts.containsKey(primed) ? primed : "";
  }

  /** As a script primes it, with no event. An empty key primes nothing. */
  public boolean prime(String key) {
    boolean possible = key.isEmpty() || scripts.containsKey(key);
    primed = possible ? key : primed;
    return possible;
  }

  /** Whether it is there and works. */
  public static boolean has(Ship ship, String key) {
    return ship.equipment.contains(key)
        || ship.missiles.contains(key)
        || (ship.weapons.containsValue(key) && !key.equals(NO_WEAPON));
  }

  /** Shipdata may leave out the prefix. */
  static String weaponKey(String written) {
    return written.startsWith("EQ_") ? written : "EQ_" + written;
  }

  /** A bit for each of {@link ResolvedShip#FACINGS}. The player's are those of shipyard.plist. */
  public int mounts(Ship ship) {
    int own = ship.data().integer("weapon_facings");
    return 15
        & (ship.isPlayer()
            ? Shipyard.listing(world, ship.key).integer("weapon_facings", own)
            : own);
  }

  public boolean hasMount(Ship ship, String facing) {
    return (mounts(ship) & (1 << ResolvedShip.FACINGS.indexOf(facing))) != 0;
  }

  public boolean provides(Ship ship, String key) {
    for (String each : ship.equipment) {
      Item item = item(each).orElse(null);
      if (item != null && (item.key.equals(key) || item.provided.contains(key))) {
        return true;
      }
    }
    return false;
  }

  public boolean canAdd(Ship ship, Item item, String context) {
    GameData data = item.data;
    boolean pylonFree = ship.missiles.size() < ship.missileCapacity();
    List<String> anyOf = data.strings("requires_any_equipment");
    Predicate<String> carried = key -> has(ship, key);
    return (item.isMultiple() || !ship.equipment.contains(item.key))
        && (!ship.isPlayer()
            || !item.key.equals("EQ_RENOVATION")
            || new ShipValue(world).needsRenovation())
        && (pylonFree || !data.flag("requires_empty_pylon", item.isStore()))
        && (!ship.missiles.isEmpty() || !data.flag("requires_mounted_pylon"))
        && (ship.equipment.contains(item.key + DAMAGED)
            || ship.hold.free() >= data.integer("requires_cargo_space"))
        && data.strings("requires_equipment").stream().allMatch(carried)
        && (anyOf.isEmpty() || anyOf.stream().anyMatch(carried))
        && data.strings("incompatible_with_equipment").stream().noneMatch(carried)
        && !data.flag(ship.bounty == 0 ? "requires_not_clean" : "requires_clean")
        && !data.flag(ship.fuel >= 70 ? "requires_non_full_fuel" : "requires_full_fuel")
        && (ship.berths > world.player.contracts.of("passenger").size()
            || !data.flag("requires_free_passenger_berth"))
        && world.events.allows(data, "allowAwardEquipment", item.key, ship, context)
        && (ship.isPlayer()
            ? data.flag("available_to_player")
                && (data.flag("available_to_all") || isOption(ship, item.key))
            : data.flag("available_to_NPCs"));
  }

  private boolean isOption(Ship ship, String key) {
    GameData listing = Shipyard.listing(world, ship.key);
    return listing.strings("optional_equipment").contains(key)
        || listing.data("standard_equipment").strings("extras").contains(key);
  }

  /** As {@code ship.awardEquipment} does. */
  public boolean award(Ship ship, Item item, String context) {
    if (item.key.equals("EQ_MISSILE_REMOVAL")) {
      ship.missiles.clear();
      return true;
    } else if (item.key.startsWith(BERTH)) {
      return ship.isPlayer() && changeBerths(ship, item.key.equals(BERTH) ? 1 : -1);
    } else if (item.isStore()) {
      // The player's pylon holds a ship, which is found by the item's key as a role.
      boolean allowed =
          ship.isPlayer()
              ? !world.fleet.ships.designs().withRole(item.key).isEmpty()
              : canAdd(ship, item, context);
      return allowed
          && ship.missiles.size() < ship.missileCapacity()
          && ship.missiles.add(item.key);
    } else if (item.key.toLowerCase(Locale.ROOT).endsWith("thargon")) {
      return ship.scanClass.equals("CLASS_THARGOID")
          && ship.missiles.size() < ship.missileCapacity()
          && ship.missiles.add("EQ_THARGON");
    } else if (item.key.equals("EQ_TRUMBLE") && ship.isPlayer()) {
      world.faults().guessed("how trumbles feed and breed");
      int count = (int) ship.setting(TRUMBLES, 0);
      // Where there are several, the old ones kill a newcomer.
      boolean lives = count < 4 || (count < 8 && world.random().nextBoolean());
      ship.kept.put(TRUMBLES, Optional.of(lives ? count + 1 : count));
      return lives;
    } else if (item.key.equals("EQ_FUEL") || item.isWeapon() || !canAdd(ship, item, context)) {
      return false;
    }
    boolean repaired = !item.isMultiple() && ship.equipment.remove(item.key + DAMAGED);
    fit(ship, item.key);
    if (repaired && ship.isPlayer()) {
      world.events.toPlayer("equipmentRepaired", item.key);
    }
    return true;
  }

  private boolean changeBerths(Ship ship, int change) {
    if (change > 0
        ? ship.hold.free() < BERTH_TONNES
        : ship.berths <= world.player.contracts.of("passenger").size()) {
      return false;
    }
    ship.berths += change;
    weigh(ship);
    return true;
  }

  void fit(Ship ship, String key) {
    ship.equipment.add(key);
    new EquipmentEffects(world).apply(ship, key, 1);
    weigh(ship);
    world.events.to(ship, "equipmentAdded", key);
    if (ship.isPlayer()) {
      loadScript(key);
    }
  }

  private void loadScript(String key) {
    if (!scripts.containsKey(key)) {
      item(key)
          .flatMap(item -> item.data.string("script"))
          .flatMap(
              name ->
                  world.events.load(
                      name,
                      ScriptKind.EQUIPMENT,
                      GameData.with("ship", world.ship()).and("equipmentKey", key)))
          .ifPresent(script -> scripts.put(key, script));
    }
  }

  /** Takes out all equipment and cabins with no event, and gives the keys of what is portable. */
  List<String> strip(Ship ship) {
    List<String> portable =
        ship.equipment.stream()
            .distinct()
            .filter(key -> item(key).filter(Item::isPortable).isPresent())
            .toList();
    ship.equipment.clear();
    ship.berths = 0;
    weigh(ship);
    scripts.values().forEach(ScriptObject::retire);
    scripts.clear();
    return portable;
  }

  void afterLoad(Ship ship) {
    weigh(ship);
    ship.equipment.forEach(key -> new EquipmentEffects(world).apply(ship, key, 1));
    List.copyOf(ship.equipment).forEach(this::loadScript);
  }

  private void weigh(Ship ship) {
    ship.hold.fitted =
        ship.berths * BERTH_TONNES
            + ship.equipment.stream()
                .flatMap(key -> item(key.replace(DAMAGED, "")).stream())
                .mapToInt(item -> item.data.integer("requires_cargo_space"))
                .sum();
  }

  public boolean remove(Ship ship, String key) {
    if (key.equals("EQ_CARGO_BAY")
        && !ship.isPlayer()
        && ship.hold.free() < ship.data().integer("extra_cargo")) {
      return false;
    }
    return key.equals(BERTH)
        ? changeBerths(ship, -1)
        : ship.missiles.remove(key) || unfit(ship, key) || unfit(ship, key + DAMAGED);
  }

  private boolean unfit(Ship ship, String key) {
    if (!ship.equipment.remove(key)) {
      return false;
    }
    new EquipmentEffects(world).apply(ship, key, -1);
    weigh(ship);
    world.events.to(ship, "equipmentRemoved", key);
    if (ship.isPlayer() && !ship.equipment.contains(key)) {
      Optional.ofNullable(scripts.remove(key)).ifPresent(ScriptObject::retire);
    }
    return true;
  }

  /** Damages or repairs an item, and says whether the ship has it at all. */
  public boolean setWorking(Ship ship, Item item, boolean working) {
    String damaged = item.key + DAMAGED;
    boolean carried = ship.equipment.contains(item.key) || ship.equipment.contains(damaged);
    if (!item.canBeDamaged()) {
      return carried && working;
    }
    if (unfit(ship, working ? damaged : item.key)) {
      fit(ship, working ? item.key : damaged);
      if (!working || ship.isPlayer()) {
        world.events.to(ship, working ? "equipmentRepaired" : "equipmentDamaged", item.key);
      }
    }
    return carried;
  }

  /** In tenths of a credit, after any change by its condition script. */
  public int price(Item item) {
    int listed = item.data.integer("price");
    Ship ship = world.ship();
    if (item.key.equals("EQ_FUEL")) {
      return (int) ((70 - ship.fuel) * listed * new ShipBodies(world).fuelChargeRate(ship));
    } else if (item.key.equals("EQ_RENOVATION")) {
      return (int) new ShipValue(world).renovationCost();
    }
    return scriptedPrice(item, listed);
  }

  int scriptedPrice(Item item, int listed) {
    return item.data
        .string("condition_script")
        .flatMap(name -> world.events.shared(name, ScriptKind.CONDITION))
        .flatMap(script -> world.host.send(script, "updateEquipmentPrice", item.key, listed))
        .map(Context::toNumber)
        .filter(price -> price >= 0)
        .map(Double::intValue)
        .orElse(listed);
  }

  /** The game has 99 for a level that a mission variable sets. */
  public int techLevel(Item item) {
    int listed = item.data.integer("techlevel");
    return listed == 99
        ? (int)
            Numerals.integer(
                world.player.commander.variables.getOrDefault("TL_FOR_" + item.key, "99"))
        : listed;
  }

  /** Whether some station could sell it to the player now. The station's own level is not asked. */
  public boolean isForSale(Item item) {
    return techLevel(item) <= HIGHEST_LEVEL && canAdd(world.ship(), item, "purchase");
  }

  /** False if it is not for sale, or costs too much. */
  public boolean buy(Item item) {
    return isForSale(item) && new EquipmentPurchase(world, item).make();
  }
}
