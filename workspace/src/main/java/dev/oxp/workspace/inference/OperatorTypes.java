package dev.oxp.workspace.inference;

import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.inference.Alternative.Prefixed;
import dev.oxp.workspace.inference.InferredType.Confidence;
import java.util.function.Predicate;
import org.mozilla.javascript.Token;

/** The type of a binary operation, from those of its sides. */
final class OperatorTypes {
  private static final InferredType STRING_OR_NUMBER = InferredType.STRING.or(InferredType.NUMBER);
  private static final int LONGEST_NAME = 200;

  private OperatorTypes() {}

  static InferredType of(int operator, InferredType left, InferredType right) {
    return switch (operator) {
      case Token.ADD, Token.ASSIGN_ADD -> sum(left, right);
      case Token.COMMA -> right;
      case Token.EQ,
          Token.NE,
          Token.SHEQ,
          Token.SHNE,
          Token.LT,
          Token.LE,
          Token.GT,
          Token.GE,
          Token.IN,
          Token.INSTANCEOF ->
          InferredType.BOOLEAN;
      default -> InferredType.NUMBER;
    };
  }

  private static InferredType sum(InferredType left, InferredType right) {
    if (left.isEmpty() || right.isEmpty()) {
      return InferredType.NOTHING;
    }
    Confidence confidence = left.or(right).confidence();
    String start =
        left.constant().orElse(null) instanceof String text
            ? text
            : left.only(Prefixed.class).map(Prefixed::prefix).orElse("");
    if (!start.isEmpty() && start.length() < LONGEST_NAME) {
      boolean isWhole =
          left.constant().isPresent()
              && confidence == Confidence.SURE
              && right.constant().orElse(null) instanceof String;
      return InferredType.of(
          isWhole
              ? new Literal(start + right.constant().orElseThrow(), null)
              : new Prefixed(start));
    } else if (left.is("string") || right.is("string")) {
      return InferredType.STRING;
    }
    Predicate<InferredType> isNumeric =
        type -> type.isOnlyAbsent() || type.is("number") || type.is("boolean");
    return (isNumeric.test(left) && isNumeric.test(right) ? InferredType.NUMBER : STRING_OR_NUMBER)
        .atMost(confidence == Confidence.SURE ? confidence : Confidence.LIKELY);
  }
}
