package dev.oxp.cli.galaxy.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Places each name on the side of its dot where it covers least of the map. */
final class LabelSpace {
  private static final double LINE = 11;
  private static final double[][] SIDES = {
    {1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -0.7}, {1, 0.7}, {-1, -0.7}, {-1, 0.7}
  };

  /** A rectangle, by its centre. */
  record Box(double x, double y, double width, double height) {
    private double overlap(Box other) {
      return Math.max(0, (width + other.width) / 2 - Math.abs(x - other.x))
          * Math.max(0, (height + other.height) / 2 - Math.abs(y - other.y));
    }
  }

  private final List<Box> taken = new ArrayList<>();

  void keepClear(double x, double y, double radius) {
    taken.add(new Box(x, y, 2 * radius, 2 * radius));
  }

  Box place(double x, double y, double radius, double width) {
    Box best =
        Stream.of(SIDES)
            .map(
                side ->
                    new Box(
                        x + side[0] * (radius + 2 + width / 2),
                        y + side[1] * (radius + 2 + LINE / 2),
                        width,
                        LINE))
            .min(Comparator.comparingDouble(box -> taken.stream().mapToDouble(box::overlap).sum()))
            .orElseThrow();
    taken.add(best);
    return best;
  }
}
