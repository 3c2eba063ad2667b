package dev.oxp.simulation.flight;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Landmarks;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Damage, death and explosion, for every ship and the player, with the game's events in order. */
public final class Damage {
  public static final String ENERGY = "energy damage";
  public static final String SCRAPE = "scrape damage";
  public static final String HEAT = "heat damage";

  private static final String REMOVED = "removed";

  /** The blow that the game deals for {@code ship.explode}. */
  private static final double OVERWHELMING = 500_000_000;

  private final FlightSimulation flight;
  private final Reprisals reprisals;

  Damage(FlightSimulation flight) {
    this.flight = flight;
    reprisals = new Reprisals(flight);
  }

  /**
   * Energy damage. The source is what dealt it, such as a missile, and the attacker is to blame.
   */
  public void take(
      FlyingShip victim,
      double amount,
      @Nullable FlyingShip source,
      @Nullable FlyingShip attacker) {
    if (victim.ship.isDead() || !(amount > 0)) {
      return;
    } else if (victim.ship.isPlayer()) {
      hitPlayer(victim, amount, source, attacker);
      return;
    } else if (victim.ship instanceof Station && isSpared(victim, amount, attacker)) {
      return;
    }
    Ship ship = victim.ship;
    ship.energy -= amount;
    victim.isBeingMined = attacker != null && attacker.manoeuvre == Manoeuvre.MINE;
    FlyingShip hunter =
        attacker == null || attacker.equals(victim) || victim.owner().equals(Optional.of(attacker))
            ? null
            : attacker;
    if (hunter != null) {
      flight.recorder.hit(hunter, victim);
      if (hunter.isCloaked) {
        victim.tell("shipBeingAttackedByCloaked");
        victim.react("ATTACKED_BY_CLOAKED");
        hunter = null;
      } else {
        reprisals.provoke(victim, hunter);
      }
    }
    victim.tell("shipTakingDamage", amount, attacker == null ? null : attacker.ship, ENERGY);
    if (ship.energy <= 0) {
      if (hunter != null) {
        noteDestroyed(hunter, victim);
      }
      destroy(victim, attacker, ENERGY);
      return;
    }
    warnIfLow(victim);
    if ((ship.energy < ship.maxEnergy / 8 || ship.energy < Math.min(64, amount * 2))
        && flight.random.nextInt(4) == 0) {
      flight.departures.abandon(victim);
    }
  }

  private static void warnIfLow(FlyingShip victim) {
    if (victim.ship.energy < victim.ship.maxEnergy / 4) {
      victim.tell("shipEnergyIsLow");
      victim.react("ENERGY_LOW");
    }
  }

  /** A station ignores its own ships' fire. The main one calls the law, and is never destroyed. */
  private boolean isSpared(FlyingShip station, double amount, @Nullable FlyingShip attacker) {
    if (attacker != null && station.sharesGroup(attacker)) {
      return true;
    } else if (!station.isMainStation()) {
      return false;
    } else if (attacker != null && station.controller.isScript() && !flight.isScenery(station)) {
      attacker.markAsOffender(attacker.ship.bounty >= 64 ? 96 : 64, "attacked main station");
      station.aggressor = attacker.ship;
      station.found = attacker.ship;
      flight.launches.police(station);
    }
    return amount >= station.ship.energy;
  }

  /** With an amount of 0, it is a hit that costs the shields nothing. */
  public void hitPlayer(
      FlyingShip player,
      double amount,
      @Nullable FlyingShip source,
      @Nullable FlyingShip attacker) {
    if (flight.losses.isInEscapePod()) {
      return;
    }
    Ship ship = player.ship;
    Ship from = source == null ? null : source.ship;
    player.tell("shipBeingAttacked", from);
    if (source != null) {
      source.tell("shipAttackedOther", ship);
    }
    if (attacker != null) {
      reprisals.reportOffence(player, attacker);
    }
    double through = Shields.absorb(ship, amount, from);
    ship.energy -= through;
    player.tell("shipTakingDamage", through, attacker == null ? null : attacker.ship, ENERGY);
    if (ship.energy > 0) {
      flight.losses.harm(ship, through);
      return;
    } else if (attacker != null) {
      noteDestroyed(attacker, player);
    }
    destroy(player, attacker, ENERGY);
  }

  /** Into a planet or the sun, which no shield survives. */
  public void crash(FlyingShip victim, Entity body) {
    kill(victim, body, body.is("Sun") ? "hit a sun" : "hit a planet");
  }

  /** From a collision with a ship. */
  public void scrape(FlyingShip victim, double amount, @Nullable Entity other) {
    if (victim.ship.isDead()
        || victim.isMainStation()
        || victim.ship.status.equals("STATUS_LAUNCHING")) {
      return;
    }
    double through = victim.ship.isPlayer() ? Shields.absorb(victim.ship, amount, other) : amount;
    wear(victim, through, other, SCRAPE);
    if (victim.ship.isPlayer()) {
      flight.losses.harm(victim.ship, through);
    }
  }

