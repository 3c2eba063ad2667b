package dev.oxp.cli.galaxy.expression;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The mathematical functions that an expression can call. */
final class Functions {
  private Functions() {}

  static Term call(ExpressionToken name, List<Term> arguments) {
    boolean whole =
        arguments.stream().allMatch(term -> term instanceof Term.Numeric number && number.whole());
    return switch (name.text()) {
      case "abs" -> ofOne(name, arguments, whole, Math::abs);
      case "int" -> ofOne(name, arguments, true, x -> x < 0 ? Math.ceil(x) : x);
      case "round" ->
          ofOne(name, arguments, true, x -> Math.copySign(Math.floor(Math.abs(x) + 0.5), x));
      case "double" -> ofOne(name, arguments, false, x -> x);
      case "floor" -> ofOne(name, arguments, false, Math::floor);
      case "ceil" -> ofOne(name, arguments, false, Math::ceil);
      case "sqrt" -> ofOne(name, arguments, false, Math::sqrt);
      case "exp" -> ofOne(name, arguments, false, Math::exp);
      case "log" -> ofOne(name, arguments, false, Math::log);
      case "pow" -> ofTwo(name, arguments, Math::pow);
      case "hypot" -> ofTwo(name, arguments, Math::hypot);
      case "min" -> ofMany(name, arguments, Math::min);
      case "max" -> ofMany(name, arguments, Math::max);
      default ->
          throw name.fault(
              "there is no function `"
                  + name.text()
                  + "`. There are abs, int, round, double, floor, ceil, sqrt, exp, log, pow, hypot,"
                  + " min and max.");
    };
  }

  private static Term ofOne(
      ExpressionToken name, List<Term> arguments, boolean whole, DoubleUnaryOperator function) {
    if (arguments.size() != 1) {
      throw name.fault("`" + name.text() + "` takes one number.");
    }
    Term.Numeric x = arguments.get(0).number(name);
    return Term.checked(name, whole, scope -> function.applyAsDouble(x.in(scope)));
  }

  private static Term ofTwo(
      ExpressionToken name, List<Term> arguments, DoubleBinaryOperator function) {
    if (arguments.size() != 2) {
      throw name.fault("`" + name.text() + "` takes two numbers.");
    }
    Term real = new Term.Numeric(false, arguments.get(0).number(name).value());
    return Operators.arithmetic(name, real, arguments.get(1), function);
  }

  private static Term ofMany(
      ExpressionToken name, List<Term> arguments, DoubleBinaryOperator function) {
    return arguments.stream()
        .map(term -> term.number(name))
        .reduce((a, b) -> Operators.arithmetic(name, a, b, function))
        .orElseThrow();
  }
}
