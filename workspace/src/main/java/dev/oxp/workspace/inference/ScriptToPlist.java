package dev.oxp.workspace.inference;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Computed;
import dev.oxp.dsl.model.Deadline;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.syntax.Literals;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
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
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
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
  private final ScriptModel model;
  private final Constants constants;

  ScriptToPlist(Script script, ScriptModel model) {
    this.script = script;
    this.model = model;
    constants = model.constants();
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
    }
    AstNode definition = model.definition(node);
    boolean isHere = model.scriptOf(definition).equals(script);
    if (isHere && definition instanceof ObjectLiteral literal) {
      return dictionary(literal, node, isMission, depth);
    }
    if (isASetting(node)) {
      return computed(node);
    }
    Optional<Double> number = constants.number(node);
    if (number.isPresent()) {
      return placed(
          number.get() == Math.rint(number.get())
              ? Literals.integer(number.get().longValue())
              : Literals.real(number.get()),
          node);
    }
    return isHere && !definition.equals(node) && !(definition instanceof ArrayLiteral)
        ? convert(definition, false, depth + 1)
        : deadline(node).orElseGet(() -> computed(node));
  }

  private Value dictionary(ObjectLiteral literal, AstNode use, boolean isMission, int depth) {
    Dictionary dictionary = isMission ? FACTORY.createMission() : FACTORY.createDictionary();
    ObjectShape shape = model.type(literal).only(ObjectShape.class).orElse(null);
    if (shape == null) {
      return computed(use);
    }
    Map<String, List<ObjectShape.Setting>> given = new LinkedHashMap<>();
    Ast.properties(literal)
        .forEach(
            (name, own) ->
                given.put(
                    name,
                    new ArrayList<>(
                        List.of(new ObjectShape.Setting(own.getKey(), own.getValue())))));
    boolean isWhole = use.equals(literal) || !shape.isOpen();
    for (String name : use.equals(literal) ? List.<String>of() : shape.names().toList()) {
      for (ObjectShape.Setting later : shape.settings(name).toList()) {
        if (!Ast.isLabel(later.label(), name) || !model.scriptOf(later.label()).equals(script)) {
          isWhole = false;
        } else if (!(later.label().getParent() instanceof ObjectProperty)) {
          given.computeIfAbsent(name, unused -> new ArrayList<>()).add(later);
        }
      }
    }
    boolean inherits = given.remove("__proto__") != null || shape.lineage().count() > 1;
    for (List<ObjectShape.Setting> settings : given.values()) {
      ObjectShape.Setting first = settings.get(0);
      // Of a field that is set more than once, no one value is the one that counts.
      boolean isPlain = settings.size() == 1 && Use.of(first.label().getParent()) != Use.UPDATE;
      Value value = isPlain ? convert(first.value(), false, depth + 1) : computed(first.value());
      dictionary.getEntries().add(entry(Ast.text(first.label(), script.source()), value));
    }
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

  /**
   * A variable or member that the script tests is for players to edit, and may never get this far.
   */
  private boolean isASetting(AstNode node) {
    Stream<? extends AstNode> uses =
        Access.of(node).isPresent()
            ? script.accesses(Access.of(node).get().name()).stream().map(Access::node)
            : script.scopes().variable(node).stream().flatMap(variable -> variable.uses().stream());
    return uses.anyMatch(
        use ->
            Use.of(use) == Use.TEST || COMPARISONS.contains(Ast.outer(use).getParent().getType()));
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
                  constants
                      .number(sides.get(1))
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
