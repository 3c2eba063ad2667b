package dev.oxp.preview.replay;

import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.journal.EncounterOutcome;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One encounter as the page plays it: from above, ship by ship. */
record ReplayData(
    long seed, double seconds, List<ReplayShip> ships, List<EncounterOutcome.Event> timeline) {
  /** The limit over all ships. With many ships fewer moments are kept, to keep the page small. */
  private static final int MOST_SIGHTINGS = 20_000;

  /** A ship, and each time that it was seen. */
  record ReplayShip(String name, boolean isCast, List<Frame> frames) {}

  /** A ship at one time: metres from the first ship's start, and energy as a percentage. */
  record Frame(double time, long x, long z, long energy, String state) {}

  static ReplayData of(EncounterOutcome outcome) {
    Set<String> cast = outcome.ships().keySet();
    Set<String> involved = involved(outcome);
    Vec origin =
        outcome.track().stream()
            .flatMap(moment -> moment.ships().stream())
            .filter(seen -> cast.contains(seen.ship()))
            .map(EncounterOutcome.Sighting::position)
            .findFirst()
            .orElse(Vec.ZERO);
    int stride =
        1
            + outcome.track().stream().mapToInt(moment -> moment.ships().size()).sum()
                / MOST_SIGHTINGS;
    Map<String, List<Frame>> frames = new LinkedHashMap<>();
    cast.forEach(name -> frames.put(name, new ArrayList<>()));
    for (int i = 0; i < outcome.track().size(); i += stride) {
      EncounterOutcome.Moment moment = outcome.track().get(i);
      for (EncounterOutcome.Sighting seen : moment.ships()) {
        if (involved.contains(seen.ship())) {
          Vec at = seen.position().minus(origin);
          frames
              .computeIfAbsent(seen.ship(), unused -> new ArrayList<>())
              .add(
                  new Frame(
                      moment.time(),
                      Math.round(at.x()),
                      Math.round(at.z()),
                      Math.round(Math.max(0, Math.min(1, seen.energy())) * 100),
                      seen.state()));
        }
      }
    }
    return new ReplayData(
        outcome.seed(),
        outcome.seconds(),
        frames.entrySet().stream()
            .map(
                ship ->
                    new ReplayShip(ship.getKey(), cast.contains(ship.getKey()), ship.getValue()))
            .toList(),
        outcome.timeline());
  }

  /** The cast and whatever comes on their scanners, which leaves out a far station and its buoy. */
  private static Set<String> involved(EncounterOutcome outcome) {
    Set<String> involved = new HashSet<>(outcome.ships().keySet());
    for (EncounterOutcome.Moment moment : outcome.track()) {
      List<Vec> cast =
          moment.ships().stream()
              .filter(seen -> outcome.ships().containsKey(seen.ship()))
              .map(EncounterOutcome.Sighting::position)
              .toList();
      moment.ships().stream()
          .filter(
              seen ->
                  !involved.contains(seen.ship())
                      && cast.stream()
                          .anyMatch(
                              at -> at.distanceTo(seen.position()) <= Landmarks.SCANNER_RANGE))
          .forEach(seen -> involved.add(seen.ship()));
    }
    return involved;
  }
}
