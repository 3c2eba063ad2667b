package dev.oxp.workspace.schema;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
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

  public static Optional<Colour> of(Value value) {
    if (value instanceof Dictionary parts) {
      return Optional.of(ofParts(parts));
    }
    String text =
        Values.string(value)
            .orElseGet(
                () ->
                    Values.items(value).stream()
                        .map(item -> Values.string(item).orElse("?"))
                        .collect(joining(" ")));
    return Optional.ofNullable(NAMED.get(text)).or(() -> ofNumbers(text));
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

  private static Colour ofParts(Dictionary parts) {
    double alpha = part(parts, "alpha", part(parts, "opacity", 1));
    if (parts.entry("hue").isEmpty()) {
      return clamped(part(parts, "red", 0), part(parts, "green", 0), part(parts, "blue", 0), alpha);
    }
    double brightness = part(parts, "brightness", part(parts, "value", 1));
    return ofHue(part(parts, "hue", 0), part(parts, "saturation", 1), brightness, alpha);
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

  private static double part(Dictionary parts, String name, double otherwise) {
    return parts.value(name).flatMap(Values::number).orElse(otherwise);
  }

  private static Colour clamped(double red, double green, double blue, double alpha) {
    return new Colour(unit(red), unit(green), unit(blue), unit(alpha));
  }

  private static double unit(double channel) {
    return Math.max(0, Math.min(1, channel));
  }
}
