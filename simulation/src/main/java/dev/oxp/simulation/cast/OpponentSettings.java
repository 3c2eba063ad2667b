package dev.oxp.simulation.cast;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How an opponent thinks: its settings, after its templates.
 *
 * @param relations by a ship's name, a faction, "offenders" or "others"
 * @param aggro for how many seconds it remembers an enemy that is out of view
 * @param distance how close it likes to come in a fight
 * @param injured the share of its energy below which it may flee
 * @param tactics tried before those of its state
 */
record OpponentSettings(
    Map<String, Relation> relations,
    double view,
    double aggro,
    double distance,
    boolean leash,
    double leashDistance,
    double holdFireChance,
    double fleeChance,
    double injured,
    Tactic.Action calm,
    List<Tactic.Action> main,
    List<Tactic.Action> occasional,
    double occasionalChance,
    List<Tactic> tactics,
    List<View> views,
    Map<String, State> states) {
  static final String START = "calm";

  /** It fires once each time that a ship comes within a range. */
  record View(double range, Tactic.Action deed, Optional<String> goTo) {}

  /** Its pulse comes every so many seconds. */
  record State(double every, List<Tactic> enter, List<Tactic> pulse, List<Tactic> exit) {}
}
