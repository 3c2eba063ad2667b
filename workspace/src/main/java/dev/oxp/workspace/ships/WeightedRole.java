package dev.oxp.workspace.ships;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One word of a ship's roles, such as {@code pirate(0.5)}.
 *
 * @param weight what follows the opening bracket, if there is one
 */
public record WeightedRole(Word word, String name, Optional<String> weight) {
  public static List<WeightedRole> parse(Text roles) {
    return roles.words().stream().map(WeightedRole::of).toList();
  }

  private static WeightedRole of(Word word) {
    String[] parts = word.text().split("\\(", 2);
    return new WeightedRole(word, parts[0], Arrays.stream(parts).skip(1).findFirst());
  }

  /** The roles that this gives a ship. */
  public Stream<String> names() {
    return name.equals("thargon") ? Stream.of(name, "EQ_THARGON") : Stream.of(name);
  }
}
