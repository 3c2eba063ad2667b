package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType;
import dev.oxp.workspace.api.ApiType.Plain;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.symbols.Definitions;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ConditionalExpression;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.IfStatement;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.Loop;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.StringLiteral;

@RulePage(
    summary = "A condition comes out the same every time.",
    why =
        """
        `a == 1 || 2` is always true, as is `a != 1 || a != 2`; `if (a = 1)` assigns; `typeof`
        gives a string, never `undefined` itself; and a value never equals one of another type, nor a
        word or number that is not among those that it can be. A `case` is such a comparison too.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$isRisky = function () {
          if (system.government == 0 || 1) { return true; }
          return false;
        };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$isRisky = function () {
          if (system.government == 0 || system.government == 1) { return true; }
          return false;
        };
        """)
public final class ConstantCondition implements Rule {
  private static final Set<Integer> EQUAL = Set.of(Token.EQ, Token.SHEQ);
  private static final Set<Integer> UNEQUAL = Set.of(Token.NE, Token.SHNE);

  @Override
  public void checkScript(ScriptCheck check) {
    check.script().nodes(FunctionCall.class).forEach(call -> checkAnswer(check, call));
    ImpossibleComparisons comparisons = new ImpossibleComparisons(check);
    check.script().nodes(FunctionCall.class).forEach(comparisons::checkSearch);
    check
        .script()
        .nodes(InfixExpression.class)
        .filter(ImpossibleComparisons::isOrder)
        .forEach(comparisons::checkOrder);
    Stream.of(IfStatement.class, ConditionalExpression.class, Loop.class)
        .<AstNode>flatMap(check.script()::nodes)
        .flatMap(node -> Use.conditionOf(node).stream())
        .forEach(condition -> checkCondition(check, condition));
    check.script().comparisons().forEach(comparisons::check);
    for (InfixExpression infix : check.script().nodes(InfixExpression.class).toList()) {
      if (infix.getType() == Token.OR || infix.getType() == Token.AND) {
        checkPair(check, infix);
      }
    }
  }

  private static void checkCondition(ScriptCheck check, AstNode condition) {
    AstNode node = Ast.bare(condition);
    if (node instanceof Assignment assignment
        && node.getType() == Token.ASSIGN
        && isLiteral(assignment.getRight())) {
      check.warning(
          node, "This assigns instead of comparing, so the condition never varies. Write `===`.");
    } else if (node instanceof InfixExpression either
        && (node.getType() == Token.OR || node.getType() == Token.AND)) {
      checkCondition(check, either.getLeft());
      checkCondition(check, either.getRight());
      AstNode right = Ast.bare(either.getRight());
      AstNode nearest =
          right instanceof InfixExpression more && more.getType() == node.getType()
              ? Ast.bare(more.getLeft())
              : right;
      if (isComparison(Ast.bare(either.getLeft()))
          && (nearest instanceof StringLiteral || nearest instanceof NumberLiteral)) {
        check.warning(
            nearest,
            check.code(nearest)
                + " is not compared with anything, so this part of the condition never varies."
                + " Repeat the whole comparison.");
      }
    }
  }

  private static void checkPair(ScriptCheck check, InfixExpression pair) {
    Set<Integer> operators = pair.getType() == Token.OR ? UNEQUAL : EQUAL;
    if (Ast.bare(pair.getLeft()) instanceof InfixExpression left
        && Ast.bare(pair.getRight()) instanceof InfixExpression right
        && operators.contains(left.getType())
        && operators.contains(right.getType())
        && isLiteral(left.getRight())
        && left.getRight().getType() == right.getRight().getType()
        && !valueOf(left.getRight()).equals(valueOf(right.getRight()))
        && left.getLeft().toSource().equals(right.getLeft().toSource())
        && !left.getLeft().toSource().matches("(?s).*(\\(|\\+\\+|--).*")) {
      check.warning(
          pair,
          pair.getType() == Token.OR
              ? "No value equals both, so this is always true. Did you mean `&&`?"
              : "No value equals both, so this is never true. Did you mean `||`?");
    }
  }

  /** A call of the API whose answer is true whatever it says. */
  private static void checkAnswer(ScriptCheck check, FunctionCall call) {
    ApiMember method = check.model().signature(call).orElse(null);
    boolean isBranch = Use.decidesABranch(call);
    if (method == null || Use.of(call) != Use.TEST) {
      return;
    } else if (isBranch
        && method.type().name().filter(name -> !name.kind().values().isEmpty()).isPresent()
        && !method.type().allows(Plain.NULL)
        && call.getArguments().size() < 2) {
      check.warning(
          call,
          "%s gives a word such as `%s`, and any word counts as true. Compare it with the one that you mean."
              .formatted(
                  Wording.code(method.name()),
                  method.type().name().orElseThrow().kind().values().get(0)));
    } else if (isBranch
        && method.type().options().stream().allMatch(ApiType.ListOf.class::isInstance)
        && !BuiltIns.isBuiltIn(method)) {
      check.warning(
          call,
          Wording.code(method.name())
              + " gives a list, and even an empty list counts as true. Test its `length`.");
    } else if (isBranch
        && method.name().equals("indexOf")
        && Ast.outer(call).getParent().getType() != Token.NOT) {
      check.warning(
          call,
          "`indexOf` gives -1 for what it does not find, which counts as true, and 0 for the first"
              + " place, which does not. Compare it with -1.");
    } else if (method.name().equals("infoForKey")
        && !call.getArguments().isEmpty()
        && check
            .model()
            .constants()
            .string(call.getArguments().get(0))
            .filter(
                key ->
                    Definitions.in(check.file().pack(), Namespace.EQUIPMENT)
                        .anyMatch(own -> own.name().equals(key)))
            .isPresent()) {
      check.warning(
          call,
          "This asks whether the equipment exists, and this pack defines it, so the answer never"
              + " varies. To ask whether a ship has it, use `equipmentStatus`.");
    }
  }

  private static boolean isComparison(AstNode node) {
    return EQUAL.contains(node.getType()) || UNEQUAL.contains(node.getType());
  }

  private static boolean isLiteral(AstNode node) {
    return node instanceof StringLiteral
        || node instanceof NumberLiteral
        || node.getType() == Token.TRUE
        || node.getType() == Token.FALSE;
  }

  private static Object valueOf(AstNode literal) {
    return literal instanceof StringLiteral string
        ? string.getValue()
        : Ast.number(literal).map(String::valueOf).orElse(literal.toSource());
  }
}
