package dev.oxp.simulation.world;

import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The ships that stations sell, and the player's change from one ship to another. */
public final class Shipyard {
  private static final int SECONDS_TO_BUY = 3600;

  /** The kept properties that a new ship does not take from the old. */
  private static final Set<String> OF_THE_HULL =
      SimulationTables.rows("kept.tsv").stream()
          .filter(row -> row.get(0).endsWith("Ship"))
          .filter(row -> row.size() > 3 || row.get(1).contains("Shield"))
          .map(row -> row.get(1))
          .collect(Collectors.toUnmodifiableSet());

  private final World world;

  public Shipyard(World world) {
    this.world = world;
  }

  /** A ship's entry in shipyard.plist; empty if it has none. */
  public static GameData listing(World world, String key) {
    return world
        .content
        .catalog
        .file("shipyard.plist")
        .data(key)
        .plus(world.content.catalog.file("shipyard-overrides.plist").data(key));
  }

  /** Whether the player can fly it. */
  public boolean isListed(String key) {
    return world.content.catalog.file("shipyard.plist").has(key)
        && world.fleet.ships.design(key).isPresent();
  }

  /** Every ship that the player can fly. */
  public List<String> keys() {
    return world.content.catalog.file("shipyard.plist").values().keySet().stream()
        .filter(this::isListed)
        .sorted()
        .toList();
  }

  /**
   * What a station sells, in a list that may be changed. The game draws its offers from the date
   * and adds extras; here each ship that can be on offer is there by its chance, as standard.
   */
  public List<GameData> at(Station station, int techLevel) {
    if (station.shipyard.isEmpty()) {
      List<GameData> offers = new ArrayList<>();
      station.shipyard = Optional.of(offers);
      for (String key : keys()) {
        GameData listing = listing(world, key);
        int margin = techLevel - listing.integer("techlevel");
        if (margin >= 0
            && world.random().nextDouble()
                >= Math.pow(1 - listing.number("chance"), Math.max(1, margin))
            && world.events.allows(listing, "allowOfferShip", key)) {
          offers.add(offer(key));
        }
      }
    }
    return station.shipyard.get();
  }

  /** The standard model of a listed ship, in the form of {@code station.shipyard}. */
  public GameData offer(String key) {
    GameData listing = listing(world, key);
    GameData standard = listing.data("standard_equipment");
    GameData ship = world.fleet.ships.design(key).orElseThrow().data();
    for (String mount : List.of("forward_weapon_type", "aft_weapon_type")) {
      ship = standard.has(mount) ? ship.and(mount, standard.text(mount)) : ship;
    }
    return GameData.with(
            "id",
            "%06x-%06x".formatted(world.random().nextInt(1 << 24), world.random().nextInt(1 << 24)))
        .and("shipdata_key", key)
        .and("ship", ship.values())
        .and("short_description", ship.text("name"))
        .and("price", listing.integer("price"))
        .and("personality", world.random().nextInt(1 << 15))
        .and("extras", extras(listing));
  }

  private static List<String> extras(GameData listing) {
    return listing.data("standard_equipment").strings("extras").stream()
        .filter(key -> !key.isEmpty())
        .toList();
  }

  /** As {@code player.replaceShip} does. False if the ship is not listed. */
  public boolean replace(String key, Optional<Integer> personality) {
    if (!isListed(key)) {
      return false;
    }
    Ship ship = world.ship();
    world.events.toPlayer("playerWillReplaceShip", key);
    change(key, world.fleet.ships.design(key).orElseThrow().data());
    BuiltInEquipment.announceByChance(world);
    fit(extras(listing(world, key)));
    ship.personality = personality.orElse(0);
    world.events.toPlayer("playerReplacedShip", ship);
    world.events.toPlayer("playerBoughtNewShip", ship, 0);
    return true;
  }

  /**
   * Trades the player's ship in for an {@link #offer}, and sells its cargo. False if the player is
   * not docked or cannot pay.
   */
  public boolean buy(GameData offer) {
    ShipValue value = new ShipValue(world);
    Ship ship = world.ship();
    String key = offer.text("shipdata_key");
    int price = offer.integer("price");
    long tradeIn = value.tradeIn();
    Optional<Station> station = world.player.travel.dockedAt();
    if (station.isEmpty() || world.player.commander.balance() + tradeIn < price) {
      return false;
    }
    world.events.toPlayer("playerWillBuyNewShip", key, offer, price, tradeIn);
    world.universe.markets.sellAll(station.get());
    world.player.commander.pay((double) tradeIn - price);
    change(key, offer.data("ship").as("ship"));
    ship.bounty = 0;
    fit(offer.strings("extras"));
    BuiltInEquipment.announceByChance(world);
    station.get().shipyard.ifPresent(offers -> offers.remove(offer));
    ship.personality = offer.integer("personality");
    value.setServiceLevel(100);
    world.time.clock.add(SECONDS_TO_BUY);
    world.events.toPlayer("playerBoughtNewShip", ship, price);
    return true;
  }

  /** Cargo, passengers and most equipment go with the old ship. Parcels and contracts stay. */
  private void change(String key, GameData armament) {
    Ship ship = world.ship();
    List<String> portable = world.fleet.outfitter.strip(ship);
    ship.kept.keySet().removeAll(OF_THE_HULL);
    ship.changeDesign(world.fleet.ships.design(key).orElseThrow());
    world.flight().designChanged(ship);
    ship.fuel = 70;
    ship.hold.empty();
    ship.hold.loose.clear();
    world.player.commander.contracts.removeIf(contract -> contract.kind().equals("passenger"));
    ship.weapons.clear();
    for (String facing : ResolvedShip.FACINGS) {
      if (world.fleet.outfitter.hasMount(ship, facing)) {
        armament
            .string(facing + "_weapon_type")
            .ifPresent(weapon -> ship.weapons.put(facing, Outfitter.weaponKey(weapon)));
      }
    }
    int pylons = Math.max(0, Math.min(armament.integer("missiles"), ship.missileCapacity()));
    ship.missiles.subList(Math.min(pylons, ship.missiles.size()), ship.missiles.size()).clear();
    new SubentityBuilder(world).restore(ship);
    for (String item : portable) {
      if (portable.containsAll(
          world.fleet.outfitter.item(item).orElseThrow().data().strings("requires_equipment"))) {
        world.fleet.outfitter.fit(ship, item);
      }
    }
  }

  private void fit(List<String> extras) {
    for (String key : extras) {
      world
          .fleet
          .outfitter
          .item(key)
          .ifPresent(item -> world.fleet.outfitter.award(world.ship(), item, "newShip"));
    }
  }
}
