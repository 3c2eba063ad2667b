package dev.oxp.dsl.model;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a value as the game's {@code oo_stringForKey:} and similar methods do. */
public final class Values {
  private static final Set<String> YES = Set.of("yes", "true", "on");
  private static final Set<String> NO = Set.of("no", "false", "off");

  private Values() {}

  public static Text text(String value) {
    Text text = PlistFactory.eINSTANCE.createText();
    text.setValue(value);
    return text;
  }

  /** A string, or a typed number spelt as one. */
  public static Optional<String> string(Value value) {
    if (value instanceof Text text) {
      return Optional.of(text.getValue());
    } else if (value instanceof IntegerValue integer) {
      return Optional.of(Long.toString(integer.getValue()));
    } else if (value instanceof RealValue real) {
      return Optional.of(Numerals.format(real.getValue()));
    } else if (value instanceof BooleanValue bool) {
      return Optional.of(bool.isValue() ? "1" : "0");
    }
    return Optional.empty();
  }

  /** A typed number, or the number that a string starts with. */
  public static Optional<Double> number(Value value) {
    List<Double> numbers = Numerals.reals(string(value).orElse(""), 1).numbers();
    return numbers.isEmpty() ? Optional.empty() : Optional.of(numbers.get(0));
  }

  public static Optional<Boolean> bool(Value value) {
    String word = string(value).orElse("").toLowerCase(Locale.ROOT);
    if (YES.contains(word) || NO.contains(word)) {
      return Optional.of(YES.contains(word));
    }
    return number(value).map(number -> number != 0);
  }

  /** An array's items; none for any other value. */
  public static List<Value> items(Value value) {
    return value instanceof Array array ? array.getItems() : List.of();
  }

  /** All the keys and values in a value that are neither list nor dictionary. */
  public static Stream<Value> scalars(Value value) {
    if (value instanceof Dictionary dictionary) {
      return dictionary.getEntries().stream()
          .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
          .flatMap(Values::scalars);
    }
    return value instanceof Array list
        ? list.getItems().stream().flatMap(Values::scalars)
        : Stream.of(value);
  }

  /** The key of the list that a value is an item of. */
  public static Optional<String> listOf(Value item) {
    return item.eContainer() instanceof Array list && list.eContainer() instanceof Entry entry
        ? Optional.of(entry.name())
        : Optional.empty();
  }

  public static Optional<Dictionary> dictionary(Value value) {
    return value instanceof Dictionary dictionary ? Optional.of(dictionary) : Optional.empty();
  }

  /** What to call the value in a message: "a list", or a short string itself. */
  public static String describe(Value value) {
    if (value instanceof Dictionary) {
      return "a dictionary";
    } else if (value instanceof Array) {
      return "a list";
    } else if (value instanceof DataValue) {
      return "data";
    } else if (value instanceof BooleanValue bool) {
      return Wording.code(String.valueOf(bool.isValue()));
    }
    return string(value)
        .map(text -> text.isEmpty() ? "empty" : Wording.code(text))
        .orElse("a date");
  }
}
