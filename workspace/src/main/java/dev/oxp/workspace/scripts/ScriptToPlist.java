package dev.oxp.workspace.scripts;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Computed;
import dev.oxp.dsl.model.Deadline;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.syntax.Literals;
import dev.oxp.workspace.scripts.InferredType.Literal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.StringLiteral;

/**
 * Turns what a script passes to the game into the plist model, so that the same rules can read it.
 */
final class ScriptToPlist {
  private static final PlistFactory FACTORY = PlistFactory.eINSTANCE;
  private static final int DEEPEST = 8;
  private static final Set<Integer> COMPARISONS =
      Set.of(Token.LT, Token.LE, Token.GT, Token.GE, Token.EQ, Token.NE, Token.SHEQ, Token.SHNE);

  private final Script script;
  private final Inference inference;

  ScriptToPlist(Script script, Inference inference) {
    this.script = script;
    this.inference = inference;
  }

  /** The value of an expression; what cannot be known is {@link Computed}. */
  Value of(AstNode expression, boolean isMission) {
    return convert(expression, isMission, 0);
  }

  private Value convert(AstNode expression, boolean isMission, int depth) {
    AstNode node = Ast.bare(expression);
    if (depth > DEEPEST) {
      return computed(node);
    }
    if (node instanceof StringLiteral string) {
      return Ast.text(string, script.source());
    } else if (node.getType() == Token.TRUE || node.getType() == Token.FALSE) {
      return placed(Literals.bool(node.getType() == Token.TRUE), node);
    } else if (node instanceof ArrayLiteral list) {
      Array array = FACTORY.createArray();
      list.getElements().forEach(item -> array.getItems().add(convert(item, false, depth + 1)));
      return placed(array, node);
    } else if (inference.of(node, script).orElse(null) instanceof Literal found
        && found.script().equals(script)) {
      return dictionary(found.literal(), node, isMission, depth);
    }
    Optional<Double> number = constant(node, 0);
    if (number.isPresent()) {
      return placed(
          number.get() == Math.rint(number.get())
              ? Literals.integer(number.get().longValue())
              : Literals.real(number.get()),
          node);
    }
    Optional<AstNode> only =
        onlyValue(node).filter(value -> !(Ast.bare(value) instanceof ArrayLiteral));
    return only.isPresent()
        ? convert(only.get(), false, depth + 1)
        : deadline(node).orElseGet(() -> computed(node));
  }

  private Value dictionary(ObjectLiteral literal, AstNode use, boolean isMission, int depth) {
    Dictionary dictionary = isMission ? FACTORY.createMission() : FACTORY.createDictionary();
    Map<String, List<AstNode[]>> given = new LinkedHashMap<>();
    Ast.properties(literal)
        .forEach(
            (name, p) ->
                given
                    .computeIfAbsent(name, unused -> new ArrayList<>())
                    .add(new AstNode[] {p.getKey(), p.getValue()}));
    boolean isWhole = use.equals(literal);
    Variable variable = script.scopes().variable(use).orElse(null);
    if (variable != null) {
      isWhole = true;
      for (Name name : variable.uses()) {
        Optional<Access> field =
            Use.of(name) == Use.DEREFERENCE
                ? Access.of(Ast.outer(name).getParent())
                : Optional.empty();
        isWhole &= field.isPresent() || name.equals(use) || Use.of(name) == Use.WRITE;
        field
            .filter(access -> access.use() == Use.WRITE || access.use() == Use.UPDATE)
            .ifPresent(
                access ->
                    given
                        .computeIfAbsent(access.name(), unused -> new ArrayList<>())
                        .add(
                            new AstNode[] {
                              access.label(), Ast.assigned(access.node()).orElse(access.node())
                            }));
      }
    }
    boolean inherits = given.remove("__proto__") != null;
    given
        .values()
        .forEach(
            settings -> {
              AstNode[] first = settings.get(0);
              // Of a field that is set more than once, no one value is the one that counts.
              Value value =
                  settings.size() == 1 ? convert(first[1], false, depth + 1) : computed(first[1]);
              dictionary.getEntries().add(entry(Ast.text(first[0], script.source()), value));
            });
    if (!isWhole || inherits) {
      dictionary.getEntries().add(entry(computed(use), computed(use)));
    }
    return placed(dictionary, literal);
  }

  private static Entry entry(Value key, Value value) {
    Entry entry = FACTORY.createEntry();
    entry.setKey(key);
    entry.setValue(value);
    entry.place(key.span());
    return entry;
  }

  /** One that the script tests is a setting for players to edit, and may never get this far. */
  private Optional<AstNode> onlyValue(AstNode node) {
    return script
        .scopes()
        .variable(node)
        .filter(variable -> variable.parameterIndex() < 0 && variable.values().size() == 1)
        .filter(variable -> variable.uses().stream().noneMatch(ScriptToPlist::isExamined))
        .map(variable -> variable.values().get(0));
  }

  private static boolean isExamined(Name use) {
    return Use.of(use) == Use.TEST || COMPARISONS.contains(Ast.outer(use).getParent().getType());
  }

  /** Arithmetic on numbers alone, as in {@code 3 * 86400}. */
  private Optional<Double> constant(AstNode expression, int depth) {
    AstNode node = Ast.bare(expression);
    if (depth > DEEPEST) {
      return Optional.empty();
    }
    if (node instanceof InfixExpression sum
        && Set.of(Token.ADD, Token.SUB, Token.MUL, Token.DIV).contains(node.getType())) {
      return constant(sum.getLeft(), depth + 1)
          .flatMap(
              left ->
                  constant(sum.getRight(), depth + 1)
                      .map(right -> apply(node.getType(), left, right)));
    }
    return Ast.number(node).or(() -> onlyValue(node).flatMap(value -> constant(value, depth + 1)));
  }

  private static double apply(int operator, double left, double right) {
    return switch (operator) {
      case Token.ADD -> left + right;
      case Token.SUB -> left - right;
      case Token.MUL -> left * right;
      default -> left / right;
    };
  }

  private Optional<Value> deadline(AstNode node) {
    return afterNow(node)
        .map(
            seconds -> {
              Deadline deadline = FACTORY.createDeadline();
              deadline.setSeconds(seconds);
              deadline.setGuessed(true);
              return placed(deadline, node);
            });
  }

  private Optional<Double> afterNow(AstNode expression) {
    AstNode node = Ast.bare(expression);
    if (node instanceof InfixExpression sum && node.getType() == Token.ADD) {
      return Stream.of(
              List.of(sum.getLeft(), sum.getRight()), List.of(sum.getRight(), sum.getLeft()))
          .flatMap(
              sides ->
                  constant(sides.get(1), 0)
                      .flatMap(more -> afterNow(sides.get(0)).map(base -> base + more))
                      .stream())
          .findFirst();
    }
    return Ast.spells(node, "clock.seconds") || Ast.spells(node, "clock.adjustedSeconds")
        ? Optional.of(0.0)
        : Optional.empty();
  }

  private static Value computed(AstNode node) {
    Computed computed = FACTORY.createComputed();
    computed.setGuessed(true);
    return placed(computed, node);
  }

  private static Value placed(Value value, AstNode node) {
    value.place(Ast.span(node));
    return value;
  }
}
