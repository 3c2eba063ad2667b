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

  static final Map<String, Tactic.Targets> TARGETS =
      ImmutableMap.of(
          "self", opponent -> List.of(opponent.craft),
          "enemy", opponent -> opponent.senses.enemies(),
          "ally", opponent -> opponent.senses.allies(),
          "leader", opponent -> opponent.leader().stream().toList());

  static final Map<String, Tactic.Measure> CONDITIONS =
      ImmutableMap.<String, Tactic.Measure>builder()
          .put("energy", (opponent, subject) -> subject.ship.energy / subject.ship.maxEnergy)
          .put("distance", (opponent, subject) -> opponent.craft.distanceTo(subject.ship))
          .put("bounty", (opponent, subject) -> subject.legalStatus())
          .put("cargo", (opponent, subject) -> subject.ship.hold.pods.size())
          .put("missiles", (opponent, subject) -> subject.ship.missiles.size())
          .put("aggro", (opponent, subject) -> opponent.senses.aggro(subject))
          .put("attacked", (opponent, subject) -> truth(subject.isUnderAttack()))
          .put("enemies", (opponent, subject) -> opponent.senses.enemies().size())
          .put("seconds", (opponent, subject) -> opponent.secondsInState())
          .put("fromHome", (opponent, subject) -> subject.position().distanceTo(opponent.home))
          .put(
              "strayed",
              (opponent, subject) ->
                  truth(
                      opponent.settings.leash()
                          && opponent.craft.position().distanceTo(opponent.home)
                              > opponent.settings.leashDistance()))
          .put("afraid", (opponent, subject) -> truth(opponent.isAfraid()))
          .buildOrThrow();

  static final Map<String, Tactic.Action> ACTIONS =
      ImmutableMap.<String, Tactic.Action>builder()
          .put("attack", (opponent, subject) -> engage(opponent, subject, Manoeuvre.ATTACK))
          .put("flee", (opponent, subject) -> engage(opponent, subject, Manoeuvre.FLEE))
          .put(
              "missile",
              (opponent, subject) ->
                  engage(opponent, subject, opponent.craft.manoeuvre)
                      && opponent
                          .craft
                          .flight
                          .missiles
                          .fire(opponent.craft, Optional.empty())
                          .isPresent())
          .put("defend", (opponent, subject) -> opponent.senses.avenge(subject))
          .put(
              "dump",
              (opponent, subject) ->
                  opponent.craft.flight.cargo.dump(opponent.craft, Optional.empty()).isPresent())
          .put(
              "distress",
              always(
                  (opponent, subject) ->
                      opponent.craft.flight.escorts.broadcastDistress(opponent.craft, false)))
          .put("forget", always((opponent, subject) -> opponent.senses.forget()))
          .put("stand", always((opponent, subject) -> stand(opponent.craft)))
          .put(
              "roam",
              always((opponent, subject) -> wander(opponent, opponent.craft.position(), ROAMING)))
          .put("stay", always((opponent, subject) -> wander(opponent, opponent.home, STAYING)))
          .put("follow", TacticVocabulary::follow)
          .put("travel", (opponent, subject) -> travel(opponent.craft))
          .put(
              "goHome",
              always((opponent, subject) -> fly(opponent.craft, opponent.home, FOLLOWING, 1)))
          .put("calm", Opponent::beCalm)
          .put("fight", Opponent::fight)
          .buildOrThrow();

  private TacticVocabulary() {}

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }

  private static Tactic.Action always(BiConsumer<Opponent, FlyingShip> deed) {
    return (opponent, subject) -> {
      deed.accept(opponent, subject);
      return true;
    };
  }

  /** A tactic that is about the ship itself fights or flees its nearest enemy. */
  private static boolean engage(Opponent opponent, FlyingShip subject, Manoeuvre manoeuvre) {
    FlyingShip craft = opponent.craft;
    Optional<FlyingShip> enemy =
        subject.equals(craft)
            ? opponent.senses.enemies().stream().findFirst()
            : Optional.of(subject);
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

  private static void wander(Opponent opponent, Vec centre, double radius) {
    FlyingShip craft = opponent.craft;
    if (craft.manoeuvre != Manoeuvre.FLY_TO || craft.destination.distanceTo(centre) > radius) {
      fly(craft, centre.plus(Vec.randomWithin(craft.flight.random, radius)), FOLLOWING, 0.4);
    }
  }

  private static boolean follow(Opponent opponent, FlyingShip subject) {
    Optional<FlyingShip> guide =
        subject.equals(opponent.craft) ? opponent.leader() : Optional.of(subject);
    guide.ifPresent(
        other ->
            fly(
                opponent.craft,
                other.position(),
                FOLLOWING,
                Math.min(
                    1,
                    (other.helm.speed + opponent.craft.distanceTo(other.ship) / 20)
                        / Math.max(1, opponent.craft.helm.maxSpeed))));
    return guide.isPresent();
  }

  private static boolean travel(FlyingShip craft) {
    return craft.flight.docking.headForDock(craft, 0.65 * craft.helm.maxSpeed);
  }
}
