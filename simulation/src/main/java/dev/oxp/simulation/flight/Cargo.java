package dev.oxp.simulation.flight;

import dev.oxp.simulation.entities.Hold;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Vec;
import java.util.Optional;

/** Scooping, dumping, and what a wreck leaves. */
public final class Cargo {
  private static final double DUMP_INTERVAL = 0.5;
  private static final int MOST_SPILT = 15;

  private final FlightSimulation flight;

  Cargo(FlightSimulation flight) {
    this.flight = flight;
  }

  public boolean hasScoop(FlyingShip craft) {
    return craft.has("EQ_CARGO_SCOOPS") || craft.has("EQ_FUEL_SCOOPS");
  }

  boolean scoop(FlyingShip craft, FlyingShip loot) {
    if (!hasScoop(craft)) {
      return false;
    }
    int before = craft.ship.hold.pods.size();
    if (!flight.world.fleet.salvage.scoop(craft.ship, loot.ship)) {
      return false;
    }
    craft.note("cargo", "scoops " + loot.name);
    // A script may have dumped it again already.
    if (!loot.isPresent()) {
      loot.setFate(Fate.SCOOPED, "by " + craft.name);
    }
    if (craft.ship.hold.pods.size() > before) {
      craft.post("CARGO_SCOOPED");
      if (craft.isHoldFull()) {
        craft.post("HOLD_FULL");
      }
    }
    for (FlyingShip other : flight.scan(craft)) {
      if (loot.ship.equals(other.ship.target.orElse(null))) {
        other.loseTarget();
      }
    }
    return true;
  }

  public Optional<Ship> dump(FlyingShip craft, Optional<String> good) {
    if (flight.now() - craft.lastDump <= DUMP_INTERVAL || !craft.isPresent()) {
      return Optional.empty();
    }
    Optional<Ship> pod = flight.world.fleet.salvage.dump(craft.ship, good);
    if (pod.isPresent()) {
      craft.lastDump = flight.now();
      craft.note("cargo", "dumps a canister");
      flight.scan(craft).forEach(other -> other.post("CARGO_DUMPED"));
    }
    return pod;
  }

  /** Dumps one canister now, and the others at intervals. */
  public Optional<Ship> dump(FlyingShip craft, int count, Optional<String> good) {
    for (int i = 1; i < count; i++) {
      flight.after(0.75 * i, () -> dump(craft, Optional.empty()));
    }
    return dump(craft, good);
  }

  /** Dumps a tenth of the hold's capacity. */
  public void eject(FlyingShip craft) {
    int count = craft.ship.hold.room() / 10;
    while (count > MOST_SPILT) {
      count = flight.random.nextInt(count);
    }
    dump(craft, count, Optional.empty());
  }

  void spill(FlyingShip wreck) {
    int chance = 70;
    for (Hold.Pod pod : wreck.ship.hold.pods.stream().limit(MOST_SPILT).toList()) {
      if (flight.random.nextInt(100) < chance) {
        chance = Math.max(10, chance - 30);
        scatter(wreck, "cargopod").ifPresent(canister -> fill(canister, pod.good()));
      }
    }
    wreck.ship.hold.pods.clear();
    if ((wreck.ship.isBoulder() || wreck.ship.hasRole("asteroid"))
        && !wreck.ship.data().flag("no_boulders")
        && (wreck.isBeingMined || flight.random.nextDouble() < 0.2)) {
      int written = Math.max(0, Math.min(MOST_SPILT, wreck.ship.data().integer("likely_cargo")));
      // For the sake of old packs, the game takes a boulder's 0 for 4.
      int likely = written == 0 && wreck.ship.isBoulder() ? 4 : written;
      for (int left = 2 + flight.random.nextInt(likely + 1); left > 0; left--) {
        scatter(
                wreck,
                wreck
                    .ship
                    .data()
                    .text("debris_role", wreck.ship.isBoulder() ? "splinter" : "boulder"))
            .ifPresent(
                rock -> {
                  if (wreck.ship.isBoulder()) {
                    fill(rock, rock.commodity.orElse("minerals"));
                  } else {
                    rock.scanClass = "CLASS_ROCK";
                    rock.setBoulder(true);
                  }
                });
      }
    }
  }

  private static void fill(Ship pod, String good) {
    pod.scanClass = "CLASS_CARGO";
    pod.commodity = Optional.of(good);
    pod.commodityAmount = 1;
  }

  private Optional<Ship> scatter(FlyingShip wreck, String role) {
    Optional<Ship> piece =
        flight.world.fleet.ships.add(
            role, wreck.position().plus(Vec.randomWithin(flight.random, wreck.ship.radius)));
    piece.ifPresent(made -> made.velocity = Vec.randomWithin(flight.random, 15));
    return piece;
  }
}
