package dev.oxp.cli.galaxy;

import dev.oxp.cli.galaxy.expression.ExpressionException;
import dev.oxp.cli.galaxy.expression.ExpressionParser;
import dev.oxp.galaxy.StarSystem;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Parses an expression into a test of systems. A fault in it ends the command with a message. */
final class SystemFilters {
  private SystemFilters() {}

  static Predicate<StarSystem> onSystem(String text) {
    BiPredicate<StarSystem, StarSystem> test = compile(text, false);
    return system -> test.test(system, system);
  }

  static BiPredicate<StarSystem, StarSystem> onPair(String text) {
    return compile(text, true);
  }

  private static BiPredicate<StarSystem, StarSystem> compile(String text, boolean paired) {
    try {
      BiPredicate<StarSystem, StarSystem> test = ExpressionParser.parse(text, paired);
      return (a, b) -> {
        try {
          return test.test(a, b);
        } catch (ExpressionException fault) {
          throw refusal("the expression fails for " + b.name(), text, fault);
        }
      };
    } catch (ExpressionException fault) {
      throw refusal("bad expression", text, fault);
    }
  }

  private static GalaxyCommandException refusal(
      String what, String text, ExpressionException fault) {
    return new GalaxyCommandException(
        "%s: %s%n  %s%n  %s^"
            .formatted(
                what, fault.getMessage(), text.replaceAll("\\s", " "), " ".repeat(fault.offset())));
  }
}
