package dev.oxp.simulation.board;

import com.google.common.base.Splitter;
import dev.oxp.simulation.entities.Station;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Which stations a mission's stationKey admits. */
final class StationKeys {
  private record Owner(String script, Station station) {}

  private final Map<Owner, Set<String>> keys = new HashMap<>();

  void add(String script, Station station, String key) {
    keys.computeIfAbsent(new Owner(script, station), unused -> new HashSet<>()).add(key);
  }

  void clear() {
    keys.clear();
  }

  /** A script's own keys for a station take the place of the station's allegiance. */
  boolean admit(PostedMission posting, Station station) {
    Set<String> own =
        keys.getOrDefault(
            new Owner(posting.text("worldScript"), station), Set.of(station.allegiance.orElse("")));
    return posting.text("stationKey").isEmpty()
        || Splitter.on(',')
            .trimResults()
            .splitToStream(posting.text("stationKey"))
            .anyMatch(own::contains);
  }
}
