package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.inference.Alternative;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.TypeNames;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Use;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionCall;

@RulePage(
    summary = "A script uses a member of the game's objects on a value of another kind.",
    why =
        """
        The value is a string, a number or a list, so the member is undefined, and calling it throws a
        TypeError. Handlers get an equipment key as a string, `system.addShips` gives a list, and the game
        hands a handler its parameters by their order, whatever they are called.
        """,
    wrong =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.playerBoughtEquipment = function (equipment) {
          log(this.name, equipment.equipmentKey);
        };
        """,
    right =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.playerBoughtEquipment = function (equipment) {
          log(this.name, equipment);
        };
        """)
public final class ImpossibleMember implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    check.script().nodes(ElementGet.class).forEach(get -> checkIndex(check, get));
    Set<List<Object>> reported = new HashSet<>();
    for (Access access : check.script().accesses()) {
      InferredType owner = check.type(access.target());
      String name = access.name();
      // A test of what a caller passed asks what sort of thing it is.
      if (isForThatRule(owner, name)
          && check.model().members(access).isEmpty()
          && access.use() != Use.DELETE
          && !MemberChecks.isPlaceholder(owner)
          && (owner.isSure() || !check.script().tests(name))
          && !isOwnMemberOfAList(check, owner, access)
          && !isStoredWrongly(check, access.target())
          && reported.add(List.of(name, Ast.owner(access.node())))) {
        check.report(
            check.severity(access.node(), access.use().needsAValue() && owner.isSure(), false),
            access.label(),
            "%s is %s, which has no %s, so %s."
                .formatted(
                    check.code(access.target()),
                    TypeNames.describe(owner),
                    Wording.code(name),
                    MemberChecks.effect(access)));
      }
    }
  }

  private static void checkIndex(ScriptCheck check, ElementGet get) {
    InferredType owner = check.type(get.getTarget());
    if (Use.of(get) != Use.WRITE
        && Use.of(get) != Use.TEST
        && owner.isSure()
        && check.type(get.getElement()).is("number")
        && owner.isAlways(
            each ->
                each instanceof Instance instance
                    && !instance.type().isOpen()
                    && !instance.type().isRecord())) {
      // No error: the game lets a number stand for one of the class's properties.
      check.warning(
          get.getElement(),
          "%s is %s, not a list, so a number does not pick an item of it."
              .formatted(check.code(get.getTarget()), TypeNames.describe(owner)));
    }
  }

  /** Whether a plain value or a list is taken for one of the game's objects. */
  static boolean isForThatRule(InferredType owner, String name) {
    return owner.isAlways(
            each -> !each.isObject() || (each instanceof ObjectShape shape && shape.isArray()))
        && MemberChecks.TABLED.contains(name);
  }

  private static boolean isOwnMemberOfAList(ScriptCheck check, InferredType owner, Access access) {
    String name = access.name();
    if (access.use() == Use.WRITE) {
      return owner
          .all(ObjectShape.class)
          .anyMatch(
              list ->
                  !(list.site() instanceof FunctionCall call
                      && check
                          .model()
                          .signature(call)
                          .filter(method -> !BuiltIns.isBuiltIn(method))
                          .isPresent()));
    }
    return owner.all(ObjectShape.class).anyMatch(list -> list.settings(name).findAny().isPresent())
        || check
            .scripts()
            .naming(name)
            .anyMatch(
                script ->
                    script.mayDefineIndirectly(name)
                        || script.accesses(name).stream()
                            .anyMatch(
                                other ->
                                    Ast.isPrototype(other.target())
                                        && other.use() == Use.WRITE
                                        && !check
                                            .type(other.target())
                                            .isAlways(ObjectShape.class::isInstance)));
  }

  /** An object in a mission variable is reported where it is put there. */
  static boolean isStoredWrongly(ScriptCheck check, AstNode value) {
    return Access.of(check.model().definition(value)).stream()
        .flatMap(variable -> check.script().accesses(variable.name()).stream())
        .anyMatch(
            write ->
                write.use() == Use.WRITE
                    && check.type(write.target()).isInstanceOf("MissionVariables")
                    && check.type(write.node()).isAlways(Alternative::isObject));
  }
}
