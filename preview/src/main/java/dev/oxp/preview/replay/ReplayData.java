package dev.oxp.preview.replay;

import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.journal.EncounterOutcome;
import dev.oxp.simulation.journal.EncounterOutcome.Moment;
import dev.oxp.simulation.journal.EncounterOutcome.Participant;
import dev.oxp.simulation.journal.EncounterOutcome.Sighting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One encounter as the page plays it: from above, ship by ship. */
record ReplayData(
    long seed,
    double seconds,
    ReplaySummary summary,
    List<ReplayShip> ships,
    List<EncounterOutcome.Event> timeline,
    int eventsLeftOut) {
  /** The limit over all ships. With many ships fewer moments are kept, to keep the page small. */
  private static final int MOST_SIGHTINGS = 20_000;

  /** A ship, its totals, and each time that it was seen. An opponent has no AI. */
  record ReplayShip(
      String name,
      boolean isCast,
      String design,
      String ai,
      int hitsMade,
      int hitsTaken,
      List<Frame> frames) {}

  /**
   * A ship at one time: metres from the first ship's start, and energy as a percentage. Once it has
   * a fate, that is its state.
   */
  record Frame(double time, long x, long z, long energy, String state, boolean isGone) {}

  static ReplayData of(EncounterOutcome outcome) {
    List<Participant> shown = shown(outcome);
    Map<String, List<Frame>> frames = frames(outcome, shown);
    return new ReplayData(
        outcome.seed(),
        outcome.seconds(),
        ReplaySummary.of(outcome),
        shown.stream()
            .map(
                ship ->
                    new ReplayShip(
                        ship.name(),
                        isCast(ship),
                        ship.design(),
                        ship.ai(),
                        ship.hitsOn().values().stream().mapToInt(Integer::intValue).sum(),
                        outcome.participants().stream()
                            .mapToInt(other -> other.hitsOn().getOrDefault(ship.name(), 0))
                            .sum(),
                        frames.getOrDefault(ship.name(), List.of())))
            .toList(),
        outcome.timeline(),
        outcome.eventsLeftOut());
  }

  /** However few moments are kept, the last one and each change of fate are among them. */
  private static Map<String, List<Frame>> frames(
      EncounterOutcome outcome, List<Participant> shown) {
    List<Moment> track = outcome.track();
    int stride =
        1 + track.stream().mapToInt(moment -> moment.ships().size()).sum() / MOST_SIGHTINGS;
    List<Moment> moments =
        Stream.concat(
                IntStream.range(0, track.size())
                    .filter(i -> i % stride == 0 || i == track.size() - 1)
                    .mapToObj(track::get),
                shown.stream().flatMap(ship -> ship.marks().stream()))
            .sorted(Comparator.comparingDouble(Moment::time))
            .toList();
    Vec origin =
        moments.stream()
            .flatMap(moment -> moment.ships().stream())
            .filter(seen -> outcome.ships().containsKey(seen.ship()))
            .map(Sighting::position)
            .findFirst()
            .orElse(Vec.ZERO);
    Map<String, List<Frame>> frames = new HashMap<>();
    for (Moment moment : moments) {
      for (Sighting seen : moment.ships()) {
        Vec at = seen.position().minus(origin);
        frames
            .computeIfAbsent(seen.ship(), unused -> new ArrayList<>())
            .add(
                new Frame(
                    moment.time(),
                    Math.round(at.x()),
                    Math.round(at.z()),
                    Math.round(Math.max(0, Math.min(1, seen.energy())) * 100),
                    seen.fate().equals("flying") ? seen.state() : seen.fate(),
                    !seen.isInSpace()));
      }
    }
    return frames;
  }

  private static boolean isCast(Participant ship) {
    return !ship.party().isEmpty();
  }

  /** The cast, then whatever comes on their scanners, which leaves out a far station and buoy. */
  static List<Participant> shown(EncounterOutcome outcome) {
    Set<String> near = new HashSet<>();
    for (Moment moment : outcome.track()) {
      List<Vec> cast =
          moment.ships().stream()
              .filter(seen -> outcome.ships().containsKey(seen.ship()))
              .map(Sighting::position)
              .toList();
      moment.ships().stream()
          .filter(
              seen ->
                  !near.contains(seen.ship())
                      && cast.stream()
                          .anyMatch(
                              at -> at.distanceTo(seen.position()) <= Landmarks.SCANNER_RANGE))
          .forEach(seen -> near.add(seen.ship()));
    }
    return outcome.participants().stream()
        .filter(ship -> isCast(ship) || near.contains(ship.name()))
        .sorted(Comparator.comparing(ship -> !isCast(ship)))
        .toList();
  }
}
