package dev.oxp.validators.scripts;

import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Situation;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Hazard;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.ForLoop;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.Name;

@RulePage(
    summary = "A script uses a value that may be absent, or of another kind, without testing it.",
    why =
        """
        The script throws an error, and the rest of that handler does not run. Players often have no target,
        die with no killer, are in interstellar space with no station or sun, or have a wormhole for a target;
        and few have the debug console. A value that is seldom absent, such as the result of `system.addShips`,
        is left alone, and so is any use behind a test that may be about it.
        """,
    wrong =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.shipDied = function (killer) {
          log(this.name, killer.isPlayer);
        };
        """,
    right =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.shipDied = function (killer) {
          log(this.name, killer && killer.isPlayer);
        };
        """)
public final class AbsentValue implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Set<List<Object>> reported = new HashSet<>();
    for (Access access : check.script().accesses()) {
      AstNode subject = Ast.bare(access.target());
      InferredType type = check.type(subject);
      if (!type.hasHazard() && !type.isOnlyAbsent()) {
        continue;
      }
      for (Situation situation : type.all(Hazard.class).map(Hazard::situation).toList()) {
        boolean fails =
            situation
                .kind()
                .map(kind -> access.use().needsAValue() && kind.member(access.name()).isEmpty())
                .orElse(true);
        if (fails && reported.add(List.of(subject.toSource(), Ast.owner(subject)))) {
          check.warning(
              subject,
              "%s %s, and then this throws an error. Test %s first."
                  .formatted(
                      check.code(subject),
                      situation.says(),
                      situation.kind().isPresent() ? "`isShip`" : "it"));
        }
      }
      if (isSurelyAbsent(check, subject, type)
          && reported.add(List.of(subject.toSource(), Ast.owner(subject)))) {
        check.warning(
            subject,
            check.code(subject)
                + " is always "
                + (type.has(Basic.NULL) ? "null" : "undefined")
                + " here, so this throws an error.");
      }
    }
    checkDebugGlobals(check);
    check.script().nodes(ForLoop.class).forEach(loop -> checkLastTurn(check, loop));
  }

  /** As in {@code for (i = 0; i <= list.length; i++) list[i].remove()}. */
  private static void checkLastTurn(ScriptCheck check, ForLoop loop) {
    if (!(loop.getCondition() instanceof InfixExpression test && test.getType() == Token.LE)) {
      return;
    }
    Access length =
        Access.of(test.getRight()).filter(member -> member.name().equals("length")).orElse(null);
    if (length == null) {
      return;
    }
    List<ElementGet> items =
        check.script().scopes().variable(test.getLeft()).stream()
            .flatMap(index -> index.uses().stream())
            .filter(use -> Ast.span(loop.getBody()).contains(Ast.span(use)))
            .flatMap(
                use ->
                    use.getParent() instanceof ElementGet get
                            && get.getTarget().toSource().equals(length.target().toSource())
                        ? Stream.of(get)
                        : Stream.empty())
            .toList();
    if (!items.isEmpty() && items.stream().allMatch(item -> Use.of(item).needsAValue())) {
      check.warning(
          test,
          "With `<=` the loop goes one past the last item, which is undefined, and then throws an"
              + " error. Write `<`.");
    }
  }

  /**
   * Only a function's own variable, or what its own function returns, can be known to hold nothing.
   */
  private static boolean isSurelyAbsent(ScriptCheck check, AstNode subject, InferredType type) {
    return type.isOnlyAbsent()
        && !type.alternatives().isEmpty()
        && type.isSure()
        && !type.hasHazard()
        && (check.script().scopes().variable(subject).isPresent()
            || subject instanceof FunctionCall)
        && !check.isGuarded(subject);
  }

  /** Without the debug pack these do not exist, so that even comparing one throws. */
  private static void checkDebugGlobals(ScriptCheck check) {
    Script script = check.script();
    List<Name> uses =
        script.scopes().free().stream()
            .filter(
                name ->
                    ApiUse.global(check, name.getIdentifier())
                        .filter(global -> global.fields().flag("debugOnly"))
                        .isPresent())
            .toList();
    boolean isMeantForIt =
        uses.stream()
                .map(Name::getIdentifier)
                .anyMatch(name -> script.scopes().isProbed(name) || script.tests(name))
            || (!uses.isEmpty()
                && check.file().workspace().dependencies(check.file().pack()).stream()
                    .anyMatch(identifier -> identifier.endsWith(".debug")));
    uses.stream()
        .filter(
            name ->
                !isMeantForIt
                    && Access.of(name.getParent())
                        .filter(member -> check.model().members(member).isEmpty())
                        .isEmpty()
                    && !check.scripts().isGlobal(name.getIdentifier())
                    && !script.definedNames().contains(name.getIdentifier())
                    && !check.isGuarded(name))
        .findFirst()
        .ifPresent(
            name ->
                check.warning(
                    name,
                    "%s exists only with the debug pack, so for most players this throws an error. Test `typeof %s` first."
                        .formatted(check.code(name), name.getIdentifier())));
  }
}
