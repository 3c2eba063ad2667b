package dev.oxp.dsl.mission;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the fields that a mission file has beyond the board's own. */
public final class MissionFields {
  /** Galaxies are named by words, since players count them from 1 and scripts from 0. */
  public static final List<String> GALAXIES =
      List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth");

  private MissionFields() {}

  /** Its galaxy as {@code galaxyNumber} counts, from 0. */
  public static Optional<Integer> galaxy(Mission mission) {
    return mission
        .string("galaxy")
        .map(word -> GALAXIES.indexOf(word.toLowerCase(Locale.ROOT)))
        .filter(index -> index >= 0);
  }

  /** The names of the missions that must be completed before this one is offered. */
  public static List<Value> after(Mission mission) {
    return offer(mission, "after")
        .map(after -> Values.string(after).isPresent() ? List.of(after) : Values.items(after))
        .orElse(List.of());
  }

  /** The name of the function that must agree to the offer. */
  public static Optional<Value> when(Mission mission) {
    return offer(mission, "when");
  }

  /** The dictionaries in one of a mission's lists. */
  public static Stream<Dictionary> items(Mission mission, String list) {
    return mission.value(list).stream()
        .flatMap(items -> Values.items(items).stream())
        .flatMap(item -> Values.dictionary(item).stream());
  }

  /** The values that stand for a system, by ID or by name. */
  public static List<Value> systems(Mission mission) {
    return Stream.concat(
            Stream.of(mission.value("source"), mission.value("destination")),
            items(mission, "additionalMarkers").map(marker -> marker.value("system")))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Value> offer(Mission mission, String condition) {
    return mission.value("offer").flatMap(Values::dictionary).flatMap(o -> o.value(condition));
  }
}
