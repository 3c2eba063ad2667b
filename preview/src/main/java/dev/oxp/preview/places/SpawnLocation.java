package dev.oxp.preview.places;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.geometry.Vec;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where ships are put.
 *
 * @param points one for a spot, many as samples of a region, and none if there is no telling
 * @param radius how far from such a point a ship may be, in metres
 * @param sentences the same in words; backquotes mark code
 */
record SpawnLocation(
    List<Vec> points, double radius, List<String> sentences, Optional<Vec> facing) {
  /** Far beyond any system, and short of where sums of squares overflow. */
  private static final double FARTHEST = 1e15;

  static SpawnLocation at(List<Vec> points, String sentence) {
    return points.stream().allMatch(point -> point.length() < FARTHEST)
        ? new SpawnLocation(points, 0, List.of(sentence), Optional.empty())
        : nowhere("This position is too far away to draw.");
  }

  static SpawnLocation nowhere(String sentence) {
    return at(List.of(), sentence);
  }

  static SpawnLocation unknown(Argument argument) {
    return nowhere(
        "The place is known only at run time, since it depends on "
            + Wording.code(argument.written())
            + ".");
  }

  SpawnLocation spread(double metres, String sentence) {
    return new SpawnLocation(
        points, Math.min(FARTHEST, Math.abs(metres)), and(sentence).sentences, facing);
  }

  SpawnLocation and(String sentence) {
    return new SpawnLocation(
        points, radius, Stream.concat(sentences.stream(), Stream.of(sentence)).toList(), facing);
  }

  SpawnLocation facing(Optional<Vec> point) {
    return new SpawnLocation(points, radius, sentences, point);
  }

  Optional<Vec> spot() {
    return points.size() == 1 ? Optional.of(points.get(0)) : Optional.empty();
  }

  static String distance(double metres) {
    double size = Math.abs(metres);
    return size < 999.5
        ? Math.round(metres) + " m"
        : String.format(Locale.ROOT, size < 99_950 ? "%,.1f km" : "%,.0f km", metres / 1000)
            .replace(".0 ", " ");
  }
}
