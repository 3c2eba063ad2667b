package dev.oxp.simulation.world;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.galaxy.market.Commodity;
import dev.oxp.simulation.entities.Hold;
import dev.oxp.simulation.entities.Person;
import dev.oxp.simulation.entities.Ship;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Cargo pods and escape capsules: what ships carry, drop and scoop. */
public final class Salvage {
  private static final Map<String, String> CONTENTS =
      Map.of(
          "CARGO_SLAVES",
          "slaves",
          "CARGO_ALLOY",
          "alloys",
          "CARGO_MINERALS",
          "minerals",
          "CARGO_THARGOID",
          "alien_items");

  private final World world;

  Salvage(World world) {
    this.world = world;
  }

  /** Gives a new ship what its shipdata says that it is or carries. */
  void load(Ship ship) {
    String type = ship.data().text("cargo_type");
    String carried = ship.data().text("cargo_carried");
    String named = carried.replaceFirst("^\\d+\\s*", "");
    Optional<String> good =
        carried.isEmpty()
            ? Optional.empty()
            : world.universe.markets.keys().stream()
                .filter(
                    key ->
                        key.equals(named)
                            || world.universe.markets.name(key).equalsIgnoreCase(named))
                .findFirst();
    if (type.equals("CARGO_NOT_CARGO")) {
      fill(ship, carried.isEmpty() ? ship.data().integer("likely_cargo") : ship.hold.room(), good);
    } else {
      ship.commodity =
          Optional.ofNullable(CONTENTS.get(type))
              .or(() -> good)
              .or(() -> Optional.of(anyGood()).filter(unused -> type.equals("CARGO_RANDOM")));
      ship.commodityAmount = (int) Math.max(1, Numerals.integer(carried));
    }
  }

  /** Adds pods of one good, or of any, as far as there is room. */
  public void fill(Ship ship, int pods, Optional<String> good) {
    for (int left = Math.min(Math.min(pods, 2000), ship.hold.free()); left > 0; left--) {
      ship.hold.pods.add(new Hold.Pod(good.orElseGet(this::anyGood), 1, Optional.empty()));
    }
  }

  private String anyGood() {
    List<Commodity> goods = List.of(Commodity.values());
    return goods.get(world.random().nextInt(goods.size())).key();
  }

  public Ship eject(Ship from, Ship item) {
    item.position =
        from.root().position.minus(from.orientation.forward().times(from.radius + item.radius));
    item.scanClass = "CLASS_CARGO";
    item.status = "STATUS_IN_FLIGHT";
    world.space.add(item);
    world.events.to(item, "shipWasDumped", from);
    world.events.to(from, "shipDumpedCargo", item);
    return item;
  }

  public Optional<Ship> dump(Ship from, Optional<String> preferred) {
    Optional<Hold.Pod> chosen =
        preferred
            .flatMap(good -> from.hold.podsOf(good).findFirst())
            .or(() -> from.hold.pods.stream().findFirst());
    return chosen.flatMap(
        pod ->
            pod.ship()
                .or(() -> world.fleet.ships.withRole("cargopod"))
                .map(
                    canister -> {
                      from.hold.pods.remove(pod);
                      canister.commodity = Optional.of(pod.good());
                      canister.commodityAmount = pod.amount();
                      eject(from, canister);
                      world
                          .space
                          .near(from)
                          .forEach(
                              other -> world.events.to(other, "cargoDumpedNearby", canister, from));
                      return canister;
                    }));
  }

  /** The crew leave in a capsule, if there is a crew. */
  public Optional<Ship> abandon(Ship ship) {
    if (ship.crew.isEmpty()) {
      return Optional.empty();
    }
    return ship.data()
        .string("escape_pod_role")
        .or(() -> ship.data().string("escape_pod_model"))
        .flatMap(world.fleet.ships::withRole)
        .or(() -> world.fleet.ships.withRole(ship.data().defaults().text("escape_pod_role")))
        .map(
            capsule -> {
              capsule.crew.clear();
              ship.crew.forEach(person -> capsule.crew.add(person.wantedFor(ship.bounty)));
              capsule.commodity = Optional.of("slaves");
              capsule.commodityAmount = 1;
              capsule.owner = Optional.of(ship);
              eject(ship, capsule);
              ship.crew.clear();
              ship.isHulk = true;
              world.events.to(ship, "shipLaunchedEscapePod", capsule, null);
              ship.equipment.remove("EQ_ESCAPE_POD");
              ship.scanClass = "CLASS_CARGO";
              return capsule;
            });
  }

  /** As in the game's scoopUp. False if the hold is full. */
  public boolean scoop(Ship scooper, Ship item) {
    if (scooper.hold.pods.size() >= scooper.hold.room()) {
      return false;
    }
    if (item.data().text("cargo_type").equals("CARGO_SCRIPTED_ITEM")) {
      world.events.to(item, "shipWasScooped", scooper);
    }
    if (scooper.isPlayer()) {
      announce(item);
    }
    if (item.commodity.isPresent() && !item.isDead()) {
      item.status = "STATUS_IN_HOLD";
      scooper.hold.pods.add(
          0, new Hold.Pod(item.commodity.get(), item.commodityAmount, Optional.of(item)));
      world.space.withdraw(item);
    } else {
      world.space.remove(item);
    }
    world.events.to(scooper, "shipScoopedOther", item);
    return true;
  }

  /** Tells the player what has come aboard. */
  private void announce(Ship item) {
    if (!item.data().flag("has_scoop_message")) {
      return;
    }
    Texts texts = world.content.texts;
    texts.allowRepeat();
    if (item.commodity.isEmpty()) {
      texts.notice("scripted-item-scooped", Map.of("shipName", item.shownName()));
    } else if (item.crew.isEmpty()) {
      texts.flash(world.universe.markets.describe(item.commodity.get(), item.commodityAmount));
    } else {
      for (Person person : List.copyOf(item.crew)) {
        texts.notice(
            person.bounty() > 0
                ? "scoop-captured-character"
                : person.insurance() > 0 ? "scoop-rescued-character" : "scoop-got-slave",
            Map.of("characterName", person.name()));
      }
    }
  }
}
