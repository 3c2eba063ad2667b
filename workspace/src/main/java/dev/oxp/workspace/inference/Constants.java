package dev.oxp.workspace.inference;

import com.google.common.base.Ascii;
import dev.oxp.workspace.scripts.Ast;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.KeywordLiteral;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.UnaryExpression;

/**
 * The values of expressions, as far as the scripts' text makes them plain. Nothing is run. A value
 * is a string, a double, a boolean, or whatever the extension makes.
 */
public final class Constants {
  private static final int DEEPEST = 150;

  /** Variables that each name the last twice would otherwise double the work at every step. */
  private static final int MOST_STEPS = 5000;

  private static final int LONGEST_TEXT = 100_000;

  private final ScriptModel model;
  private final Function<AstNode, Optional<?>> extension;
  private int depth;
  private int steps;

  /** The extension is asked about each expression that is not a literal or plain arithmetic. */
  public Constants(ScriptModel model, Function<AstNode, Optional<?>> extension) {
    this.model = model;
    this.extension = extension;
  }

  public Optional<Object> value(AstNode expression) {
    steps = depth == 0 ? 0 : steps + 1;
    if (depth >= DEEPEST || steps >= MOST_STEPS) {
      return Optional.empty();
    }
    depth++;
    Optional<Object> value = evaluate(origin(expression));
    depth--;
    return value;
  }

  public <T> Optional<T> value(AstNode expression, Class<T> type) {
    return value(expression).filter(type::isInstance).map(type::cast);
  }

  public Optional<Double> number(AstNode expression) {
    return value(expression, Double.class).filter(Double::isFinite);
  }

  public Optional<String> string(AstNode expression) {
    return value(expression, String.class);
  }

  private Optional<Object> evaluate(AstNode node) {
    int operator = node.getType();
    if (node instanceof StringLiteral
        || node instanceof NumberLiteral
        || node instanceof KeywordLiteral) {
      return model.type(node).constant();
    } else if (node instanceof UnaryExpression sign
        && (operator == Token.NEG || operator == Token.POS)) {
      return number(sign.getOperand()).map(size -> operator == Token.NEG ? -size : size);
    } else if (node instanceof InfixExpression sum
        && Set.of(Token.ADD, Token.SUB, Token.MUL, Token.DIV).contains(operator)) {
      return value(sum.getLeft())
          .flatMap(left -> value(sum.getRight()).flatMap(right -> combine(operator, left, right)));
    }
    return extension.apply(node).map(Object.class::cast);
  }

  private static Optional<Object> combine(int operator, Object left, Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      return Optional.of(
          switch (operator) {
            case Token.ADD -> a + b;
            case Token.SUB -> a - b;
            case Token.MUL -> a * b;
            default -> a / b;
          });
    }
    return operator == Token.ADD
        ? text(left)
            .flatMap(a -> text(right).map(a::concat))
            .filter(text -> text.length() <= LONGEST_TEXT)
            .map(Object.class::cast)
        : Optional.empty();
  }

  /** A string, a number or a boolean as JavaScript writes it. */
  public static Optional<String> text(Object value) {
    return value instanceof String || value instanceof Double || value instanceof Boolean
        ? Optional.of(org.mozilla.javascript.ScriptRuntime.toString(value))
        : Optional.empty();
  }

  /** The expression that a value is from, unless it has been changed in place since. */
  public AstNode origin(AstNode expression) {
    AstNode definition = model.definition(expression);
    return model.isChangedInPlace(definition) ? Ast.bare(expression) : definition;
  }

  /**
   * The fields of an object that is written out, each with its value. One that is set in several
   * places has the last of them, which has no plain value.
   */
  public Optional<Map<String, AstNode>> fields(AstNode expression) {
    if (!(model.definition(expression) instanceof ObjectLiteral literal)) {
      return Optional.empty();
    }
    Map<String, AstNode> fields = new LinkedHashMap<>();
    Ast.properties(literal).forEach((name, property) -> fields.put(name, property.getValue()));
    ObjectShape shape = model.type(literal).only(ObjectShape.class).orElse(null);
    if (shape == null || !shape.items().isEmpty()) {
      return Optional.empty();
    }
    for (String name : shape.names().toList()) {
      shape
          .settings(name)
          .map(setting -> setting.label().getParent())
          .filter(place -> !(place instanceof ObjectProperty))
          .forEach(place -> fields.put(name, place));
    }
    return Optional.of(fields);
  }

  /** An expression as written, cut to fit in a sentence. */
  public String written(AstNode node) {
    return Ascii.truncate(
        model.scriptOf(node).source().text(Ast.span(node)).replaceAll("[\\s`]+", " "), 70, "…");
  }
}
