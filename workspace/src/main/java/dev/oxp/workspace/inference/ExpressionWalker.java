package dev.oxp.workspace.inference;

import com.google.common.base.CharMatcher;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.api.Situation;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Hazard;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Comparison;
import dev.oxp.workspace.scripts.Use;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ConditionalExpression;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.RegExpLiteral;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.UnaryExpression;
import org.mozilla.javascript.ast.UpdateExpression;
import org.mozilla.javascript.ast.Yield;

/** Works out the types of expressions, in the order in which they run. */
final class ExpressionWalker {
  /** A condition's type, and the state after each of its outcomes. */
  record Outcome(InferredType type, FlowState whenTrue, FlowState whenFalse) {}

  private final Walk walk;
  private final Program program;
  private final Heap heap;
  private final Calls calls;

  /** Above zero inside a test whose answer is kept for later, as in {@code var ok = a && a.b}. */
  private int keptTests;

  ExpressionWalker(Walk walk) {
    this.walk = walk;
    program = walk.program;
    heap = program.heap;
    calls = new Calls(walk, this);
  }

  InferredType type(AstNode expression) {
    AstNode node = Ast.bare(expression);
    return record(node, infer(node));
  }

  InferredType record(AstNode node, InferredType type) {
    walk.function.work++;
    program.types.put(node, type);
    return type;
  }

  private InferredType infer(AstNode node) {
    if (node instanceof Name name) {
      return here(node, walk.read(name));
    } else if (node instanceof PropertyGet get) {
      return member(get, dereference(get.getTarget()), get.getProperty().getIdentifier());
    } else if (node instanceof StringLiteral string) {
      InferredType known = program.types.get(node);
      return known != null ? known : InferredType.of(new Literal(string.getValue(), node));
    } else if (node instanceof NumberLiteral number) {
      return InferredType.of(new Literal(number.getNumber(), null));
    } else if (node instanceof FunctionCall call) {
      return calls.result(call);
    } else if (node instanceof Assignment assignment) {
      return assignment(assignment);
    } else if (node instanceof ElementGet get) {
      InferredType owner = dereference(get.getTarget());
      return element(get, owner, type(get.getElement()));
    } else if (node instanceof FunctionNode function) {
      return InferredType.of(program.function(function).shape);
    } else if (node instanceof ObjectLiteral literal) {
      return object(literal, literal);
    } else if (node instanceof ArrayLiteral literal) {
      return array(literal, literal);
    }
    return operation(node);
  }

  private InferredType operation(AstNode node) {
    if (node instanceof ConditionalExpression choice) {
      int doubted = walk.state.doubted;
      Outcome test = test(choice.getTestExpression());
      walk.state = test.whenTrue;
      InferredType first = type(choice.getTrueExpression());
      FlowState after = walk.state;
      walk.state = test.whenFalse;
      InferredType second = type(choice.getFalseExpression());
      walk.state.join(after);
      walk.state.doubted = doubted;
      return first.or(second).withoutOrigin();
    } else if (isLogic(node)) {
      int doubted = walk.state.doubted;
      keptTests++;
      Outcome test = test(node);
      keptTests--;
      walk.state = test.whenTrue;
      walk.state.join(test.whenFalse);
      walk.state.doubted = doubted;
      return test.type;
    } else if (node instanceof UpdateExpression update) {
      assign(update.getOperand(), current -> InferredType.NUMBER, node);
      return InferredType.NUMBER;
    } else if (node instanceof UnaryExpression unary) {
      return unary(unary);
    } else if (node.getClass() == InfixExpression.class) {
      return infix((InfixExpression) node);
    } else if (node instanceof RegExpLiteral) {
      return InferredType.of(new Instance(BuiltIns.REG_EXP));
    }
    return switch (node.getType()) {
      case Token.THIS -> here(node, heap.orUnknown(heap.read(walk.function.self)));
      case Token.TRUE, Token.FALSE ->
          InferredType.of(new Literal(node.getType() == Token.TRUE, null));
      case Token.NULL -> InferredType.of(Basic.NULL);
      case Token.UNDEFINED, Token.EMPTY -> InferredType.UNDEFINED;
      default -> unfollowed(node);
    };
  }

  /** A comprehension, XML, {@code yield} or newer syntax: whatever goes into it escapes. */
  private InferredType unfollowed(AstNode node) {
    if (node instanceof Yield) {
      heap.write(walk.function.result, InferredType.UNKNOWN);
    }
    walk.withDepth++;
    node.visit(
        part -> {
          if (part instanceof Name
              || part instanceof FunctionCall
              || part instanceof FunctionNode
              || part instanceof PropertyGet) {
            heap.escape(type(part));
            return false;
          }
          return true;
        });
    walk.withDepth--;
    return InferredType.UNKNOWN;
  }

