package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.InferredType.Confidence;
import dev.oxp.workspace.inference.MemberLookup;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Comparison;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.EmptyStatement;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.IfStatement;
import org.mozilla.javascript.ast.Name;

@RulePage(
    summary = "A statement does nothing, or a function is replaced before it can run.",
    why =
        """
        The script goes on without a word. `==` compares and does not assign. The methods of vectors, quaternions
        and strings give a new value and leave the old one as it was, and a ship's `position` is a copy, so that
        changing its `x` moves nothing. A `;` straight after `if (...)` ends it. In a ship's script the ship is
        `this.ship`, not `this`. Of two handlers with one name, only the second is called.
        """,
    wrong =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.shipLaunchedFromStation = function () {
          player.ship.position.add([0, 0, 500]);
        };
        """,
    right =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.shipLaunchedFromStation = function () {
          player.ship.position = player.ship.position.add([0, 0, 500]);
        };
        """)
public final class NoEffect implements Rule {
  private static final Set<String> VALUE_CLASSES = Set.of("Quaternion", "String", "Vector3D");

  @Override
  public void checkScript(ScriptCheck check) {
    Script script = check.script();
    script
        .nodes(ExpressionStatement.class)
        .forEach(line -> checkStatement(check, Ast.bare(line.getExpression())));
    for (IfStatement branch :
        script.nodes(IfStatement.class).filter(each -> script.isWhole()).toList()) {
      if (branch.getThenPart() instanceof EmptyStatement nothing && branch.getElsePart() == null) {
        check.warning(
            nothing,
            "This `;` ends the `if`, so that what follows runs whatever the condition says.");
      }
    }
    script.accesses().stream()
        .filter(access -> access.use().changes())
        .forEach(access -> checkAssignment(check, access));
    checkReplaced(check);
  }

  private static void checkStatement(ScriptCheck check, AstNode expression) {
    // A function without braces returns its one expression.
    if (Ast.owner(expression) instanceof FunctionNode function && function.isExpressionClosure()) {
      return;
    } else if (Comparison.of(expression)
        .filter(
            test ->
                !test.isNegated()
                    && (test.left() instanceof Name || Access.of(test.left()).isPresent()))
        .isPresent()) {
      check.warning(expression, "This compares, and drops the answer. To assign, write one `=`.");
    } else if (expression instanceof FunctionCall call
        && check.model().signature(call).isPresent()) {
      Access.of(call.getTarget())
          .filter(
              method ->
                  isOfAValue(check.type(method.target()))
                      && call.getArguments().stream()
                          .noneMatch(argument -> check.type(argument).is("function")))
          .ifPresent(
              method ->
                  check.warning(
                      method.label(),
                      Wording.code(method.name())
                          + " gives a new value and leaves the old one as it was, and nothing keeps"
                          + " the new one."));
    }
  }

  private static boolean isOfAValue(InferredType owner) {
    return owner.confidence() != Confidence.GUESS
        && owner.isAlways(
            each ->
                MemberLookup.classOf(each)
                    .filter(type -> VALUE_CLASSES.contains(type.name()))
                    .isPresent());
  }

  private static void checkAssignment(ScriptCheck check, Access access) {
    Access whole = Access.of(access.target()).orElse(null);
    List<ApiMember> members = whole == null ? List.of() : check.model().members(whole);
    if (whole != null
        && !members.isEmpty()
        && check.type(whole.target()).confidence() != Confidence.GUESS
        && members.stream()
            .allMatch(member -> member.type().is("Vector3D") || member.type().is("Quaternion"))
        && check.type(whole.target()).apiClass().filter(type -> !type.isRecord()).isPresent()) {
      check.warning(
          access.node(),
          "%s is a copy, so changing its %s changes nothing in the game. Assign the whole of it."
              .formatted(check.code(whole.node()), Wording.code(access.name())));
    } else if (isMeantForTheShip(check, access)) {
      check.warning(
          access.label(),
          "This sets a member of the script, which nothing reads. The ship's is `this.ship.%s`."
              .formatted(access.name()));
    }
  }

  private static boolean isMeantForTheShip(ScriptCheck check, Access access) {
    String name = access.name();
    return Ast.isThis(access.target())
        && !Ast.runsAtLoad(access.node())
        && check.scripts().kinds(check.script()).contains(ScriptKind.SHIP)
        && check.model().isObjectOf(access.target(), check.script())
        && Api.classNamed("Ship")
            .flatMap(ship -> ship.member(name))
            .filter(member -> !member.isMethod() && !member.isReadOnly())
            .isPresent()
        && Api.classNamed("Script").flatMap(script -> script.member(name)).isEmpty()
        && check.script().scopes().free(name).isEmpty()
        && check
            .scripts()
            .naming(name)
            .flatMap(script -> script.accesses(name).stream())
            .allMatch(
                other ->
                    other.use() == Use.WRITE
                        || check
                            .type(other.target())
                            .isAlways(each -> each instanceof Instance of && !of.type().isOpen()));
  }

  /**
   * Only plain statements of one block count, and only if nothing takes the function between them.
   */
  private static void checkReplaced(ScriptCheck check) {
    Map<List<Object>, Access> first = new HashMap<>();
    for (Access member : check.script().topLevelMembers().toList()) {
      AstNode statement = member.node().getParent().getParent();
      if (statement instanceof ExpressionStatement
          && Ast.assigned(member.node()).orElse(null) instanceof FunctionNode) {
        Access earlier = first.put(List.of(member.name(), statement.getParent()), member);
        if (earlier != null
            && check.script().accesses(member.name()).stream()
                .noneMatch(use -> use.use() != Use.WRITE && Ast.runsAtLoad(use.node()))) {
          check.warning(
              earlier.label(),
              "%s is set again at line %d, so this function is never called."
                  .formatted(
                      Wording.code(member.name()),
                      check.script().source().line(member.span().start())));
        }
      }
    }
  }
}
