package dev.oxp.simulation.cast;

import dev.oxp.simulation.flight.FlyingShip;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * A rule of an opponent. For the first target that meets the condition, and with some chance, it
 * acts and may change state.
 */
record Tactic(
    Whom target,
    Measure condition,
    DoublePredicate comparison,
    double chance,
    Deed deed,
    Optional<String> goTo) {
  /** The ships that a tactic considers, nearest first. */
  interface Whom {
    List<FlyingShip> of(Opponent actor);
  }

  /** A number about a ship, with 1 for true and 0 for false. */
  interface Measure {
    double of(Opponent actor, FlyingShip subject);
  }

  /** An action, which returns whether it did anything. If not, the next tactic is tried. */
  interface Deed {
    boolean perform(Opponent actor, FlyingShip subject);
  }

  /** Tries each in order, until one has acted. */
  static boolean first(List<Tactic> tactics, Opponent actor) {
    for (Tactic tactic : tactics) {
      if (tactic.attempt(actor)) {
        return true;
      }
    }
    return false;
  }

  private boolean attempt(Opponent actor) {
    for (FlyingShip subject : target.of(actor)) {
      if (comparison.test(condition.of(actor, subject))) {
        boolean acts = actor.rolls(chance) && deed.perform(actor, subject);
        if (acts) {
          goTo.ifPresent(actor::goTo);
        }
        return acts;
      }
    }
    return false;
  }
}