  /** A stored value, as the tests before this point have left it. */
  private InferredType here(AstNode place, InferredType stored) {
    FlowState state = walk.state;
    String path = state.hasNarrowings() ? walk.path(place) : null;
    InferredType narrowed = path == null ? null : state.narrowed(path);
    InferredType type = narrowed == null ? stored : narrowed;
    return type.hasHazard()
        ? type.filter(
            each -> !(each instanceof Hazard hazard) || hazard.situation().isAmong(state.live()))
        : type;
  }

  /** The script gets past here only with a value, so one that may be null is reported once. */
  InferredType dereference(AstNode owner) {
    InferredType type = type(owner);
    for (int i = 0; i < type.size(); i++) {
      Alternative each = type.get(i);
      if (each instanceof Hazard && !each.isObject()) {
        new Narrowing(walk, walk.state).narrow(owner, Narrowing::truthy);
      }
    }
    return type;
  }

  InferredType member(AstNode access, InferredType owner, String name) {
    return here(
        access,
        heap.orUnknown(program.members.read(owner, name, Use.of(access), walk.site(access))));
  }

  InferredType element(ElementGet get, InferredType owner, InferredType key) {
    List<String> names = names(owner, key);
    InferredType all = InferredType.NOTHING;
    for (String name : names) {
      all = all.or(program.members.read(owner, name, Use.of(get), walk.site(get)));
    }
    if (names.isEmpty() && !key.isEmpty()) {
      all = program.members.readComputed(owner, key, walk.site(get));
    }
    return here(get, heap.orUnknown(all));
  }

  /**
   * The names that a key in square brackets can be; none if it is an index, or not all are known.
   */
  private static List<String> names(InferredType owner, InferredType key) {
    boolean isPlain =
        (key.isSure() || (owner.apiClass().isPresent() && key.constant().isPresent()))
            && key.isAlways(
                each ->
                    each instanceof Literal word
                        && word.value() instanceof String text
                        && !CharMatcher.inRange('0', '9').matchesAllOf(text));
    return isPlain
        ? key.all(Literal.class).map(word -> word.value().toString()).distinct().toList()
        : List.of();
  }

  /** Literals side by side in a list are records of one kind, and share the first one's shape. */
  private InferredType object(ObjectLiteral literal, AstNode site) {
    ObjectShape shape = program.shapeAt(site, ObjectShape.Kind.OBJECT, walk.script);
    Ast.properties(literal)
        .forEach(
            (name, property) -> {
              AstNode node = property.getValue();
              InferredType value = type(node).from(node);
              if (property.isGetterMethod() || property.isSetterMethod()) {
                heap.escape(value);
                value = InferredType.UNKNOWN;
              }
              program.members.define(
                  shape, name, value, new ObjectShape.Setting(property.getKey(), node));
            });
    return InferredType.of(shape);
  }

  private InferredType array(ArrayLiteral literal, AstNode site) {
    ObjectShape shape = program.shapeAt(site, ObjectShape.Kind.ARRAY, walk.script);
    AstNode firstObject = null;
    AstNode firstArray = null;
    for (AstNode item : literal.getElements()) {
      InferredType value;
      if (item instanceof ObjectLiteral inner) {
        firstObject = firstObject == null ? item : firstObject;
        value = record(item, object(inner, firstObject));
      } else if (item instanceof ArrayLiteral inner) {
        firstArray = firstArray == null ? item : firstArray;
        value = record(item, array(inner, firstArray));
      } else {
        value = type(item);
      }
      heap.write(shape.items, value.withoutOrigin());
    }
    return InferredType.of(shape);
  }

  private InferredType unary(UnaryExpression unary) {
    AstNode operand = unary.getOperand();
    InferredType value = type(operand);
    return switch (unary.getType()) {
      case Token.TYPEOF -> InferredType.STRING;
      case Token.VOID -> InferredType.UNDEFINED;
      case Token.DELPROP -> {
        walk.forget(operand);
        yield InferredType.BOOLEAN;
      }
      default ->
          unary.getType() == Token.NEG
                  && value.constant().orElse(null) instanceof Double number
                  && operand instanceof NumberLiteral
              ? InferredType.of(new Literal(0 - number, null))
              : InferredType.NUMBER;
    };
  }

  /** A long sum leans to the left, and is walked in a loop to spare the stack. */
  private InferredType infix(InfixExpression outermost) {
    Deque<InfixExpression> chain = new ArrayDeque<>();
    AstNode first = outermost;
    for (;
        first.getClass() == InfixExpression.class && !isLogic(first);
        first = chain.getFirst().getLeft()) {
      chain.push((InfixExpression) first);
    }
    InferredType value = type(first);
    for (InfixExpression step : chain) {
      value = record(step, OperatorTypes.of(step.getType(), value, type(step.getRight())));
    }
    if (Comparison.of(outermost).isPresent() && Use.of(outermost) == Use.READ) {
      keep(outermost);
    }
    return value;
  }

