package dev.oxp.simulation.flight;

import dev.oxp.simulation.geometry.Landmarks;
import java.util.Optional;

/** How a ship, its group and the law answer an attack. */
final class Reprisals {
  private final FlightSimulation flight;

  Reprisals(FlightSimulation flight) {
    this.flight = flight;
  }

  void provoke(FlyingShip victim, FlyingShip hunter) {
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

  void reportOffence(FlyingShip victim, FlyingShip offender) {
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
}
