package dev.oxp.preview.world;

import com.google.common.base.Ascii;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.UnaryExpression;

/**
 * The values of a script's expressions, as far as its text makes them plain. Nothing is run. A
 * value is a string, a double, a boolean, or whatever the extension makes.
 */
public final class Constants {
  private static final int DEEPEST = 150;

  /** Variables that each name the last twice would otherwise double the work at every step. */
  private static final int MOST_STEPS = 5000;

  private static final int LONGEST_TEXT = 100_000;

  private final Script script;
  private final BiFunction<Constants, AstNode, Optional<Object>> extension;
  private int depth;
  private int steps;

  /** The extension is asked about each expression that is not a literal or plain arithmetic. */
  public Constants(Script script, BiFunction<Constants, AstNode, Optional<Object>> extension) {
    this.script = script;
    this.extension = extension;
  }

  public Optional<Object> value(AstNode expression) {
    if (depth >= DEEPEST || steps++ >= MOST_STEPS) {
      return Optional.empty();
    }
    depth++;
    Optional<Object> value = evaluate(expression);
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

  private Optional<Object> evaluate(AstNode expression) {
    AstNode node = origin(expression);
    if (node instanceof StringLiteral string) {
      return Optional.of(string.getValue());
    } else if (node instanceof NumberLiteral number) {
      return Optional.of(number.getNumber());
    } else if (node.getType() == Token.TRUE || node.getType() == Token.FALSE) {
      return Optional.of(node.getType() == Token.TRUE);
    } else if (node instanceof UnaryExpression sign
        && (node.getType() == Token.NEG || node.getType() == Token.POS)) {
      return number(sign.getOperand()).map(size -> node.getType() == Token.NEG ? -size : size);
    } else if (node instanceof InfixExpression sum
        && Set.of(Token.ADD, Token.SUB, Token.MUL, Token.DIV).contains(node.getType())) {
      return value(sum.getLeft())
          .flatMap(
              left -> value(sum.getRight()).flatMap(right -> combine(node.getType(), left, right)));
    }
    return extension.apply(this, node);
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
        ? GameData.toText(left)
            .flatMap(a -> GameData.toText(right).map(a::concat))
            .filter(text -> text.length() <= LONGEST_TEXT)
            .map(Object.class::cast)
        : Optional.empty();
  }

  /** What a variable or a member of {@code this} is set to, if that is done once and for all. */
  public AstNode origin(AstNode expression) {
    AstNode node = Ast.bare(expression);
    for (int hops = 0; hops < DEEPEST && !isChangedInPlace(node); hops++) {
      Optional<AstNode> only = onlyValue(node);
      if (only.isEmpty() || only.get().equals(node)) {
        break;
      }
      node = only.get();
    }
    return node;
  }

  /**
   * The fields of an object that is written out. One that the script sets later has the place where
   * it does so, which has no plain value.
   */
  public Optional<Map<String, AstNode>> fields(AstNode expression) {
    AstNode node = origin(expression);
    if (!(onlyValue(node).orElse(node) instanceof ObjectLiteral literal)) {
      return Optional.empty();
    }
    Map<String, AstNode> fields = new LinkedHashMap<>();
    Ast.properties(literal).forEach((name, property) -> fields.put(name, property.getValue()));
    for (AstNode change : changes(node).toList()) {
      Optional<Access> field = Access.of(change);
      if (field.isEmpty()) {
        return Optional.empty();
      }
      fields.put(field.get().name(), change);
    }
    return Optional.of(fields);
  }

  private Optional<AstNode> onlyValue(AstNode node) {
    List<AstNode> values =
        script
            .scopes()
            .variable(node)
            .map(variable -> variable.parameterIndex() < 0 ? variable.values() : List.<AstNode>of())
            .orElseGet(
                () ->
                    mentions(node)
                        .filter(Constants::isChanged)
                        .map(
                            use ->
                                Ast.assigned(use).filter(unused -> isOwnMember(use)).orElse(node))
                        .toList());
    return values.size() == 1 ? Optional.of(Ast.bare(values.get(0))) : Optional.empty();
  }

  public boolean isChangedInPlace(AstNode node) {
    return changes(node).findAny().isPresent();
  }

  /** Each place where a part of it is given a value, as in {@code position.z += 10}. */
  private Stream<AstNode> changes(AstNode node) {
    return mentions(node)
        .filter(use -> Use.of(use) == Use.DEREFERENCE)
        .map(use -> Ast.outer(use).getParent())
        .filter(Constants::isChanged);
  }

  private static boolean isOwnMember(AstNode node) {
    return node instanceof PropertyGet get && Ast.isThis(get.getTarget());
  }

  /** A member of anything counts, since a script has other names for itself than {@code this}. */
  private Stream<? extends AstNode> mentions(AstNode node) {
    return node instanceof PropertyGet get && isOwnMember(get)
        ? script.accesses(get.getProperty().getIdentifier()).stream().map(Access::node)
        : script.scopes().variable(node).stream().flatMap(variable -> variable.uses().stream());
  }

  private static boolean isChanged(AstNode node) {
    return Set.of(Use.WRITE, Use.UPDATE, Use.DELETE).contains(Use.of(node));
  }

  /** An expression as written, cut to fit in a sentence. */
  public String written(AstNode node) {
    return Ascii.truncate(script.source().text(Ast.span(node)).replaceAll("[\\s`]+", " "), 70, "…");
  }

  /** The name of the function or method that a call calls, or an empty string. */
  public static String callee(FunctionCall call) {
    return call.getTarget() instanceof PropertyGet get
        ? get.getProperty().getIdentifier()
        : call.getTarget() instanceof Name name ? name.getIdentifier() : "";
  }

  /** Whether it calls a method of one of the game's globals, under that name or another. */
  public boolean isOn(String global, FunctionCall call) {
    return call.getTarget() instanceof PropertyGet get
        && origin(get.getTarget()) instanceof Name name
        && name.getIdentifier().equals(global);
  }
}
