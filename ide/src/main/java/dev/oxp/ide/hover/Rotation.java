package dev.oxp.ide.hover;

import dev.oxp.dsl.text.Numerals;
import java.util.List;
import java.util.Optional;

/** Describes a quaternion as an axis and as angles. */
final class Rotation {
  private static final double TINY = 1e-6;

  private Rotation() {}

  /** Takes w, x, y and z, which need not be normalised. */
  static Optional<String> describe(List<Double> numbers) {
    double length = Math.sqrt(numbers.stream().mapToDouble(number -> number * number).sum());
    if (numbers.size() != 4 || length == 0 || !Double.isFinite(length)) {
      return Optional.empty();
    }
    double scale = (numbers.get(0) < 0 ? -1 : 1) / length;
    double w = numbers.get(0) * scale;
    double x = numbers.get(1) * scale;
    double y = numbers.get(2) * scale;
    double z = numbers.get(3) * scale;
    double sine = Math.sqrt(x * x + y * y + z * z);
    if (sine < TINY) {
      return Optional.of("No rotation.");
    }
    double pitchSine = 2 * (w * x - y * z);
    // Straight up or down, yaw and roll turn about one axis, so all of it is called yaw.
    boolean isVertical = Math.abs(pitchSine) > 1 - TINY;
    double yaw =
        isVertical
            ? 2 * Math.atan2(y, w)
            : Math.atan2(2 * (w * y + x * z), 1 - 2 * (x * x + y * y));
    double roll = isVertical ? 0 : Math.atan2(2 * (w * z + x * y), 1 - 2 * (x * x + z * z));
    return Optional.of(
        "A turn of %s about the axis (%s, %s, %s).\n\nThat is %s about y (yaw), then %s about x (pitch), then %s about z (roll)."
            .formatted(
                degrees(2 * Math.atan2(sine, w)),
                round(x / sine, 100),
                round(y / sine, 100),
                round(z / sine, 100),
                degrees(yaw),
                degrees(Math.asin(Math.max(-1, Math.min(1, pitchSine)))),
                degrees(roll)));
  }

  private static String degrees(double radians) {
    return round(Math.toDegrees(radians), 10) + "°";
  }

  private static String round(double number, double parts) {
    return Numerals.format(Math.round(number * parts) / parts);
  }
}
