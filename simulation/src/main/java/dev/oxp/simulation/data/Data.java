package dev.oxp.simulation.data;

import dev.oxp.dsl.model.BooleanValue;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.IntegerValue;
import dev.oxp.dsl.model.RealValue;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary from a plist or from a script, read as the game's {@code oo_stringForKey:} and its
 * kin read one. Its values are strings, numbers, booleans, lists and maps.
 */
public record Data(Map<String, Object> values) {
  public static final Data EMPTY = new Data(Map.of());

  /** From keys and values in turn. */
  public static Data with(Object... pairs) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      values.put((String) pairs[i], pairs[i + 1]);
    }
    return new Data(values);
  }

  /** Empty unless it is a map. */
  public static Data of(@Nullable Object plain) {
    Map<String, Object> values = new LinkedHashMap<>();
    if (plain instanceof Map<?, ?> map) {
      map.forEach((key, value) -> values.put(key.toString(), value));
    }
    return new Data(values);
  }

  /** An unquoted number stays a string, as it does for the game's scripts. */
  public static Object plain(Value value) {
    if (value instanceof Dictionary dictionary) {
      Map<String, Object> values = new LinkedHashMap<>();
      dictionary.byName().forEach((key, entry) -> values.put(key, plain(entry.getValue())));
      return values;
    } else if (value instanceof IntegerValue integer) {
      return integer.getValue();
    } else if (value instanceof RealValue real) {
      return real.getValue();
    } else if (value instanceof BooleanValue bool) {
      return bool.isValue();
    }
    Optional<String> text = Values.string(value);
    return text.isPresent() ? text.get() : Values.items(value).stream().map(Data::plain).toList();
  }

  public static Optional<String> text(@Nullable Object plain) {
    if (plain instanceof Number number) {
      return Optional.of(Numerals.format(number.doubleValue()));
    } else if (plain instanceof Boolean bool) {
      return Optional.of(bool ? "1" : "0");
    }
    return plain instanceof String text ? Optional.of(text) : Optional.empty();
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public Optional<Object> value(String key) {
    return Optional.ofNullable(values.get(key));
  }

  public Optional<String> string(String key) {
    return text(values.get(key));
  }

  public String string(String key, String fallback) {
    return string(key).orElse(fallback);
  }

  public Optional<Double> number(String key) {
    return values.get(key) instanceof Number number
        ? Optional.of(number.doubleValue())
        : string(key).map(Values::text).flatMap(Values::number);
  }

  public double number(String key, double fallback) {
    return number(key).orElse(fallback);
  }

  public int integer(String key, int fallback) {
    return (int) number(key, fallback);
  }

  public boolean flag(String key, boolean fallback) {
    return string(key).map(Values::text).flatMap(Values::bool).orElse(fallback);
  }

  /** A truth value, or the chance of one. */
  public boolean chance(String key, boolean fallback, RandomGenerator random) {
    return random.nextDouble() < number(key, flag(key, fallback) ? 1 : 0);
  }

  public List<?> list(String key) {
    return values.get(key) instanceof List<?> list ? list : List.of();
  }

  /** A list's strings, or one string. */
  public List<String> strings(String key) {
    return string(key)
        .map(List::of)
        .orElseGet(() -> list(key).stream().flatMap(item -> text(item).stream()).toList());
  }

  /** A vector or quaternion, written as a list or as one string. */
  public List<Double> numbers(String key) {
    return Numerals.reals(String.join(" ", strings(key)), 4).numbers();
  }

  public Data data(String key) {
    return of(values.get(key));
  }

  /** With another's values laid over its own. */
  public Data plus(Data other) {
    Map<String, Object> merged = new LinkedHashMap<>(values);
    merged.putAll(other.values);
    return new Data(merged);
  }
}
