package dev.oxp.preview.places;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Optional;

/**
 * Something that a call or a legacy command is given.
 *
 * @param value empty if it is known only at run time
 */
record Argument(Optional<Object> value, String written) {
  /** One of the populator's named regions, which stands for some point in it. */
  record Region(String code) {}

  /** A word of a legacy command, which the game expands first. */
  static Argument ofWord(String word) {
    return new Argument(Optional.<Object>of(word).filter(unused -> !word.contains("[")), word);
  }

  /** Three such words. */
  static Argument ofWords(List<String> words) {
    return new Argument(
        Vec.of(words.stream().flatMap(word -> ofWord(word).number().stream()).toList())
            .map(Object.class::cast),
        String.join(" ", words));
  }

  Optional<String> string() {
    return value.flatMap(GameData::toText);
  }

  Optional<Double> number() {
    return value
        .filter(Double.class::isInstance)
        .map(Double.class::cast)
        .or(() -> string().map(Numerals::real))
        .filter(Double::isFinite);
  }

  Optional<Vec> vector() {
    return value.filter(Vec.class::isInstance).map(Vec.class::cast);
  }

  /** Its value, or else how it is written. */
  String shown() {
    return string().orElse(written);
  }
}
