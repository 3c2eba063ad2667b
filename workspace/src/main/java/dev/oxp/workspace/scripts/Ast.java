package dev.oxp.workspace.scripts;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.DestructuringForm;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.KeywordLiteral;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NewExpression;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.ParenthesizedExpression;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.UnaryExpression;
import org.mozilla.javascript.ast.VariableInitializer;

/** Small questions about Rhino's syntax tree. */
public final class Ast {
  private Ast() {}

  public static Span span(AstNode node) {
    int start = node.getAbsolutePosition();
    // Rhino counts the character after a keyword as part of it.
    int length = node instanceof KeywordLiteral ? node.toSource().length() : node.getLength();
    return new Span(start, start + length);
  }

  /** The expression inside any brackets. */
  public static AstNode bare(AstNode node) {
    AstNode inner = node;
    while (inner instanceof ParenthesizedExpression brackets) {
      inner = brackets.getExpression();
    }
    return inner;
  }

  /** The expression with any brackets round it, whose parent says what it is used for. */
  public static AstNode outer(AstNode node) {
    return node.getParent() instanceof ParenthesizedExpression brackets ? outer(brackets) : node;
  }

  /** The function that a node is in, or the script's top level. */
  public static ScriptNode owner(AstNode node) {
    AstNode above = node.getParent();
    while (!(above instanceof ScriptNode)) {
      above = above.getParent();
    }
    return (ScriptNode) above;
  }

  /**
   * The call that runs a function on the spot: {@code (function () {})()}, or with {@code .call}.
   */
  public static Optional<FunctionCall> immediateCall(ScriptNode function) {
    AstNode callee = outer(function);
    if (callee.getParent() instanceof PropertyGet get
        && (spells(get.getProperty(), "call") || spells(get.getProperty(), "apply"))) {
      callee = get;
    }
    return callee.getParent() instanceof FunctionCall call
            && !(call instanceof NewExpression)
            && call.getTarget().equals(callee)
        ? Optional.of(call)
        : Optional.empty();
  }

  /** What a parameter of such a function is given. */
  public static Optional<AstNode> immediateArgument(ScriptNode function, int index) {
    return immediateCall(function)
        .filter(
            call ->
                !(call.getTarget() instanceof PropertyGet get
                    && get.getProperty().getIdentifier().equals("apply")))
        .flatMap(
            call ->
                call.getArguments().stream()
                    .skip(index + (call.getTarget() instanceof PropertyGet ? 1L : 0L))
                    .findFirst());
  }

  /** Whether a node runs as the script is loaded: many scripts wrap themselves in a function. */
  public static boolean runsAtLoad(AstNode node) {
    ScriptNode owner = owner(node);
    return owner instanceof AstRoot || immediateCall(owner).filter(Ast::runsAtLoad).isPresent();
  }

  /** Whether a literal takes a value apart, as on the left of {@code [a, {b}] = c}. */
  static boolean isPattern(AstNode node) {
    return (node instanceof ArrayLiteral || node instanceof ObjectLiteral)
        ? ((DestructuringForm) node).isDestructuring() || isPattern(node.getParent())
        : node instanceof ObjectProperty && isPattern(node.getParent());
  }

  /** Whether an expression is a name, or a chain of them with dots between, as written here. */
  public static boolean spells(AstNode node, String path) {
    int dot = path.lastIndexOf('.');
    return dot < 0
        ? node instanceof Name name && name.getIdentifier().equals(path)
        : node instanceof PropertyGet get
            && spells(get.getProperty(), path.substring(dot + 1))
            && spells(get.getTarget(), path.substring(0, dot));
  }

  /** Whether a node spells a member's name itself, and is not a variable that holds the name. */
  public static boolean isLabel(AstNode node, String name) {
    return node instanceof StringLiteral string
        ? string.getValue().equals(name)
        : spells(node, name) && !(node.getParent() instanceof ElementGet);
  }

  /** The name of the function or method that a call calls, or an empty string. */
  public static String callee(FunctionCall call) {
    return Access.of(call.getTarget())
        .map(Access::name)
        .orElse(call.getTarget() instanceof Name name ? name.getIdentifier() : "");
  }

  public static boolean isPrototype(AstNode node) {
    return bare(node) instanceof PropertyGet get && spells(get.getProperty(), "prototype");
  }

  public static boolean isThis(AstNode node) {
    return bare(node).getType() == Token.THIS;
  }

  public static boolean isNothing(AstNode node) {
    AstNode value = bare(node);
    return value.getType() == Token.NULL
        || value.getType() == Token.UNDEFINED
        || spells(value, "undefined");
  }

  public static Optional<Double> number(AstNode node) {
    AstNode value = bare(node);
    if (value instanceof UnaryExpression negated && negated.getType() == Token.NEG) {
      return number(negated.getOperand()).map(number -> -number);
    }
    return value instanceof NumberLiteral literal
        ? Optional.of(literal.getNumber())
        : Optional.empty();
  }

  /** The value given to a variable or property, if this node is the left side of a plain `=`. */
  public static Optional<AstNode> assigned(AstNode node) {
    AstNode target = outer(node);
    if (target.getParent() instanceof Assignment assignment
        && assignment.getType() == Token.ASSIGN
        && assignment.getLeft().equals(target)) {
      return Optional.of(assignment.getRight());
    }
    return target.getParent() instanceof VariableInitializer variable
            && variable.getTarget().equals(target)
        ? Optional.ofNullable(variable.getInitializer())
        : Optional.empty();
  }

  /** The other side, if this node is one side of a test for equality. */
  public static Optional<AstNode> comparedWith(AstNode node) {
    AstNode side = outer(node);
    return side.getParent() instanceof InfixExpression test
            && Set.of(Token.EQ, Token.NE, Token.SHEQ, Token.SHNE).contains(test.getOperator())
        ? Optional.of(bare(test.getLeft().equals(side) ? test.getRight() : test.getLeft()))
        : Optional.empty();
  }

  /** The call that this node is an argument of. */
  public static Optional<FunctionCall> callWith(AstNode node) {
    AstNode argument = outer(node);
    return argument.getParent() instanceof FunctionCall call
            && call.getArguments().contains(argument)
        ? Optional.of(call)
        : Optional.empty();
  }

  /** An object literal's entries, by name. */
  public static Map<String, ObjectProperty> properties(ObjectLiteral literal) {
    Map<String, ObjectProperty> properties = new LinkedHashMap<>();
    for (AstNode element : literal.getElements()) {
      if (element instanceof ObjectProperty property) {
        properties.put(keyOf(property), property);
      }
    }
    return properties;
  }

  public static String keyOf(ObjectProperty property) {
    AstNode key = property.getKey();
    return key instanceof StringLiteral string
        ? string.getValue()
        : key instanceof Name name ? name.getIdentifier() : key.toSource();
  }

  /** A string literal as a node of the model, so that the rules for names can point into it. */
  public static Text text(StringLiteral literal, Source source) {
    Text text = Values.text(literal.getValue());
    text.place(span(literal));
    if (source.text().startsWith(literal.getValue(), text.getOffset() + 1)) {
      text.setValueOffset(text.getOffset() + 1);
    }
    return text;
  }

  /** A name as a node of the model. */
  public static Text text(AstNode node, Source source) {
    if (node instanceof StringLiteral literal) {
      return text(literal, source);
    }
    Text text = Values.text(source.text(span(node)));
    text.place(span(node));
    text.setValueOffset(text.getOffset());
    return text;
  }
}
