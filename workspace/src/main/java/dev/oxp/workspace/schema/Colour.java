package dev.oxp.workspace.schema;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.workspace.tables.TableFiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A colour as the game's OOColor reads it; each channel is from 0 to 1. */
public record Colour(double red, double green, double blue, double alpha) {
  public static final Map<String, Colour> NAMED =
      TableFiles.rows("schema/colours.tsv").stream()
          .collect(
              Collectors.toUnmodifiableMap(
                  row -> row.get(0), row -> ofNumbers(row.get(1)).orElseThrow()));

  /**
   * From a name, numbers in a string or a list, or a dictionary; as a plist's value or a plain one.
   */
  public static Optional<Colour> of(Object written) {
    Object plain = written instanceof Value value ? GameData.plain(value) : written;
    if (plain instanceof Map) {
      return Optional.of(ofParts(GameData.of(plain)));
    }
    String text =
        (plain instanceof List<?> items ? items : List.of(plain))
            .stream().map(item -> GameData.toText(item).orElse("?")).collect(joining(" "));
    return Optional.ofNullable(NAMED.get(text)).or(() -> ofNumbers(text));
  }

  /** Red, green, blue and alpha. */
  public List<Double> channels() {
    return List.of(red, green, blue, alpha);
  }

  /** As {@code #ff8000}. */
  public String hex() {
    return "#%02x%02x%02x"
        .formatted(Math.round(red * 255), Math.round(green * 255), Math.round(blue * 255));
  }

  /** One number above 1 puts them all on a scale of 255. */
  private static Optional<Colour> ofNumbers(String text) {
    List<Double> numbers = Numerals.reals(text, 4).numbers();
    double scale = numbers.stream().anyMatch(number -> number > 1) ? 255 : 1;
    return numbers.size() < 3
        ? Optional.empty()
        : Optional.of(
            clamped(
                numbers.get(0) / scale,
                numbers.get(1) / scale,
                numbers.get(2) / scale,
                numbers.size() > 3 ? numbers.get(3) / scale : 1));
  }

  private static Colour ofParts(GameData parts) {
    double alpha = parts.number("alpha", parts.number("opacity", 1));
    if (!parts.has("hue")) {
      return clamped(
          parts.number("red", 0), parts.number("green", 0), parts.number("blue", 0), alpha);
    }
    double brightness = parts.number("brightness", parts.number("value", 1));
    return ofHue(parts.number("hue", 0), parts.number("saturation", 1), brightness, alpha);
  }

  /** The hue is in degrees. */
  public static Colour ofHue(double hue, double saturation, double brightness, double alpha) {
    double sixths = (hue % 360 + 360) / 60;
    double[] channels =
        IntStream.of(5, 3, 1)
            .mapToDouble(shift -> (shift + sixths) % 6)
            .map(angle -> brightness * (1 - saturation * unit(Math.min(angle, 4 - angle))))
            .toArray();
    return clamped(channels[0], channels[1], channels[2], alpha);
  }

  private static Colour clamped(double red, double green, double blue, double alpha) {
    return new Colour(unit(red), unit(green), unit(blue), unit(alpha));
  }

  private static double unit(double channel) {
    return Math.max(0, Math.min(1, channel));
  }
}
