package dev.oxp.preview.ship;

import dev.oxp.workspace.schema.Colour;
import dev.oxp.workspace.schema.GameData;
import java.util.List;

/** Keeps the numbers of a scene finite. */
final class Readings {
  static final List<Double> UNTURNED = List.of(1.0, 0.0, 0.0, 0.0);
  static final List<Double> ORIGIN = List.of(0.0, 0.0, 0.0);

  /** Far beyond any ship, and within what JSON and a float can hold. */
  private static final double LARGEST = 1e12;

  private Readings() {}

  static double finite(double number) {
    return Double.isNaN(number) ? 0 : Math.max(-LARGEST, Math.min(LARGEST, number));
  }

  static List<Double> times(List<Double> numbers, double factor) {
    return numbers.stream().map(number -> finite(number * factor)).toList();
  }

  static List<Double> finite(List<Double> numbers) {
    return times(numbers, 1);
  }

  /** Of a key whose schema gives it a default. */
  static List<Double> colour(GameData data, String key) {
    return finite(data.read(key, Colour::of).orElseThrow().channels());
  }
}
