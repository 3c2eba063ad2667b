package dev.oxp.simulation.journal;

import com.google.common.collect.Sets;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What came of one encounter.
 *
 * @param ships those of the cast, by name
 * @param participants every ship that was there, of the cast or not
 * @param timeline its first events
 * @param coverage for each of the pack's AI plists that ran
 * @param track where every ship was, about once a second and at the end
 */
public record EncounterOutcome(
    long seed,
    double seconds,
    Map<String, Ending> ships,
    List<Participant> participants,
    List<Event> timeline,
    int eventsLeftOut,
    List<Coverage> coverage,
    List<Moment> track,
    long calls,
    long callsNotModelled) {
  /**
   * One ship at the end.
   *
   * @param states each that it has been in, in the order of first entry
   * @param messages each that its AI plists have handled
   * @param stuck why it is thought to be, if it is
   */
  public record Ending(
      String fate,
      String ai,
      String state,
      List<String> states,
      List<String> messages,
      Vec position,
      double energy,
      int cargo,
      int bounty,
      int hits,
      Optional<String> stuck) {}

  /**
   * Who a ship is, and what it did.
   *
   * @param party the name of its entry in the cast; empty if it is not of the cast
   * @param design what the game calls it
   * @param ai the first that it had; empty for an opponent
   * @param hitsOn how often it hit each ship, by name
   * @param marks the ship alone, at each change of its fate
   * @param aiFailures a sentence for each of its AIs that could not run
   */
  public record Participant(
      String name,
      String party,
      String design,
      String ai,
      String fate,
      Map<String, Integer> hitsOn,
      List<Moment> marks,
      List<String> aiFailures) {}

  /** One line of the timeline. Its count is above 1 for a burst of hits. */
  public record Event(double time, String ship, String kind, String text, int count) {
    public Event repeated() {
      return new Event(time, ship, kind, text, count + 1);
    }
  }

  /** The ships that are there at one time. */
  public record Moment(double time, List<Sighting> ships) {}

  /** A ship on the track; its energy is a share of its most. */
  public record Sighting(
      String ship, Vec position, String state, double energy, String fate, boolean isInSpace) {}

  /** A message in a state. */
  public record Handler(String state, String message) {
    @Override
    public String toString() {
      return state + "." + message;
    }
  }

  /**
   * How much of one AI plist has run.
   *
   * @param handlers all that have an action
   * @param unhandled messages that came in a state with no handler for them
   */
  public record Coverage(
      PackFile file,
      List<String> states,
      List<Handler> handlers,
      Set<String> entered,
      Set<Handler> ran,
      Set<Handler> unhandled) {
    public List<String> statesNeverEntered() {
      return states.stream().filter(state -> !entered.contains(state)).toList();
    }

    /** Of the states that were entered. */
    public List<Handler> handlersNeverRun() {
      return handlers.stream()
          .filter(handler -> entered.contains(handler.state) && !ran.contains(handler))
          .toList();
    }

    /** Over two encounters. */
    public Coverage plus(Coverage other) {
      return new Coverage(
          file,
          states,
          handlers,
          Sets.union(entered, other.entered).immutableCopy(),
          Sets.union(ran, other.ran).immutableCopy(),
          Sets.union(unhandled, other.unhandled).immutableCopy());
    }
  }
}
