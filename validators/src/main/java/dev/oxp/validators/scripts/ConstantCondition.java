package dev.oxp.validators.scripts;

import static java.util.Objects.requireNonNull;

import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.symbols.Spelling;
import java.util.List;
import java.util.Set;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.StringLiteral;

@RulePage(
    summary = "A condition comes out the same every time.",
    why =
        """
        `a == 1 || 2` is always true, as is `a != 1 || a != 2`; `if (a = 1)` assigns; `typeof`
        gives a string, never `undefined` itself; and a property with a few fixed values never
        equals any other.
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
  private static final List<String> TYPES =
      List.of("boolean", "function", "number", "object", "string", "undefined", "xml");

  @Override
  public void checkScript(ScriptCheck check) {
    check
        .script()
        .nodes(AstNode.class)
        .flatMap(node -> Use.conditionOf(node).stream())
        .forEach(condition -> checkCondition(check, condition));
    for (InfixExpression infix : check.script().nodes(InfixExpression.class).toList()) {
      if (isComparison(infix)) {
        checkComparison(check, infix, Ast.bare(infix.getLeft()), Ast.bare(infix.getRight()));
        checkComparison(check, infix, Ast.bare(infix.getRight()), Ast.bare(infix.getLeft()));
      } else if (infix.getType() == Token.OR || infix.getType() == Token.AND) {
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

  private static void checkComparison(
      ScriptCheck check, InfixExpression comparison, AstNode subject, AstNode other) {
    String never =
        ", so this is " + (EQUAL.contains(comparison.getType()) ? "never" : "always") + " true.";
    if (subject.getType() == Token.TYPEOF && Ast.isNothing(other)) {
      check.warning(other, "`typeof` gives a string, never " + check.code(other) + never);
    } else if (Ast.spells(other, "NaN")) {
      check.warning(other, "Nothing equals NaN" + never + " Use `isNaN`.");
    } else if (other instanceof StringLiteral word) {
      List<String> values =
          subject.getType() == Token.TYPEOF
              ? TYPES
              : Access.of(subject instanceof FunctionCall call ? call.getTarget() : subject)
                  .map(access -> valuesOf(check, access))
                  .orElse(List.of());
      if (subject.getType() == Token.NOT
          && !subject.equals(other)
          && subject.equals(comparison.getLeft())) {
        check.warning(
            comparison, "`!` applies before the comparison, and gives true or false" + never);
      } else if (!values.isEmpty() && !values.contains(word.getValue())) {
        String claim =
            subject.getType() == Token.TYPEOF
                ? "`typeof` never gives "
                : check.code(subject) + " is never ";
        check
            .warning(word, claim + check.code(word) + never)
            .suggest(check.text(word), Spelling.nearest(word.getValue(), values.stream()));
      }
    }
    if (other instanceof StringLiteral word
        && Ast.spells(subject, "guiScreen")
        && check.script().scopes().variable(subject).isEmpty()) {
      List<String> screens =
          requireNonNull(Api.GLOBALS.get("guiScreen")).fields().strings("values");
      if (!screens.isEmpty() && !screens.contains(word.getValue())) {
        check
            .warning(word, "There is no screen " + check.code(word) + never)
            .suggest(check.text(word), Spelling.nearest(word.getValue(), screens.stream()));
      }
    }
  }

  private static List<String> valuesOf(ScriptCheck check, Access access) {
    List<ApiMember> members = check.inference().members(access, check.script());
    return members.stream().anyMatch(member -> member.fields().strings("values").isEmpty())
        ? List.of()
        : members.stream().flatMap(member -> member.fields().strings("values").stream()).toList();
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
