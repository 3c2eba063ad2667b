package dev.oxp.workspace.commander;

import com.google.gson.JsonPrimitive;
import dev.oxp.galaxy.commander.Commander;
import dev.oxp.galaxy.commander.Field;
import dev.oxp.workspace.systems.InvalidInputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;

/**
 * An attribute that is a number. Its limits and names are in stored units.
 *
 * @param step what one stored unit is shown as
 * @param offset what is added to the stored number before it is shown
 * @param banded whether a name stands for every value up to the next name
 */
record NumberAttribute(
    String name,
    ToLongFunction<Commander> read,
    BiFunction<Commander, Long, Commander> write,
    long min,
    long max,
    BigDecimal step,
    int offset,
    NavigableMap<Long, String> names,
    boolean banded)
    implements CommanderAttribute {

  static NumberAttribute of(String name, Field field) {
    return of(
        name,
        commander -> commander.get(field),
        (commander, value) -> commander.with(field, value),
        field.max());
  }

  static NumberAttribute of(
      String name,
      ToLongFunction<Commander> read,
      BiFunction<Commander, Long, Commander> write,
      long max) {
    return new NumberAttribute(
        name, read, write, 0, max, BigDecimal.ONE, 0, new TreeMap<>(), false);
  }

  NumberAttribute inStepsOf(String size) {
    return new NumberAttribute(
        name, read, write, min, max, new BigDecimal(size), offset, names, banded);
  }

  /** A copy that adds an offset for display. The limits include the offset. */
  NumberAttribute shifted(int by, long least, long most) {
    return new NumberAttribute(name, read, write, least - by, most - by, step, by, names, banded);
  }

  NumberAttribute named(Map<Long, String> values, boolean bands) {
    return new NumberAttribute(
        name, read, write, min, max, step, offset, new TreeMap<>(values), bands);
  }

  @Override
  public JsonPrimitive get(Commander commander) {
    return new JsonPrimitive(shown(read.applyAsLong(commander)));
  }

  @Override
  public String note(Commander commander) {
    long stored = read.applyAsLong(commander);
    return names.getOrDefault(banded ? names.floorKey(stored) : Long.valueOf(stored), "");
  }

  @Override
  public List<String> words() {
    return List.copyOf(names.values());
  }

  @Override
  public Commander set(Commander commander, String value) {
    Optional<Long> stored =
        names.keySet().stream()
            .filter(key -> value.equalsIgnoreCase(names.get(key)))
            .findFirst()
            .or(() -> parse(value));
    return write.apply(
        commander,
        stored.orElseThrow(
            () ->
                new InvalidInputException(
                    "%s must be from %s to %s in steps of %s%s, not `%s`."
                        .formatted(
                            name,
                            shown(min),
                            shown(max),
                            step,
                            names.isEmpty()
                                ? ""
                                : ", or one of " + String.join(", ", names.values()),
                            value))));
  }

  private Optional<Long> parse(String value) {
    boolean hex = value.matches("0x\\p{XDigit}{1,8}");
    if (!hex && !value.matches("\\d{1,12}(\\.\\d{1,12})?")) {
      return Optional.empty();
    }
    BigDecimal[] steps =
        (hex ? BigDecimal.valueOf(Long.decode(value)) : new BigDecimal(value))
            .divideAndRemainder(step);
    return Optional.of(steps[0].longValue() - offset)
        .filter(stored -> steps[1].signum() == 0 && stored >= min && stored <= max);
  }

  private BigDecimal shown(long stored) {
    return step.multiply(BigDecimal.valueOf(stored + offset));
  }
}