  private InferredType assignment(Assignment assignment) {
    AstNode right = assignment.getRight();
    return assign(
        assignment.getLeft(),
        assignment.getType() == Token.ASSIGN
            ? unused -> type(right).from(right)
            : current ->
                OperatorTypes.of(assignment.getType(), current, type(right)).from(assignment),
        right);
  }

  /** Gives a value to a variable, or to each variable of a pattern. */
  void bind(AstNode target, InferredType value) {
    if (target instanceof Name name) {
      walk.write(name, value);
      record(name, value);
    } else if (target instanceof ArrayLiteral || target instanceof ObjectLiteral) {
      heap.escape(value);
      target.visit(
          part -> {
            boolean isPlace =
                Access.of(part).isPresent()
                    || (part instanceof Name && walk.script.scopes().variable(part).isPresent());
            if (isPlace) {
              bind(part, InferredType.UNKNOWN);
            }
            return !isPlace;
          });
    } else {
      assign(target, unused -> value, target);
    }
  }

  /** The new value is worked out from the old one, after the place's own parts have run. */
  private InferredType assign(AstNode place, UnaryOperator<InferredType> change, AstNode source) {
    AstNode node = Ast.bare(place);
    boolean readsFirst = Use.of(node) == Use.UPDATE;
    InferredType value;
    if (node instanceof PropertyGet get) {
      String name = get.getProperty().getIdentifier();
      InferredType owner = dereference(get.getTarget());
      value = change.apply(readsFirst ? member(get, owner, name) : InferredType.NOTHING);
      program.members.write(owner, name, value, new ObjectShape.Setting(get.getProperty(), source));
      walk.state.situations &= ~Situation.ruledOutBy(name);
    } else if (node instanceof ElementGet get) {
      InferredType owner = dereference(get.getTarget());
      InferredType key = type(get.getElement());
      value = change.apply(readsFirst ? element(get, owner, key) : InferredType.NOTHING);
      List<String> names = names(owner, key);
      for (String name : names) {
        program.members.write(
            owner, name, value, new ObjectShape.Setting(get.getElement(), source));
      }
      if (names.isEmpty() && !key.isEmpty()) {
        program.members.writeComputed(owner, value);
      }
    } else {
      value = change.apply(readsFirst ? type(node) : InferredType.NOTHING);
      if (node instanceof Name || node instanceof ArrayLiteral || node instanceof ObjectLiteral) {
        bind(node, value);
      }
      return value;
    }
    walk.forget(node);
    return record(node, value);
  }

  Outcome test(AstNode condition) {
    AstNode node = Ast.bare(condition);
    if (node.getType() == Token.NOT && node instanceof UnaryExpression not) {
      Outcome inner = test(not.getOperand());
      return new Outcome(
          record(node, InferredType.BOOLEAN),
          /* whenTrue= */ inner.whenFalse,
          /* whenFalse= */ inner.whenTrue);
    } else if (isLogic(node) && node instanceof InfixExpression pair) {
      boolean isAnd = node.getType() == Token.AND;
      Outcome left = test(pair.getLeft());
      walk.state = isAnd ? left.whenTrue : left.whenFalse;
      Outcome right = test(pair.getRight());
      (isAnd ? right.whenFalse : right.whenTrue).join(isAnd ? left.whenFalse : left.whenTrue);
      InferredType early =
          isAnd ? Narrowing.falsy(left.type).withoutHazards() : Narrowing.truthy(left.type);
      return new Outcome(
          record(node, early.or(right.type).withoutOrigin()), right.whenTrue, right.whenFalse);
    }
    InferredType type = type(node);
    walk.ruleOut(node);
    if (keptTests > 0) {
      keep(node);
    }
    FlowState whenTrue = walk.state.copy();
    new Narrowing(walk, whenTrue).by(node, true);
    new Narrowing(walk, walk.state).by(node, false);
    return new Outcome(type, whenTrue, walk.state);
  }

  /** Once the answer to a test is stored, we cannot tell where it guards what it was about. */
  private void keep(AstNode test) {
    walk.ruleOut(test);
    Narrowing narrowing = new Narrowing(walk, walk.state);
    narrowing.narrow(test, InferredType::withoutHazards);
    Comparison.of(test).stream()
        .flatMap(Comparison::bothWays)
        .forEach(side -> narrowing.narrow(side.left(), InferredType::withoutHazards));
  }

  private static boolean isLogic(AstNode node) {
    return node.getType() == Token.AND || node.getType() == Token.OR || node.getType() == Token.NOT;
  }
}
