package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType.Plain;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.ScriptFunction;
import dev.oxp.workspace.inference.TypeNames;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Use;
import java.util.List;
import java.util.Set;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.Name;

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
    for (FunctionCall call :
        check
            .script()
            .nodes(FunctionCall.class)
            .filter(each -> each.getTarget() instanceof Name)
            .toList()) {
      InferredType callee = check.type(call.getTarget());
      if (callee.isSure() && isNoFunction(callee) && !MemberChecks.isPlaceholder(callee)) {
        check.report(
            check.severity(call, true, false),
            call.getTarget(),
            "%s is %s, so calling it throws an error."
                .formatted(check.code(call.getTarget()), TypeNames.describe(callee)));
      }
    }
    for (Access access : check.script().accesses()) {
      InferredType type = check.type(access.node());
      if (access.use() == Use.CALL
          ? !isNoFunction(type)
          : !isUsedAsValue(access) && !isCondition(access)) {
        continue;
      }
      List<ApiMember> members =
          check.model().members(access).stream().filter(MemberChecks::isCurrent).toList();
      boolean isMethod =
          !members.isEmpty()
              && members.stream().allMatch(ApiMember::isMethod)
              && (!BuiltIns.isBuiltIn(members.get(0)) || !check.scripts().writes(access.name()));
      if (access.use() == Use.CALL) {
        checkCalled(check, access, members, type);
      } else if (isMethod
          ? isUsedAsValue(access) || isMeantAsATest(check, access, members.get(0))
          : isOwnFunctionAsValue(check, access, type)) {
        check.warning(
            access.label(),
            Wording.code(access.name())
                + " is a "
                + (isMethod ? "method" : "function")
                + ", but is not called here. Add `()`, with any arguments.");
      }
    }
  }

  /** The game's engine lets a regular expression be called. */
  private static boolean isNoFunction(InferredType type) {
    return type.isAlways(
        each ->
            !each.category().equals("function") && !each.equals(new Instance(BuiltIns.REG_EXP)));
  }

  private static void checkCalled(
      ScriptCheck check, Access access, List<ApiMember> members, InferredType type) {
    boolean isTabled =
        !members.isEmpty()
            && !(BuiltIns.isBuiltIn(members.get(0)) && MemberChecks.isAdded(check, access.name()));
    if (isTabled || (type.isSure() && !MemberChecks.isPlaceholder(type))) {
      check.report(
          check.severity(access.node(), isTabled && check.type(access.target()).isSure(), false),
          access.label(),
          Wording.code(access.name())
              + " is a property, not a method, so calling it throws an error. Leave off the"
              + " brackets.");
    }
  }

  /**
   * Testing a method asks whether the game has it, which nobody need ask of one that it always had.
   */
  private static boolean isMeantAsATest(ScriptCheck check, Access access, ApiMember method) {
    return isCondition(access)
        && method.since().isEmpty()
        && method.type().is(Plain.BOOLEAN)
        && !BuiltIns.isBuiltIn(method)
        && check
            .type(access.target())
            .apiClass()
            .filter(type -> !type.isOpen() && type.member(access.name()).isPresent())
            .isPresent()
        && !isCalledNearby(check, access);
  }

  /**
   * A function of the script's own that is set once, is never taken away, and answers something.
   */
  private static boolean isOwnFunctionAsValue(ScriptCheck check, Access access, InferredType type) {
    ScriptFunction function = type.function().orElse(null);
    if (function == null
        || access.use().changes()
        || !check.model().isObjectOf(access.target(), check.script())) {
      return false;
    }
    List<Access> uses = check.script().accesses(access.name());
    boolean isFixed =
        type.origin().filter(Ast::runsAtLoad).isPresent()
            && uses.stream().noneMatch(use -> use.use() == Use.DELETE);
    return access.use() != Use.DEREFERENCE
        && isFixed
        && (isUsedAsValue(access)
            || (isCondition(access)
                && !function.result().isOnlyAbsent()
                && !isCalledNearby(check, access)));
  }

  private static boolean isCondition(Access access) {
    int around = Ast.outer(access.node()).getParent().getType();
    return access.use() == Use.TEST
        && around != Token.TYPEOF
        && Ast.comparedWith(access.node()).isEmpty()
        && Use.decidesABranch(access.node());
  }

  private static boolean isCalledNearby(ScriptCheck check, Access access) {
    return check.script().accesses(access.name()).stream()
        .anyMatch(
            other ->
                other.use() != Use.TEST
                    && Ast.owner(other.node()).equals(Ast.owner(access.node())));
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
