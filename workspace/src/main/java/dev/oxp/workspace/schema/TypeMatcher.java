package dev.oxp.workspace.schema;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import java.util.List;
import java.util.Optional;

/** Whether a value can be of a type, and which of several types it was meant as. */
public final class TypeMatcher {
  private TypeMatcher() {}

  /** The alternative that the value's outward form suits best; empty if it suits none. */
  public static Optional<Type> choose(Value value, Type type, Key key) {
    if (!(type instanceof Type.Either either)) {
      return suits(value, type) ? Optional.of(type) : Optional.empty();
    }
    List<Type> suitable = either.alternatives().stream().filter(t -> suits(value, t)).toList();
    if (suitable.contains(SimpleType.ENUM)
        && key.choices().admits(Values.string(value).orElse(""))) {
      return Optional.of(SimpleType.ENUM);
    }
    if (suitable.contains(SimpleType.STRING) && !isOneNumber(value)) {
      return Optional.of(SimpleType.STRING);
    }
    boolean bareNumbers = Values.items(value).stream().allMatch(TypeMatcher::isOneNumber);
    if (value instanceof Array && !bareNumbers) {
      return suitable.stream().reduce((first, last) -> last);
    }
    // A count can take the place of yes or no, as in has_escape_pod = 3.
    boolean isCount = Values.number(value).orElse(0.0) > 1 && suitable.contains(SimpleType.NUMBER);
    return isCount
        ? Optional.of(SimpleType.NUMBER)
        : suitable.stream()
            .filter(t -> t != SimpleType.ENUM)
            .findFirst()
            .or(() -> suitable.stream().findFirst());
  }

  public static boolean isOneNumber(Value value) {
    return Values.string(value).filter(text -> Numerals.reals(text, 1).isExactly(1)).isPresent();
  }

  private static boolean suits(Value value, Type type) {
    boolean scalar = Values.string(value).isPresent();
    if (type instanceof SimpleType form) {
      return switch (form) {
        case ANY -> true;
        case BOOLEAN, CHANCE -> Values.bool(value).isPresent();
        case INTEGER, NUMBER -> Values.number(value).isPresent();
        case VECTOR, QUATERNION, COLOR ->
            scalar || value instanceof Array || value instanceof Dictionary;
        case LEGACY_SCRIPT, LEGACY_CONDITIONS -> value instanceof Array;
        case SUBENTITY_LINE -> value instanceof Text;
        default -> scalar;
      };
    }
    if (type instanceof Type.Name) {
      return scalar;
    }
    return (type instanceof Type.ListOf || type instanceof Type.Row)
        ? value instanceof Array
        : value instanceof Dictionary;
  }
}
