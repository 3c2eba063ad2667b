package dev.oxp.workspace.schema;

import dev.oxp.dsl.model.BooleanValue;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.IntegerValue;
import dev.oxp.dsl.model.RealValue;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.galaxy.Seed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary from the plists or from a script, read as the game's {@code oo_floatForKey:} and its
 * kin read one. A key that is missing or unreadable has its schema's default, or else is zero,
 * false or empty. The readers that take a fallback are for defaults that the game works out.
 *
 * @param values strings, numbers, booleans, lists and maps
 * @param type its schema, from which the dictionaries inside it get theirs
 */
public record GameData(Map<String, Object> values, Type type) {
  public static final GameData EMPTY = new GameData(Map.of(), SimpleType.ANY);

  public static GameData with(String key, Object value) {
    return EMPTY.and(key, value);
  }

  /** From a map or a plist's dictionary; empty for anything else. */
  public static GameData of(@Nullable Object source) {
    GameData data = new GameData(new LinkedHashMap<>(), SimpleType.ANY);
    if (source instanceof Dictionary dictionary) {
      dictionary.byName().forEach((key, entry) -> data.values.put(key, plain(entry.getValue())));
    } else if (source instanceof Map<?, ?> map) {
      map.forEach((key, value) -> data.values.put(key.toString(), value));
    }
    return data;
  }

  /** An unquoted number stays a string, as it does for the game's scripts. */
  public static Object plain(Value value) {
    if (value instanceof Dictionary) {
      return of(value).values;
    } else if (value instanceof IntegerValue integer) {
      return integer.getValue();
    } else if (value instanceof RealValue real) {
      return real.getValue();
    } else if (value instanceof BooleanValue bool) {
      return bool.isValue();
    }
    Optional<String> text = Values.string(value);
    return text.isPresent()
        ? text.get()
        : Values.items(value).stream().map(GameData::plain).toList();
  }

  public static Optional<String> toText(@Nullable Object plain) {
    if (plain instanceof Number number) {
      return Optional.of(Numerals.format(number.doubleValue()));
    } else if (plain instanceof Boolean bool) {
      return Optional.of(bool ? "1" : "0");
    }
    return plain instanceof String text ? Optional.of(text) : Optional.empty();
  }

  public static Optional<Double> toNumber(@Nullable Object plain) {
    return plain instanceof Number number
        ? Optional.of(number.doubleValue())
        : toText(plain).map(Values::text).flatMap(Values::number);
  }

  private static Optional<Boolean> toFlag(@Nullable Object plain) {
    return toText(plain).map(Values::text).flatMap(Values::bool);
  }

  /**
   * A vector or quaternion from a string, a list or a dictionary; empty where the game ignores it.
   *
   * @param axes its keys in a dictionary, one letter each
   */
  public static Optional<List<Double>> toNumbers(Object plain, String axes) {
    List<?> parts = plain instanceof List<?> list ? list : List.of();
    if (plain instanceof String text) {
      parts = Numerals.reals(text, axes.length()).numbers();
    } else if (plain instanceof Map<?, ?> map
        && Stream.of(axes.split("")).anyMatch(map::containsKey)) {
      parts = Stream.of(axes.split("")).map(map::get).toList();
    }
    return parts.size() == axes.length()
        ? Optional.of(parts.stream().map(part -> toNumber(part).orElse(0.0)).toList())
        : Optional.empty();
  }

  /** Six numbers as planetinfo and characters.plist write them. Anything else is six zeros. */
  public static Seed toSeed(String text) {
    List<Double> bytes = Numerals.integers(text, 6).numbers();
    return new Seed(
        bytes.size() < 6
            ? 0
            : bytes.stream()
                .mapToLong(each -> each.intValue() & 0xff)
                .reduce(0, (high, low) -> high << 8 | low));
  }

  /** The same values, read by the schema of this name. */
  public GameData as(String shape) {
    return new GameData(values, new Type.Shaped(shape));
  }

  /** The same schema with no values, so that each key reads as its default. */
  public GameData defaults() {
    return new GameData(Map.of(), type);
  }

  /** With another's values laid over its own. */
  public GameData plus(GameData other) {
    Map<String, Object> merged = new LinkedHashMap<>(values);
    merged.putAll(other.values);
    return new GameData(merged, type == SimpleType.ANY ? other.type : type);
  }

  /** With one more key, or a new value for one. */
  public GameData and(String key, Object value) {
    return plus(new GameData(Map.of(key, value), type));
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** Only what is written, with no default. */
  public Optional<Object> value(String key) {
    return Optional.ofNullable(values.get(key));
  }

  /** Only what is written, with no default. */
  public Optional<String> string(String key) {
    return toText(values.get(key));
  }

  /** What a reader makes of the value, or else of the default. */
  public <T> Optional<T> read(String key, Function<Object, Optional<T>> reader) {
    Optional<T> written = value(key).flatMap(reader);
    Key.Default usual = written.isPresent() ? null : key(key).map(Key::byDefault).orElse(null);
    return usual == null
        ? written
        : usual
            .value()
            .flatMap(reader)
            .or(() -> usual.from().flatMap(other -> read(other, reader)));
  }

  public String text(String key) {
    return read(key, GameData::toText).orElse("");
  }

  public String text(String key, String fallback) {
    return string(key).orElse(fallback);
  }

  public double number(String key) {
    return read(key, GameData::toNumber).orElse(0.0);
  }

  public double number(String key, double fallback) {
    return toNumber(values.get(key)).orElse(fallback);
  }

  public int integer(String key) {
    return (int) number(key);
  }

  public int integer(String key, int fallback) {
    return (int) number(key, fallback);
  }

  public boolean flag(String key) {
    return read(key, GameData::toFlag).orElse(false);
  }

  public boolean flag(String key, boolean fallback) {
    return toFlag(values.get(key)).orElse(fallback);
  }

  /** For a key that is yes, no, or a number from 0 to 1. */
  public double chance(String key) {
    return read(key, plain -> toNumber(plain).or(() -> toFlag(plain).map(yes -> yes ? 1.0 : 0.0)))
        .orElse(0.0);
  }

  public boolean roll(String key, RandomGenerator random) {
    return random.nextDouble() < chance(key);
  }

  public List<Double> vector(String key) {
    return read(key, plain -> toNumbers(plain, "xyz")).orElse(List.of(0.0, 0.0, 0.0));
  }

  public List<Double> quaternion(String key) {
    return read(key, plain -> toNumbers(plain, "wxyz")).orElse(List.of(1.0, 0.0, 0.0, 0.0));
  }

  public List<?> list(String key) {
    return values.get(key) instanceof List<?> list ? list : List.of();
  }

  /** A list's strings, or one string. */
  public List<String> strings(String key) {
    return string(key)
        .map(List::of)
        .orElseGet(() -> list(key).stream().flatMap(item -> toText(item).stream()).toList());
  }

  public GameData data(String key) {
    Type inner =
        type instanceof Type.MapOf map
            ? map.value()
            : key(key).map(Key::type).orElse(SimpleType.ANY);
    return new GameData(of(values.get(key)).values, inner);
  }

  private Optional<Key> key(String name) {
    return type instanceof Type.Shaped shaped
        ? Schemas.shape(shaped.shape()).variantFor(this::string).key(name)
        : Optional.empty();
  }
}
