package dev.oxp.preview.ship;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.workspace.schema.Colour;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Vectors, quaternions and colours in any of the game's notations, as finite numbers. */
final class Readings {
  static final List<Double> UNTURNED = List.of(1.0, 0.0, 0.0, 0.0);
  static final List<Double> ORIGIN = List.of(0.0, 0.0, 0.0);

  /** Far beyond any ship, and within what JSON and a float can hold. */
  private static final double LARGEST = 1e12;

  private Readings() {}

  static double finite(double number) {
    return Double.isNaN(number) ? 0 : Math.max(-LARGEST, Math.min(LARGEST, number));
  }

  static double number(Optional<Value> value, double otherwise) {
    return finite(value.flatMap(Values::number).orElse(otherwise));
  }

  static boolean flag(Optional<Value> value) {
    return value.flatMap(Values::bool).orElse(false);
  }

  static List<Double> vector(Optional<Value> value) {
    return value.flatMap(written -> numbers(written, "xyz")).orElse(ORIGIN);
  }

  static List<Double> quaternion(Optional<Value> value) {
    return value.flatMap(written -> numbers(written, "wxyz")).orElse(UNTURNED);
  }

  static List<Double> times(List<Double> numbers, double factor) {
    return numbers.stream().map(number -> finite(number * factor)).toList();
  }

  static Optional<List<Double>> colour(Optional<Value> value) {
    return value.flatMap(Colour::of).map(Readings::channels);
  }

  static List<Double> channels(Colour colour) {
    return Stream.of(colour.red(), colour.green(), colour.blue(), colour.alpha())
        .map(Readings::finite)
        .toList();
  }

  static List<Double> grey(double level) {
    return List.of(level, level, level, 1.0);
  }

  /** From a string, a list, or a dictionary whose keys are these letters. */
  static Optional<List<Double>> numbers(Value value, String letters) {
    if (value instanceof Dictionary parts) {
      return Optional.of(
          letters
              .chars()
              .mapToObj(letter -> number(parts.value(Character.toString(letter)), 0))
              .toList());
    }
    List<Value> items = Values.items(value);
    List<Double> found =
        Values.string(value)
            .map(text -> Numerals.reals(text, letters.length()).numbers())
            .orElseGet(() -> items.stream().map(item -> number(Optional.of(item), 0)).toList());
    return found.size() == letters.length() ? Optional.of(times(found, 1)) : Optional.empty();
  }
}