  public void heat(FlyingShip victim, double amount) {
    if (!victim.ship.isDead() && !victim.isMainStation()) {
      wear(
          victim,
          victim.ship.isPlayer() ? Shields.absorbHeat(victim.ship, amount) : amount,
          null,
          HEAT);
    }
  }

  private void wear(FlyingShip victim, double amount, @Nullable Entity other, String cause) {
    victim.ship.energy -= amount;
    victim.tell("shipTakingDamage", amount, other, cause);
    if (victim.ship.energy > 0) {
      warnIfLow(victim);
      return;
    } else if (other instanceof Ship ship) {
      noteDestroyed(flight.craft(ship), victim);
    }
    kill(victim, other, cause);
  }

  /** What a script's {@code ship.explode} and {@code ship.remove} do, even to the main station. */
  void doAway(FlyingShip victim, boolean explodes) {
    Ship ship = victim.ship;
    if (ship.isDead()) {
      return;
    } else if (victim.isMainStation()) {
      flight.world.space.demoteMainStation();
    }
    if (ship.status.equals("STATUS_DOCKED")) {
      // It is waiting to be launched, and gets no event.
      ship.status = "STATUS_DEAD";
    } else if (explodes) {
      ship.energy = 1;
      take(victim, OVERWHELMING, null, null);
    } else {
      ship.energy = 1 - OVERWHELMING;
      kill(victim, null, REMOVED);
    }
  }

  private void noteDestroyed(FlyingShip hunter, FlyingShip victim) {
    if (victim.ship.isDead()) {
      return;
    } else if (hunter.ship.isPlayer()) {
      collectBounty(hunter, victim);
    }
    if (victim.ship.equals(hunter.target())) {
      hunter.loseTarget();
      hunter.tell("shipTargetDestroyed", victim.ship);
      hunter.post("TARGET_DESTROYED");
    }
    if (hunter.defenceTargets.remove(victim.ship)) {
      hunter.post("DEFENSE_TARGET_DESTROYED");
      hunter.tell("defenseTargetDestroyed", victim.ship);
    }
  }

  private void collectBounty(FlyingShip player, FlyingShip victim) {
    Ship ship = victim.ship;
    if (player.ship.isDead() || player.isCloaked || ship.isPart || ship.isPlayer()) {
      return;
    } else if (victim.isPolice()) {
      player.markAsOffender(64, "attacked police");
    }
    boolean isDebris =
        !ship.hasRole("tharglet")
            && (victim.isOfClass("CLASS_BUOY")
                || victim.isOfClass("CLASS_ROCK")
                || (victim.isOfClass("CLASS_CARGO") && ship.commodityAmount > 0 && !ship.isHulk));
    flight.world.player.commander.credits += ship.bounty * (isDebris ? 1L : 10L);
    if (!isDebris && ship.data().flag("counts_as_kill")) {
      flight.world.player.commander.score++;
    }
  }

  public void destroy(FlyingShip victim, @Nullable FlyingShip killer, String cause) {
    kill(victim, killer == null ? null : killer.ship, cause);
  }

  private void kill(FlyingShip victim, @Nullable Entity killer, String cause) {
    Ship ship = victim.ship;
    if (ship.isDead()
        || victim.isMainStation()
        || (ship.isPlayer()
            && (flight.world.player.travel.isInDock() || flight.losses.isInEscapePod()))) {
      return;
    }
    ship.status = "STATUS_DEAD";
    if (ship.isPlayer()) {
      ship.energy = 0;
    }
    victim.tell("shipDied", killer, cause);
    String how = "";
    if (killer instanceof Ship other) {
      flight.world.events.to(other, "shipKilledOther", ship, cause);
      how = "by " + flight.craft(other).name;
    }
    if (cause.equals(REMOVED)) {
      vanish(victim, Fate.REMOVED, how);
    } else {
      explode(victim, how);
    }
  }

  private void vanish(FlyingShip victim, Fate fate, String how) {
    if (flight.world.player.travel.dockedAt().filter(victim.ship::equals).isPresent()) {
      flight.world.player.travel.launch();
    }
    flight.leave(victim, fate, how);
  }

  /** Destroys a ship without raising an event in its script. */
  public void explode(FlyingShip victim, String how) {
    if (victim.isMainStation() || victim.fate() == Fate.DESTROYED) {
      return;
    } else if (victim.ship.isPlayer()) {
      flight.losses.die(victim);
      return;
    }
    victim.ship.status = "STATUS_DEAD";
    if (victim.isThargoid() && victim.ship.hasRole("thargoid-mothership")) {
      flight.within(victim, Landmarks.SCANNER_RANGE, false).stream()
          .filter(other -> other.ship.hasRole("tharglet"))
          .forEach(other -> other.post("THARGOID_DESTROYED"));
    }
    vanish(victim, Fate.DESTROYED, how);
    if (!victim.ship.isPart) {
      flight.cargo.spill(victim);
    }
  }
}
