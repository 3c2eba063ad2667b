package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.InferredType;
import dev.oxp.workspace.scripts.Use;
import java.util.List;
import java.util.Set;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ExpressionStatement;

@RulePage(
    summary = "A method is used without being called, or a property is called.",
    why =
        """
        A method that is not called is a function, whose `.z` is undefined and which compares as
        nothing does. Calling a property throws a TypeError.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$isFacingOut = function () { return player.ship.orientation.vectorForward.z > 0; };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$isFacingOut = function () { return player.ship.orientation.vectorForward().z > 0; };
        """)
public final class MethodUsedAsProperty implements Rule {
  private static final Set<Integer> ARITHMETIC =
      Set.of(
          Token.LT, Token.LE, Token.GT, Token.GE, Token.ADD, Token.SUB, Token.MUL, Token.DIV,
          Token.MOD);

  @Override
  public void checkScript(ScriptCheck check) {
    for (Access access : check.script().accesses()) {
      List<ApiMember> members =
          check.inference().members(access, check.script()).stream()
              .filter(MemberChecks::isCurrent)
              .toList();
      boolean isMethod = !members.isEmpty() && members.stream().allMatch(ApiMember::isMethod);
      if ((isMethod || isMathMethod(check, access)) && isUsedAsValue(access)) {
        check.warning(
            access.label(),
            Wording.code(access.name())
                + " is a method, but is not called here. Add `()`, with any arguments.");
      } else if (access.use() == Use.CALL
          && !members.isEmpty()
          && members.stream().allMatch(MethodUsedAsProperty::holdsNoFunction)) {
        boolean isGuess =
            check.meaning(access.target()).orElse(null) instanceof InferredType.Instance instance
                && instance.guessed();
        check.report(
            isGuess || check.isGuarded(access.node()) ? Severity.WARNING : Severity.ERROR,
            access.label(),
            Wording.code(access.name())
                + " is a property, not a method, so calling it throws an error. Leave off the"
                + " brackets.");
      }
    }
  }

  private static boolean isMathMethod(ScriptCheck check, Access access) {
    return Ast.spells(access.target(), "Math")
        && Character.isLowerCase(access.name().charAt(0))
        && !check.scripts().defines(access.name());
  }

  private static boolean holdsNoFunction(ApiMember member) {
    return !member.isMethod()
        && !member.type().matches(".*(any|function|object).*")
        && !member.fields().json().has("constructs");
  }

  private static boolean isUsedAsValue(Access access) {
    AstNode parent = Ast.outer(access.node()).getParent();
    if (access.use() == Use.DEREFERENCE) {
      return Access.of(parent)
          .map(
              next ->
                  !MemberChecks.OF_EVERY_FUNCTION.contains(next.name())
                      && !MemberChecks.OF_EVERY_OBJECT.contains(next.name())
                      && next.use() != Use.WRITE)
          .orElse(true);
    }
    return ARITHMETIC.contains(parent.getType()) || parent instanceof ExpressionStatement;
  }
}
