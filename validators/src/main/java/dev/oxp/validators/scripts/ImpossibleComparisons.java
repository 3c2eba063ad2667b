package dev.oxp.validators.scripts;

import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.inference.Alternative;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.inference.Alternative.Named;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.TypeNames;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Comparison;
import dev.oxp.workspace.symbols.Slips;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.systems.Galaxies;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.ParenthesizedExpression;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.SwitchCase;
import org.mozilla.javascript.ast.UnaryExpression;

/** The part of {@link ConstantCondition} that finds a value compared with what it can never be. */
record ImpossibleComparisons(ScriptCheck check) {
  private static final List<String> TYPES =
      List.of("boolean", "function", "number", "object", "string", "undefined", "xml");

  void check(Comparison comparison) {
    if (comparison.left().getType() == Token.NOT
        && comparison.right() instanceof StringLiteral
        && !(comparison.left().getParent() instanceof ParenthesizedExpression)) {
      check.warning(
          comparison.node(),
          "`!` applies before the comparison, and gives true or false" + comparison.never());
    } else if (Ast.outer(comparison.node()).getParent().getType() == Token.TYPEOF) {
      check.warning(
          Ast.outer(comparison.node()).getParent(),
          "This takes `typeof` of the whole comparison, which always gives `\"boolean\"`. Close the"
              + " bracket before the operator.");
    } else if (!isNever(comparison) && !isNever(comparison.flipped())) {
      checkTypes(comparison);
    }
  }

  /** Reports a right side that the left never is, and says whether it did. */
  private boolean isNever(Comparison test) {
    AstNode subject = test.left();
    AstNode other = test.right();
    InferredType type = check.type(subject);
    if (subject.getType() == Token.TYPEOF && Ast.isNothing(other)) {
      check.warning(other, "`typeof` gives a string, never " + check.code(other) + test.never());
    } else if (Ast.spells(other, "NaN")) {
      check.warning(other, "Nothing equals NaN" + test.never() + " Use `isNaN`.");
    } else if (isMissionVariable(subject)
        && test.isStrict()
        && Ast.isNothing(other)
        && other.getType() != Token.NULL
        && !testsForNull(subject)) {
      check.warning(
          other, "A mission variable that is not set is `null`, never `undefined`" + test.never());
    } else if (subject instanceof UnaryExpression query
        && subject.getType() == Token.TYPEOF
        && isMissionVariable(query.getOperand())
        && check.type(other).constant().equals(Optional.of("undefined"))
        && !testsForNull(query.getOperand())) {
      check.warning(
          other,
          "A mission variable that is not set is `null`, whose type is `\"object\"`"
              + test.never());
    } else if ((other instanceof ArrayLiteral || other instanceof ObjectLiteral)
        && type.isAlways(Alternative::isObject)) {
      check.warning(
          other,
          "An object equals only itself, and this one is new"
              + test.never()
              + " Compare its parts.");
    } else if (isMissionVariable(subject) && test.isStrict() && check.type(other).is("boolean")) {
      check.warning(
          other,
          "A mission variable comes back as a string or a number, never as "
              + check.code(other)
              + test.never());
    } else if (other instanceof StringLiteral word) {
      return isNeverWord(test, type, word);
    } else {
      return Ast.number(other).filter(number -> isNeverNumber(test, type, number)).isPresent();
    }
    return true;
  }

  private boolean isMissionVariable(AstNode node) {
    return Access.of(check.model().definition(node))
            .filter(access -> check.type(access.target()).isInstanceOf("MissionVariables"))
            .isPresent()
        && !check.type(node).has(Basic.UNDEFINED);
  }

  /** Beside a test for null, one for undefined is only needless. */
  private boolean testsForNull(AstNode subject) {
    String written = subject.toSource();
    AstNode whole = Ast.outer(subject).getParent();
    while (Set.of(Token.AND, Token.OR).contains(Ast.outer(whole).getParent().getType())) {
      whole = Ast.outer(whole).getParent();
    }
    return check.script().source().text(Ast.span(whole)).split(Pattern.quote(written), -1).length
        > 2;
  }

