package dev.oxp.dsl.glsl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Works out the expression of an {@code #if}, once its macros are replaced. */
final class PreprocessorCondition {
  /** The operators, from the lowest precedence to the highest. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("|"),
          List.of("&"),
          List.of("==", "!="),
          List.of("<", ">", "<=", ">="),
          List.of("+", "-"),
          List.of("*"));

  private static final int LONGEST = 200;

  private final Deque<String> rest;

  private PreprocessorCondition(List<ShaderToken> expression) {
    rest = new ArrayDeque<>(expression.stream().map(ShaderToken::text).toList());
  }

  static boolean holds(List<ShaderToken> expression) throws UndecidableException {
    if (expression.size() > LONGEST) {
      throw new UndecidableException();
    }
    PreprocessorCondition condition = new PreprocessorCondition(expression);
    long value = condition.binary(0);
    if (!condition.rest.isEmpty()) {
      throw new UndecidableException();
    }
    return value != 0;
  }

  private long binary(int level) throws UndecidableException {
    if (level == LEVELS.size()) {
      return operand();
    }
    long value = binary(level + 1);
    while (!rest.isEmpty() && LEVELS.get(level).contains(rest.peek())) {
      value = apply(value, rest.pop(), binary(level + 1));
    }
    return value;
  }

  private static long apply(long left, String operator, long right) {
    return switch (operator) {
      case "||" -> truth(left != 0 || right != 0);
      case "&&" -> truth(left != 0 && right != 0);
      case "|" -> left | right;
      case "&" -> left & right;
      case "==" -> truth(left == right);
      case "!=" -> truth(left != right);
      case "<" -> truth(left < right);
      case ">" -> truth(left > right);
      case "<=" -> truth(left <= right);
      case ">=" -> truth(left >= right);
      case "+" -> left + right;
      case "-" -> left - right;
      default -> left * right;
    };
  }

  private long operand() throws UndecidableException {
    String first = rest.isEmpty() ? "" : rest.pop();
    if (first.equals("!")) {
      return truth(operand() == 0);
    } else if (first.equals("-")) {
      return -operand();
    } else if (first.equals("(")) {
      long value = binary(0);
      if (")".equals(rest.poll())) {
        return value;
      }
    } else if (first.matches("0|[1-9]\\d{0,9}")) {
      return Long.parseLong(first);
    } else if (first.matches("[A-Za-z_]\\w*")) {
      return 0;
    }
    throw new UndecidableException();
  }

  private static long truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
