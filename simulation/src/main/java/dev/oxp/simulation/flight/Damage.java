package dev.oxp.simulation.flight;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Landmarks;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies damage and raises its events, in the order of the game's takeEnergyDamage. */
public final class Damage {
  private static final String ENERGY = "energy damage";

  // The game's cascade spreads from ship to ship. Ours is one sphere.
  private static final double CASCADE_SECONDS = 10;
  private static final double CASCADE_RADIUS = 5000;

  private final FlightSimulation flight;

  Damage(FlightSimulation flight) {
    this.flight = flight;
  }

  public void take(FlyingShip victim, double amount, @Nullable FlyingShip attacker) {
    if (victim.ship.isDead() || amount <= 0 || isSpared(victim, amount, attacker)) {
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
        provoke(victim, hunter);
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
    if (ship.energy < ship.maxEnergy / 4) {
      victim.tell("shipEnergyIsLow");
      victim.react("ENERGY_LOW");
    }
    if ((ship.energy < ship.maxEnergy / 8 || ship.energy < Math.min(64, amount * 2))
        && flight.random.nextInt(4) == 0) {
      flight.departures.abandon(victim);
    }
  }

  /** A station ignores its own ships' fire, and the main one cannot be destroyed. */
  private static boolean isSpared(FlyingShip victim, double amount, @Nullable FlyingShip attacker) {
    return victim.ship instanceof Station
        && ((attacker != null && victim.sharesGroup(attacker))
            || (victim.isMainStation() && amount >= victim.ship.energy));
  }

  private void provoke(FlyingShip victim, FlyingShip hunter) {
    victim.escortsTarget = null;
    victim.lastHit = flight.now();
    victim.aggressor = hunter.ship;
    victim.found = hunter.ship;
    reportOffence(victim, hunter);
    if (victim.ship.energy > 0) {
      respond(victim, hunter);
    }
    if (victim.controller.isScript()) {
      return;
    }
    if (!victim.sharesGroup(hunter) && !victim.isPolice() && !hunter.isPolice()) {
      if (victim.isA("oolite-trader") || victim.isA("oolite-escort")) {
        victim
            .leader()
            .filter(leader -> !leader.equals(victim))
            .ifPresent(leader -> respond(leader, hunter));
      }
      if (victim.isA("oolite-pirate")) {
        victim.group().stream()
            .filter(other -> !other.equals(victim) && flight.random.nextBoolean())
            .toList()
            .forEach(other -> respond(other, hunter));
      }
    }
    if (victim.isPolice()) {
      hunter.markAsOffender(64, "attacked police");
    }
  }

  private void respond(FlyingShip victim, FlyingShip hunter) {
    victim.found = hunter.ship;
    victim.aggressor = hunter.ship;
    if (!victim.controller.isScript()) {
      if (victim.isPolice() && hunter.isPolice()) {
        return;
      } else if (victim.sharesGroup(hunter)) {
        // Friendly fire is mostly forgiven. If not, the group breaks up over it.
        if (victim.ship.bounty < 100 && flight.random.nextDouble() < 0.8) {
          return;
        }
        Optional<FlyingShip> leader = victim.leader().filter(other -> !other.equals(hunter));
        (leader.isPresent() ? hunter : victim).ship.join(Optional.empty());
        leader.filter(other -> !other.equals(victim)).ifPresent(other -> respond(other, hunter));
      }
    }
    victim.tell("shipBeingAttacked", hunter.ship);
    victim.react("ATTACKED");
    hunter.tell("shipAttackedOther", victim.ship);
  }

  private void reportOffence(FlyingShip victim, FlyingShip offender) {
    if (victim.ship.bounty > 0
        || !victim.isPowered()
        || victim.isThargoid()
        || victim.isOfClass("CLASS_MISSILE")
        || victim.isOfClass("CLASS_MINE")) {
      return;
    }
    for (FlyingShip law : flight.within(victim, 2 * Landmarks.SCANNER_RANGE, true)) {
      if (law.isMainStation()
          || (law.isPolice() && law.distanceTo(victim.ship) < Landmarks.SCANNER_RANGE)) {
        law.found = offender.ship;
        law.tell("offenceCommittedNearby", offender.ship, victim.ship);
        law.react("OFFENCE_COMMITTED");
      }
    }
  }

  private static void noteDestroyed(FlyingShip hunter, FlyingShip victim) {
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

  public void destroy(FlyingShip victim, @Nullable FlyingShip killer, String cause) {
    if (victim.ship.isDead() || victim.isMainStation()) {
      return;
    }
    victim.ship.status = "STATUS_DEAD";
    victim.tell("shipDied", killer == null ? null : killer.ship, cause);
    if (killer != null) {
      killer.tell("shipKilledOther", victim.ship, cause);
    }
    explode(victim, killer == null ? "" : "by " + killer.name);
  }

  /** Destroys a ship without raising an event in its script. */
  public void explode(FlyingShip victim, String how) {
    if (victim.isMainStation() || victim.fate() == Fate.DESTROYED) {
      return;
    }
    victim.ship.status = "STATUS_DEAD";
    if (victim.isThargoid() && victim.ship.hasRole("thargoid-mothership")) {
      flight.within(victim, Landmarks.SCANNER_RANGE, false).stream()
          .filter(other -> other.ship.hasRole("tharglet"))
          .forEach(other -> other.post("THARGOID_DESTROYED"));
    }
    flight.leave(victim, Fate.DESTROYED, how);
    flight.cargo.spill(victim);
  }

  /** Full damage within a range, and by the inverse square beyond. Closing speed adds to it. */
  public void blast(FlyingShip source, double damage, double range, double speedBias) {
    for (FlyingShip other :
        flight.within(
            source, Math.min(range * Math.sqrt(damage), Landmarks.SCANNER_RANGE), false)) {
      double ranges = Math.max(1, (source.distanceTo(other.ship) - other.ship.radius) / range);
      double closing =
          source
                  .ship
                  .velocity
                  .direction()
                  .dot(other.position().minus(source.position()).direction())
              * source.ship.velocity.distanceTo(other.ship.velocity);
      take(
          other,
          (damage + Math.min(1000, closing) * speedBias) / (ranges * ranges),
          source.owner().orElse(source));
    }
  }

  public void warnOfCascade(FlyingShip mine) {
    for (FlyingShip other : flight.within(mine, Landmarks.SCANNER_RANGE, false)) {
      other.found = mine.ship;
      other.react("CASCADE_WEAPON_DETECTED");
      other.tell("cascadeWeaponDetected", mine.ship);
    }
  }

  public void cascade(FlyingShip mine) {
    if (mine.isMainStation() || !mine.isPresent()) {
      return;
    }
    warnOfCascade(mine);
    destroy(mine, null, "cascade weapon");
    flight.after(
        CASCADE_SECONDS,
        () ->
            flight
                .within(mine, CASCADE_RADIUS, false)
                .forEach(other -> destroy(other, mine.owner().orElse(null), "cascade weapon")));
  }
}
