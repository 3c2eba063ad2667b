package dev.oxp.simulation.ai.methods;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.flight.Damage;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.flight.Manoeuvre;
import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.world.World;
import java.util.Optional;

/** The methods of combat and of the law. */
final class CombatMethods {
  private CombatMethods() {}

  static void define(AiMethodTable methods) {
    methods.plain("fightOrFleeHostiles", CombatMethods::hostiles);
    methods.plain(
        "fightOrFleeMissile",
        craft ->
            ScanMethods.seen(
                    craft,
                    other ->
                        other.isOfClass("CLASS_MISSILE")
                            && other
                                .targetCraft()
                                .filter(
                                    target ->
                                        target.equals(craft)
                                            || craft.flight.escorts.of(craft).contains(target))
                                .isPresent())
                .findFirst()
                .ifPresent(missile -> evade(craft, missile)));
    methods.plain("fireMissile", craft -> craft.flight.missiles.fire(craft, Optional.empty()));
    methods.plain("fireECM", craft -> craft.flight.missiles.fireEcm(craft));
    methods.plain("explodeSelf", craft -> craft.flight.damage.destroy(craft, null, Damage.ENERGY));
    methods.plain("becomeExplosion", craft -> craft.flight.damage.explode(craft, ""));
    methods.plain("becomeEnergyBlast", craft -> craft.flight.blasts.cascade(craft));
    methods.plain(
        "broadcastEnergyBlastImminent", craft -> craft.flight.blasts.warnOfCascade(craft));
    methods.plain("dealEnergyDamageWithinDesiredRange", CombatMethods::detonate);
    methods.plain("becomeUncontrolledThargon", CombatMethods::goInert);
    methods.plain(
        "markTargetForFines",
        craft ->
            craft
                .targetCraft()
                .ifPresentOrElse(
                    target -> {
                      if (target.fine()) {
                        craft.post("TARGET_MARKED");
                      }
                    },
                    craft::loseTarget));
    methods.taking(
        "markTargetForOffence:",
        (craft, offence) -> {
          if (craft.isPolice() || craft.ship instanceof Station) {
            craft
                .targetCraft()
                .ifPresentOrElse(
                    target ->
                        target.markAsOffender(
                            (int)
                                Numerals.integer(craft.flight.world.content.texts.expand(offence)),
                            "seen by police"),
                    craft::loseTarget);
          }
        });
  }

  /** Deploys escorts and flees, or may fire a missile, or else fights or flees by its energy. */
  private static void hostiles(FlyingShip craft) {
    FlightSimulation flight = craft.flight;
    craft.defendAgainst(craft.found);
    boolean hasEscorts = !flight.escorts.of(craft).isEmpty();
    if (hasEscorts
        && craft.escortsTarget != null
        && FlightSimulation.isValid(craft.escortsTarget)) {
      craft.found = craft.escortsTarget;
    } else if (hasEscorts || (craft.ship.missiles.size() > 2 && flight.random.nextBoolean())) {
      craft.aggressor = craft.found;
      craft.aim(craft.found);
      if (hasEscorts) {
        flight.escorts.deploy(craft);
        craft.post("DEPLOYING_ESCORTS");
      } else {
        flight.missiles.fire(craft, Optional.empty());
      }
    } else if (craft.ship.energy > 0.8 * craft.ship.maxEnergy) {
      craft.aggressor = craft.found;
      craft.post("FIGHTING");
      return;
    }
    craft.post("FLEEING");
  }

  private static void evade(FlyingShip craft, FlyingShip missile) {
    craft.aim(missile.ship);
    craft.defendAgainst(missile.ship);
    Ship hunter = missile.owner().map(owner -> owner.ship).orElse(null);
    craft.tell("shipBeingAttacked", hunter);
    missile.owner().ifPresent(owner -> owner.tell("shipAttackedOther", craft.ship));
    if (craft.isPolice()) {
      for (FlyingShip colleague : craft.group()) {
        colleague.found = hunter;
        colleague.aggressor = hunter;
      }
      missile.owner().ifPresent(owner -> owner.markAsOffender(64, "attacked police"));
    }
    if (craft.flight.missiles.fireEcm(craft)) {
      craft.aggressor = hunter;
      craft.found = hunter;
    } else {
      craft.desiredRange = 10_000;
      craft.begin(Manoeuvre.FLEE);
      craft.post("FLEEING");
    }
  }

  private static void detonate(FlyingShip craft) {
    for (FlyingShip other : craft.flight.within(craft, Landmarks.SCANNER_RANGE, false)) {
      if (craft.rangeTo(other.ship) < craft.desiredRange + craft.helm.speed * World.FRAME) {
        double distance = 2.6 * (craft.distanceTo(other.ship) - other.ship.radius);
        craft.flight.damage.take(
            other,
            craft.guns.damage() * (distance > 0 ? craft.desiredRange / (distance * distance) : 1),
            craft,
            craft.owner().orElse(null));
      }
    }
  }

  private static void goInert(FlyingShip craft) {
    for (FlyingShip other : craft.flight.all()) {
      if (craft.ship.equals(other.target())) {
        other.loseTarget();
      }
      other.defenceTargets.remove(craft.ship);
    }
    craft.ship.scanClass = "CLASS_CARGO";
    craft.controller.push("dumbAI.plist");
    craft.ship.target = Optional.empty();
    craft.helm.speed = 0;
    craft.ship.join(Optional.empty());
  }
}
