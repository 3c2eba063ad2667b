package dev.oxp.simulation.cast;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An object of a test's, read strictly: a name or a type that is wrong is a {@link
 * InvalidEncounterException}.
 *
 * @param path where it stands, for messages
 */
public record StrictObject(String path, GameData data) {
  public static StrictObject of(String path, @Nullable Object value) {
    if (!(value instanceof Map)) {
      throw new InvalidEncounterException(Wording.code(path) + " must be an object");
    }
    return new StrictObject(path, GameData.of(value));
  }

  public Set<String> names() {
    return data.values().keySet();
  }

  public boolean has(String name) {
    return data.has(name);
  }

  public String pathOf(String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  public StrictObject only(Collection<String> known) {
    names().stream()
        .filter(name -> !known.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw unknown(pathOf(name), "is not a setting", name, known);
            });
    return this;
  }

  static InvalidEncounterException unknown(
      String path, String fault, String given, Collection<String> known) {
    return new InvalidEncounterException(
        Wording.code(path)
            + " "
            + fault
            + ". "
            + Spelling.nearest(given, known.stream())
                .map(meant -> "Did you mean " + Wording.code(meant) + "? ")
                .orElse("")
            + "The choices are "
            + Wording.series(known, "and"));
  }

  public InvalidEncounterException refuse(String name, String expected) {
    return new InvalidEncounterException(Wording.code(pathOf(name)) + " must be " + expected);
  }

  public <T> Optional<T> optional(String name, Class<T> type, String expected) {
    return data.value(name)
        .map(
            value -> {
              if (!type.isInstance(value)) {
                throw refuse(name, expected);
              }
              return type.cast(value);
            });
  }

  public Optional<String> text(String name) {
    return optional(name, String.class, "a string");
  }

  public Optional<AuthorFunction> function(String name) {
    return optional(name, AuthorFunction.class, "a function");
  }

  public Optional<String> oneOf(String name, Collection<String> known) {
    return text(name).map(given -> among(pathOf(name), given, known));
  }

  public static String among(String path, String given, Collection<String> known) {
    if (!known.contains(given)) {
      throw unknown(path, "cannot be " + Wording.code(given), given, known);
    }
    return given;
  }

  public double number(String name, double fallback, double least, double most) {
    String expected = "a number from " + Numerals.format(least) + " to " + Numerals.format(most);
    double number =
        optional(name, Number.class, expected).map(Number::doubleValue).orElse(fallback);
    if (has(name) && !(number >= least && number <= most)) {
      throw refuse(name, expected);
    }
    return number;
  }

  public Vec vector(String name) {
    if (data.value(name).orElse(null) instanceof Vec vector) {
      return vector;
    }
    List<Double> numbers =
        data.list(name).stream()
            .map(item -> item instanceof Number number ? number.doubleValue() : Double.NaN)
            .toList();
    return Vec.of(numbers)
        .filter(vector -> numbers.size() == 3 && Double.isFinite(vector.length()))
        .orElseThrow(() -> refuse(name, "a vector, or an array of three numbers"));
  }

  /** A nested object; an empty one if it is left out. */
  public StrictObject form(String name) {
    return of(pathOf(name), data.value(name).orElse(Map.of()));
  }

  public List<?> list(String name) {
    return optional(name, List.class, "an array").isPresent() ? data.list(name) : List.of();
  }

  public List<StrictObject> forms(String name) {
    List<?> items = list(name);
    return IntStream.range(0, items.size())
        .mapToObj(index -> of(pathOf(name) + "[" + index + "]", items.get(index)))
        .toList();
  }
}
