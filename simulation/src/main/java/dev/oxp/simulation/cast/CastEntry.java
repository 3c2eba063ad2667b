package dev.oxp.simulation.cast;

import dev.oxp.simulation.geometry.Vec;
import java.util.Optional;

/**
 * One entry of a cast: a ship, or several alike.
 *
 * @param ship a role, or a key in square brackets
 * @param position from the middle of the encounter
 * @param settings empty for a ship that flies by an AI file
 */
record CastEntry(
    String name,
    String ship,
    int count,
    Optional<Vec> position,
    Optional<String> ai,
    Optional<String> role,
    Optional<String> faction,
    Optional<String> leader,
    Optional<String> target,
    int bounty,
    int cargo,
    Optional<AuthorFunction> setUp,
    Optional<OpponentSettings> settings) {
  /** The name of one of the entry's ships. The first has the entry's own name. */
  String nameOf(int index) {
    return index == 0 ? name : name + (index + 1);
  }
}
