package dev.oxp.cli.galaxy.expression;

import dev.oxp.dsl.text.Glob;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The operators, with Tcl's precedence and arithmetic. */
final class Operators {
  /** The binary operators, from the lowest precedence to the highest. */
  private static final List<List<String>> LEVELS =
      Stream.of(
              "||",
              "&&",
              "|",
              "^",
              "&",
              "in ni like",
              "== != eq ne",
              "< > <= >=",
              "<< >>",
              "+ -",
              "* / %",
              "**")
          .map(level -> List.of(level.split(" ")))
          .toList();

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private Operators() {}

  /** An operator's precedence, or -1 if the token is no binary operator. */
  static int level(ExpressionToken token) {
    return IntStream.range(0, LEVELS.size())
        .filter(level -> LEVELS.get(level).contains(token.text()))
        .findFirst()
        .orElse(-1);
  }

  static Term unary(ExpressionToken operator, Term operand) {
    Term.Numeric number = operator.is("~") ? operand.whole(operator) : operand.number(operator);
    return switch (operator.text()) {
      case "!" -> Term.truth(scope -> !number.holds(scope));
      case "~" -> new Term.Numeric(true, scope -> -number.in(scope) - 1);
      case "-" -> new Term.Numeric(number.whole(), scope -> -number.in(scope));
      default -> number;
    };
  }

  static Term binary(ExpressionToken operator, Term left, Term right) {
    return switch (operator.text()) {
      case "||", "&&" -> logic(operator, left.number(operator), right.number(operator));
      case "in" -> onText(operator, left, right, Operators::occursIn);
      case "ni" -> onText(operator, left, right, (words, text) -> !occursIn(words, text));
      case "like" -> onText(operator, left, right, (text, pattern) -> Glob.matches(pattern, text));
      case "==", "eq" -> compare(operator, left, right, order -> order == 0);
      case "!=", "ne" -> compare(operator, left, right, order -> order != 0);
      case "<" -> compare(operator, left, right, order -> order < 0);
      case ">" -> compare(operator, left, right, order -> order > 0);
      case "<=" -> compare(operator, left, right, order -> order <= 0);
      case ">=" -> compare(operator, left, right, order -> order >= 0);
      case "|" -> onWholes(operator, left, right, (a, b) -> (double) ((long) a | (long) b));
      case "^" -> onWholes(operator, left, right, (a, b) -> (double) ((long) a ^ (long) b));
      case "&" -> onWholes(operator, left, right, (a, b) -> (double) ((long) a & (long) b));
      case "<<" -> onWholes(operator, left, right, (a, b) -> a * Math.pow(2, b));
      case ">>" -> onWholes(operator, left, right, (a, b) -> a / Math.pow(2, b));
      case "%" -> onWholes(operator, left, right, (a, b) -> a - b * Math.floor(a / b));
      case "+" -> arithmetic(operator, left, right, (a, b) -> a + b);
      case "-" -> arithmetic(operator, left, right, (a, b) -> a - b);
      case "*" -> arithmetic(operator, left, right, (a, b) -> a * b);
      case "/" -> arithmetic(operator, left, right, (a, b) -> a / b);
      case "**" -> arithmetic(operator, left, right, Math::pow);
      default -> throw new IllegalArgumentException(operator.text());
    };
  }

  static Term choice(ExpressionToken mark, Term condition, Term yes, Term no) {
    Term.Numeric test = condition.number(mark);
    if (yes instanceof Term.Numeric a && no instanceof Term.Numeric b) {
      return new Term.Numeric(
          a.whole() && b.whole(), scope -> (test.holds(scope) ? a : b).in(scope));
    }
    Term.Text a = yes.text(mark);
    Term.Text b = no.text(mark);
    return new Term.Text(scope -> (test.holds(scope) ? a : b).in(scope));
  }

  static Term.Numeric arithmetic(
      ExpressionToken operator, Term left, Term right, DoubleBinaryOperator sum) {
    Term.Numeric a = left.number(operator);
    Term.Numeric b = right.number(operator);
    return Term.checked(
        operator, a.whole() && b.whole(), scope -> sum.applyAsDouble(a.in(scope), b.in(scope)));
  }

  private static Term onWholes(
      ExpressionToken operator, Term left, Term right, DoubleBinaryOperator sum) {
    return arithmetic(operator, left.whole(operator), right.whole(operator), sum);
  }

  private static Term logic(ExpressionToken operator, Term.Numeric a, Term.Numeric b) {
    Predicate<Term.Scope> first = a::holds;
    return Term.truth(operator.is("||") ? first.or(b::holds) : first.and(b::holds));
  }

  private static Term compare(
      ExpressionToken operator, Term left, Term right, IntPredicate accepts) {
    if (left instanceof Term.Numeric a && right instanceof Term.Numeric b) {
      return Term.truth(scope -> accepts.test((int) Math.signum(a.in(scope) - b.in(scope))));
    }
    return onText(operator, left, right, (a, b) -> accepts.test(a.compareTo(b)));
  }

  private static Term onText(
      ExpressionToken operator, Term left, Term right, BiPredicate<String, String> test) {
    Term.Text a = left.text(operator);
    Term.Text b = right.text(operator);
    return Term.truth(scope -> test.test(a.in(scope), b.in(scope)));
  }

  /** Whether the text has these whole words, in order. Case and punctuation do not matter. */
  private static boolean occursIn(String words, String text) {
    return spaced(text).contains(spaced(words));
  }

  private static String spaced(String text) {
    return BETWEEN_WORDS.matcher(" " + text.toLowerCase(Locale.ROOT) + " ").replaceAll(" ");
  }
}
