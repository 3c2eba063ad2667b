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
    Targets target,
    Measure condition,
    DoublePredicate comparison,
    double chance,
    Action deed,
    Optional<String> goTo) {
  /** The ships that a tactic considers, nearest first. */
  interface Targets {
    List<FlyingShip> of(Opponent opponent);
  }

  /** A number about a ship, with 1 for true and 0 for false. */
  interface Measure {
    double of(Opponent opponent, FlyingShip subject);
  }

  /** An action, which returns whether it did anything. If not, the next tactic is tried. */
  interface Action {
    boolean perform(Opponent opponent, FlyingShip subject);
  }

  /** Tries each in order, until one has acted. */
  static boolean first(List<Tactic> tactics, Opponent opponent) {
    for (Tactic tactic : tactics) {
      if (tactic.attempt(opponent)) {
        return true;
      }
    }
    return false;
  }

  private boolean attempt(Opponent opponent) {
    for (FlyingShip subject : target.of(opponent)) {
      if (comparison.test(condition.of(opponent, subject))) {
        boolean acts = opponent.rolls(chance) && deed.perform(opponent, subject);
        if (acts) {
          goTo.ifPresent(opponent::goTo);
        }
        return acts;
      }
    }
    return false;
  }
}
