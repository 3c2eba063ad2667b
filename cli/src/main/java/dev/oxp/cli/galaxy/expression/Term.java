package dev.oxp.cli.galaxy.expression;

import dev.oxp.galaxy.StarSystem;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A part of an expression, ready to be worked out. Its type is known before any system is. */
sealed interface Term {
  /** The system under test, and planet A of a pair. */
  record Scope(StarSystem a, StarSystem system) {}

  /** Whole numbers divide as whole numbers, as in Tcl. */
  record Numeric(boolean whole, ToDoubleFunction<Scope> value) implements Term {
    double in(Scope scope) {
      return value.applyAsDouble(scope);
    }

    boolean holds(Scope scope) {
      return in(scope) != 0;
    }
  }

  record Text(Function<Scope, String> value) implements Term {
    String in(Scope scope) {
      return value.apply(scope);
    }
  }

  static Numeric truth(Predicate<Scope> test) {
    return new Numeric(true, scope -> test.test(scope) ? 1 : 0);
  }

  /** Makes an infinite or undefined result an error, so that it never passes for "false". */
  static Numeric checked(ExpressionToken where, boolean whole, ToDoubleFunction<Scope> value) {
    return new Numeric(
        whole,
        scope -> {
          double result = value.applyAsDouble(scope);
          if (!Double.isFinite(result)) {
            throw where.fault(
                "`" + where.text() + "` divides by zero, or its result is out of range.");
          }
          return whole ? Math.floor(result) : result;
        });
  }

  default Numeric number(ExpressionToken user) {
    if (this instanceof Numeric number) {
      return number;
    }
    throw user.fault("`" + user.text() + "` needs a number here, not text.");
  }

  default Numeric whole(ExpressionToken user) {
    if (!number(user).whole()) {
      throw user.fault("`" + user.text() + "` needs whole numbers.");
    }
    return number(user);
  }

  default Text text(ExpressionToken user) {
    if (this instanceof Text text) {
      return text;
    }
    throw user.fault(
        "`"
            + user.text()
            + "` has a number where it needs text. Only name, inhabitants and description are"
            + " text.");
  }
}