  private boolean isNeverWord(Comparison test, InferredType type, StringLiteral word) {
    String value = word.getValue();
    boolean isTypeOf = test.left().getType() == Token.TYPEOF;
    boolean isFixed =
        isTypeOf
            || (type.all(Named.class).findAny().isPresent()
                && type.isAlways(
                    each ->
                        each instanceof Literal
                            || each.isObject()
                            || (each instanceof Named named && !named.kind().values().isEmpty())));
    List<String> words =
        isTypeOf
            ? TYPES
            : Stream.concat(
                    type.all(Named.class).flatMap(named -> knownWords(named.kind(), value)),
                    type.all(Literal.class).map(literal -> literal.value().toString()))
                .toList();
    if (words.contains(value) || (value.isEmpty() && !isTypeOf)) {
      return false;
    }
    Optional<String> meant =
        isFixed
            ? Spelling.nearest(value, words.stream())
            : Slips.meant(value, words.stream()).filter(unused -> !isStoredAnywhere(value));
    if (isFixed || meant.isPresent()) {
      String claim =
          isTypeOf
              ? "`typeof` never gives "
              : check.code(test.left()) + (isFixed ? " is never " : " is never set to ");
      check.warning(word, claim + check.code(word) + test.never()).suggest(check.text(word), meant);
    }
    return isFixed || meant.isPresent();
  }

  /** Many systems are a letter apart, so of their names only one in another case counts. */
  private Stream<String> knownWords(NameKind kind, String written) {
    return kind.equals(NameKind.SYSTEM_NAME)
        ? Galaxies.of(check.file().workspace()).names().filter(written::equalsIgnoreCase)
        : Stream.concat(kind.values().stream(), kind.usual().stream());
  }

  /** Whether the word stands anywhere but in a comparison, from where it may get into the value. */
  private boolean isStoredAnywhere(String word) {
    return check.file().mentions(word, file -> !file.isScript())
        || check
            .scripts()
            .naming(word)
            .anyMatch(
                script ->
                    !script.accesses(word).isEmpty()
                        || script.lostWords().contains(word)
                        || script
                            .nodes(ObjectProperty.class)
                            .anyMatch(property -> Ast.keyOf(property).equals(word))
                        || script
                            .nodes(StringLiteral.class)
                            .anyMatch(
                                other ->
                                    other.getValue().equals(word)
                                        && Ast.comparedWith(other).isEmpty()
                                        && !(other.getParent() instanceof SwitchCase)));
  }

  private boolean isNeverNumber(Comparison test, InferredType type, double number) {
    NameKind kind =
        type.only(Named.class)
            .map(Named::kind)
            .filter(each -> !each.equals(NameKind.SYSTEM) || number > 256)
            .orElse(null);
    NameKind.Range range = kind == null ? null : kind.range().orElse(null);
    if (kind == null
        || range == null
        || !type.isSure()
        || (number >= range.min() && number <= range.max())) {
      return false;
    }
    check.warning(
        test.right(),
        "%s is %s, from %d to %d%s"
            .formatted(
                check.code(test.left()),
                TypeNames.withArticle(kind.noun()),
                Math.max(0, range.min()),
                range.max(),
                test.never()));
    return true;
  }

  private void checkTypes(Comparison test) {
    InferredType left = check.type(test.left());
    InferredType right = check.type(test.right());
    // What holds only literals is a setting, which a player may edit to anything.
    boolean isASetting =
        test.bothWays()
            .anyMatch(
                side ->
                    check.type(side.left()).isAlways(Literal.class::isInstance)
                        && (side.left() instanceof Name
                            || Access.of(side.left()).isPresent()
                            || side.left() instanceof ElementGet
                            || side.left() instanceof FunctionCall));
    boolean isOwnChoice =
        test.bothWays()
            .anyMatch(
                side ->
                    !check.type(side.left()).isSure()
                        && check.type(side.left()).all(Named.class).findAny().isEmpty());
    if (!isASetting && !isOwnChoice && areApart(left, right, test.isStrict())) {
      Comparison shown =
          test.left() instanceof StringLiteral || test.left() instanceof NumberLiteral
              ? test.flipped()
              : test;
      InferredType subject = check.type(shown.left());
      check.warning(
          test.node() instanceof SwitchCase ? test.right() : test.node(),
          "%s is %s, which never equals %s%s%s"
              .formatted(
                  check.code(shown.left()),
                  TypeNames.describe(subject),
                  TypeNames.describe(check.type(shown.right())),
                  test.never(),
                  subject.is("function")
                      ? " Add `()` to call it."
                      : subject.isInstanceOf("EquipmentInfo")
                          ? " Compare its `equipmentKey`."
                          : ""));
    }
  }

