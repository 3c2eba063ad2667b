package dev.oxp.dsl.mission;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Right lines of a story, for messages about those that the next word alone does not explain. */
final class LineExamples {
  static final List<String> ALL =
      List.of(
          "carry 5 tons of food to Leesti",
          "fetch 5 tons of food to Leesti",
          "escorts: 2 pirate",
          "cargo: 5 tons of food",
          "place hideout: an anarchy 2 to 4 jumps away",
          "add 20 to bounty",
          "subtract 20 from bounty",
          "set bounty to 0");

  private static final Map<String, String> BY_FIRST_WORD =
      Maps.uniqueIndex(ALL, line -> line.replaceFirst("\\W.*", ""));

  private LineExamples() {}

  static Optional<String> startingWith(String word) {
    return Optional.ofNullable(BY_FIRST_WORD.get(word.toLowerCase(Locale.ROOT)));
  }
}
