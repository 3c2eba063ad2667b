package dev.oxp.simulation.cast;

import com.google.common.collect.ImmutableMap;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.flight.Manoeuvre;
import dev.oxp.simulation.geometry.Vec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The targets, conditions and actions that tactics can name. */
final class TacticVocabulary {
  private static final double ROAMING = 10_000;
  private static final double STAYING = 2000;
  private static final double FOLLOWING = 400;

  static final Map<String, Tactic.Whom> TARGETS =
      ImmutableMap.of(
          "self", actor -> List.of(actor.craft),
          "enemy", actor -> actor.senses.enemies(),
          "ally", actor -> actor.senses.allies(),
          "leader", actor -> actor.leader().stream().toList());

  static final Map<String, Tactic.Measure> CONDITIONS =
      ImmutableMap.<String, Tactic.Measure>builder()
          .put("energy", (actor, subject) -> subject.ship.energy / subject.ship.maxEnergy)
          .put("distance", (actor, subject) -> actor.craft.distanceTo(subject.ship))
          .put("bounty", (actor, subject) -> subject.legalStatus())
          .put("cargo", (actor, subject) -> subject.ship.hold.pods.size())
          .put("missiles", (actor, subject) -> subject.ship.missiles.size())
          .put("aggro", (actor, subject) -> actor.senses.aggro(subject))
          .put("attacked", (actor, subject) -> truth(subject.isUnderAttack()))
          .put("enemies", (actor, subject) -> actor.senses.enemies().size())
          .put("seconds", (actor, subject) -> actor.secondsInState())
          .put("fromHome", (actor, subject) -> subject.position().distanceTo(actor.home))
          .put(
              "strayed",
              (actor, subject) ->
                  truth(
                      actor.part.leash()
                          && actor.craft.position().distanceTo(actor.home)
                              > actor.part.leashDistance()))
          .put("afraid", (actor, subject) -> truth(actor.isAfraid()))
          .buildOrThrow();

  static final Map<String, Tactic.Deed> ACTIONS =
      ImmutableMap.<String, Tactic.Deed>builder()
          .put("attack", (actor, subject) -> engage(actor, subject, Manoeuvre.ATTACK))
          .put("flee", (actor, subject) -> engage(actor, subject, Manoeuvre.FLEE))
          .put(
              "missile",
              (actor, subject) ->
                  engage(actor, subject, actor.craft.manoeuvre)
                      && actor
                          .craft
                          .flight
                          .missiles
                          .fire(actor.craft, Optional.empty())
                          .isPresent())
          .put("defend", (actor, subject) -> actor.senses.avenge(subject))
          .put(
              "dump",
              (actor, subject) ->
                  actor.craft.flight.cargo.dump(actor.craft, Optional.empty()).isPresent())
          .put(
              "distress",
              always(
                  (actor, subject) ->
                      actor.craft.flight.escorts.broadcastDistress(actor.craft, false)))
          .put("forget", always((actor, subject) -> actor.senses.forget()))
          .put("stand", always((actor, subject) -> stand(actor.craft)))
          .put("roam", always((actor, subject) -> wander(actor, actor.craft.position(), ROAMING)))
          .put("stay", always((actor, subject) -> wander(actor, actor.home, STAYING)))
          .put("follow", TacticVocabulary::follow)
          .put("travel", (actor, subject) -> travel(actor.craft))
          .put("goHome", always((actor, subject) -> fly(actor.craft, actor.home, FOLLOWING, 1)))
          .put("calm", Opponent::beCalm)
          .put("fight", Opponent::fight)
          .buildOrThrow();

  private TacticVocabulary() {}

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }

  private static Tactic.Deed always(BiConsumer<Opponent, FlyingShip> deed) {
    return (actor, subject) -> {
      deed.accept(actor, subject);
      return true;
    };
  }

  /** A tactic that is about the ship itself fights or flees its nearest enemy. */
  private static boolean engage(Opponent actor, FlyingShip subject, Manoeuvre manoeuvre) {
    FlyingShip craft = actor.craft;
    Optional<FlyingShip> enemy =
        subject.equals(craft) ? actor.senses.enemies().stream().findFirst() : Optional.of(subject);
    enemy.ifPresent(
        other -> {
          if (!other.ship.equals(craft.target())) {
            craft.aim(other.ship);
          }
          craft.desiredRange = craft.scannerRange;
          craft.manoeuvre = manoeuvre;
        });
    return enemy.isPresent();
  }

  private static void stand(FlyingShip craft) {
    craft.begin(Manoeuvre.STOP);
    craft.helm.desiredSpeed = 0;
  }

  private static void fly(FlyingShip craft, Vec place, double range, double throttle) {
    craft.destination = place;
    craft.desiredRange = range;
    craft.helm.desiredSpeed = throttle * craft.helm.maxSpeed;
    craft.begin(Manoeuvre.FLY_TO);
  }

  private static void wander(Opponent actor, Vec centre, double radius) {
    FlyingShip craft = actor.craft;
    if (craft.manoeuvre != Manoeuvre.FLY_TO || craft.destination.distanceTo(centre) > radius) {
      fly(craft, centre.plus(Vec.randomWithin(craft.flight.random, radius)), FOLLOWING, 0.4);
    }
  }

  private static boolean follow(Opponent actor, FlyingShip subject) {
    Optional<FlyingShip> guide =
        subject.equals(actor.craft) ? actor.leader() : Optional.of(subject);
    guide.ifPresent(
        other ->
            fly(
                actor.craft,
                other.position(),
                FOLLOWING,
                Math.min(
                    1,
                    (other.helm.speed + actor.craft.distanceTo(other.ship) / 20)
                        / Math.max(1, actor.craft.helm.maxSpeed))));
    return guide.isPresent();
  }

  private static boolean travel(FlyingShip craft) {
    return craft.flight.docking.headForDock(craft, 0.65 * craft.helm.maxSpeed);
  }
}