  /** A string from the game that never spells a number. */
  static boolean isAWord(Alternative value) {
    return value instanceof Named named
        && named.kind().range().isEmpty()
        && !named.kind().equals(NameKind.CHOICE);
  }

  /** A test by {@code <} or its kin. */
  void checkOrder(InfixExpression test) {
    if (test.getLeft() instanceof InfixExpression inner && isOrder(inner)) {
      check.warning(
          test,
          "This compares the true or false of "
              + check.code(inner)
              + " with "
              + check.code(test.getRight())
              + ". Write two comparisons, joined by `&&`.");
      return;
    }
    for (List<AstNode> sides :
        List.of(
            List.of(test.getLeft(), test.getRight()), List.of(test.getRight(), test.getLeft()))) {
      InferredType type = check.type(sides.get(0));
      Alternative number = Basic.NUMBER;
      if (type.isSure()
          && check.type(sides.get(1)).is("number")
          && !type.is("function")
          && type.isAlways(each -> !(each instanceof Literal) && !mayBeTurnedInto(each, number))) {
        check.warning(
            test,
            "%s is %s, which cannot be compared with a number.%s"
                .formatted(
                    check.code(sides.get(0)),
                    TypeNames.describe(type),
                    type.all(ObjectShape.class).anyMatch(ObjectShape::isArray)
                        ? " Use its `length`."
                        : ""));
      }
    }
  }

  static boolean isOrder(AstNode node) {
    return Set.of(Token.LT, Token.LE, Token.GT, Token.GE).contains(node.getType());
  }

  /** A search of a list for what none of its items can be. */
  void checkSearch(FunctionCall call) {
    ObjectShape list =
        Access.of(call.getTarget())
            .filter(method -> method.name().equals("indexOf") && !call.getArguments().isEmpty())
            .flatMap(method -> check.type(method.target()).only(ObjectShape.class))
            .filter(shape -> shape.isArray() && !shape.isOpen())
            .orElse(null);
    InferredType sought =
        list == null ? InferredType.UNKNOWN : check.type(call.getArguments().get(0));
    if (list != null
        && list.items().isSure()
        && sought.isSure()
        && areApart(list.items(), sought, true)) {
      check.warning(
          call.getArguments().get(0),
          "Each item of this list is %s, which never equals %s, so this always gives -1."
              .formatted(TypeNames.describe(list.items()), TypeNames.describe(sought)));
    }
  }

  private static boolean areApart(InferredType left, InferredType right, boolean isStrict) {
    return left.isKnown()
        && right.isKnown()
        && left.present().stream()
            .allMatch(a -> right.present().stream().noneMatch(b -> mayEqual(a, b, isStrict)));
  }

  private static boolean mayEqual(Alternative a, Alternative b, boolean isStrict) {
    if (a instanceof Instance one && b instanceof Instance other) {
      return one.type().isKindOf(other.type())
          || other.type().isKindOf(one.type())
          || one.type().isRecord()
          || other.type().isRecord();
    }
    return a.category().equals(b.category())
        || (!isStrict && mayBeTurnedInto(a, b) && mayBeTurnedInto(b, a));
  }

  /** Whether {@code ==} could make the first side equal to the second. */
  private static boolean mayBeTurnedInto(Alternative value, Alternative other) {
    if (value instanceof Literal word && word.value() instanceof String text && !other.isObject()) {
      return !Double.isNaN(org.mozilla.javascript.ScriptRuntime.toNumber(text));
    } else if (isAWord(value)) {
      return other.isObject();
    }
    if (value instanceof ObjectShape list
        && list.isArray()
        && list.items().isAlways(Alternative::isObject)) {
      return false;
    }
    if (value instanceof ObjectShape list
        && list.isArray()
        && list.items().isAlways(ImpossibleComparisons::isAWord)) {
      return false;
    }
    return !value.isObject()
        || (value instanceof ObjectShape shape
            && (shape.isArray()
                || shape.isOpen()
                || shape.names().anyMatch(name -> name.matches("valueOf|toString"))))
        || (value instanceof Instance instance && BuiltIns.isBuiltIn(instance.type()));
  }
}
