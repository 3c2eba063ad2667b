package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.inference.Alternative.Prefixed;
import dev.oxp.workspace.inference.InferredType.Confidence;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Comparison;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.StringLiteral;

@RulePage(
    summary = "A script relies on JavaScript behaving otherwise than it does in the game.",
    why =
        """
        In the game's engine `parseInt("08")` is 0, because a leading zero makes the number octal: give 10 as the
        second argument. `sort()` orders numbers as text, so that 10 comes before 9. The game's vectors are
        objects, so `+` joins them as text and the other operators give NaN. System 0 counts as false. And
        `oolite_manifest_identifier` cannot be deleted from a script, so that under `"use strict"` a loop that
        deletes every member throws an error.
        """,
    wrong =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.$hour = function () { return parseInt(clock.clockString.split(":")[1]); };
        """,
    right =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.$hour = function () { return parseInt(clock.clockString.split(":")[1], 10); };
        """)
public final class EngineDifference implements Rule {
  private static final Set<Integer> ARITHMETIC =
      Set.of(
          Token.ADD,
          Token.SUB,
          Token.MUL,
          Token.DIV,
          Token.ASSIGN_ADD,
          Token.ASSIGN_SUB,
          Token.ASSIGN_MUL,
          Token.ASSIGN_DIV);
  private static final String PERMANENT = "oolite_manifest_identifier";

  @Override
  public void checkScript(ScriptCheck check) {
    check.script().nodes(FunctionCall.class).forEach(call -> checkCall(check, call));
    check
        .script()
        .nodes(InfixExpression.class)
        .filter(sum -> ARITHMETIC.contains(sum.getType()))
        .forEach(sum -> checkArithmetic(check, sum));
    check
        .script()
        .nodes(ElementGet.class)
        .filter(get -> Use.of(get) == Use.DELETE)
        .forEach(get -> checkDeletion(check, get));
    for (Access access : check.script().accesses()) {
      if (access.use() == Use.TEST
          && Use.decidesABranch(access.node())
          && check.model().members(access).stream()
              .anyMatch(member -> member.type().names(NameKind.SYSTEM))
          && check.type(access.target()).apiClass().filter(type -> !type.isRecord()).isPresent()) {
        check.warning(
            access.node(),
            check.code(access.node())
                + " is a system's ID. System 0 is a real one but counts as false, and -1 for none"
                + " counts as true. Compare it with a number.");
      }
    }
  }

  private static void checkCall(ScriptCheck check, FunctionCall call) {
    String name =
        check.model().signature(call).filter(BuiltIns::isBuiltIn).map(ApiMember::name).orElse("");
    List<AstNode> arguments = call.getArguments();
    if (name.equals("parseInt")
        && arguments.size() == 1
        && mayStartWithZero(check, arguments.get(0), 0)) {
      check
          .warning(
              call.getTarget(),
              "Here a leading zero makes `parseInt` read the number as octal, so that `\"08\"`"
                  + " gives 0.")
          .fix(new Fix("Add `, 10`", Edit.insert(Ast.span(arguments.get(0)).end(), ", 10")));
    } else if (name.equals("sort")
        && arguments.isEmpty()
        && check
            .type(call)
            .only(ObjectShape.class)
            .filter(list -> list.items().is("number"))
            .isPresent()) {
      check.warning(
          Access.of(call.getTarget()).orElseThrow().label(),
          "With no function, `sort` orders numbers as text, so that 10 comes before 9. Give it"
              + " `function (a, b) { return a - b; }`.");
    }
  }

  /** A padded number, or a piece of the clock's time. */
  private static boolean mayStartWithZero(ScriptCheck check, AstNode expression, int depth) {
    AstNode node = check.model().definition(expression);
    if (check.type(expression).present().stream()
        .anyMatch(
            each ->
                each instanceof Literal word
                    ? word.value() instanceof String text && text.matches("0\\d+.*")
                    : each instanceof Prefixed start && start.prefix().matches("0\\d*"))) {
      return true;
    }
    AstNode whole =
        node instanceof ElementGet get
            ? get.getTarget()
            : node instanceof FunctionCall call
                ? Access.of(call.getTarget()).map(Access::target).orElse(null)
                : null;
    return Access.of(node instanceof FunctionCall call ? call.getTarget() : node)
            .filter(member -> depth > 0 && member.name().startsWith("clockString"))
            .isPresent()
        || (whole != null && depth < 5 && mayStartWithZero(check, whole, depth + 1));
  }

  private static void checkArithmetic(ScriptCheck check, InfixExpression sum) {
    boolean isJoin = sum.getType() == Token.ADD || sum.getType() == Token.ASSIGN_ADD;
    Predicate<AstNode> isVector =
        side ->
            check.type(side).isInstanceOf("Vector3D")
                && check.type(side).confidence() != Confidence.GUESS;
    boolean isUpdate =
        sum instanceof Assignment
            && Access.of(sum.getLeft())
                .filter(
                    place ->
                        check.model().members(place).stream()
                                .anyMatch(member -> member.type().is("Vector3D"))
                            && check.type(place.target()).confidence() != Confidence.GUESS)
                .isPresent();
    boolean isLeft = isUpdate || isVector.test(sum.getLeft());
    if (isJoin
        ? isLeft
            && (isVector.test(sum.getRight())
                || check.type(sum.getRight()).is("number")
                || sum.getRight() instanceof ArrayLiteral)
        : isLeft || isVector.test(sum.getRight())) {
      check.warning(
          sum,
          "A vector is an object, so this gives "
              + (isJoin ? "text" : "NaN")
              + ". Use its methods `add`, `subtract` and `multiply`.");
    }
  }

  /** The game gives that member to each script of a pack that has a manifest. */
  private static void checkDeletion(ScriptCheck check, ElementGet member) {
    Script script = check.script();
    ForInLoop loop =
        Stream.iterate((AstNode) member, Objects::nonNull, AstNode::getParent)
            .filter(ForInLoop.class::isInstance)
            .map(ForInLoop.class::cast)
            .findFirst()
            .orElse(null);
    if (loop == null
        || !script.isStrict(member)
        || Manifest.of(check.file().pack()).identifier().isEmpty()
        || !check.model().isObjectOf(member.getTarget(), script)
        || !check.model().isObjectOf(loop.getIteratedObject(), script)) {
      return;
    }
    // Any test but one that spares a few names may spare this one too.
    boolean maySpareIt =
        script.scopes().variable(member.getElement()).stream()
            .flatMap(key -> key.uses().stream())
            .filter(
                use ->
                    Ast.span(loop.getBody()).contains(Ast.span(use))
                        && Use.of(use.getParent()) != Use.DELETE)
            .anyMatch(
                use ->
                    Ast.comparedWith(use)
                        .filter(
                            other ->
                                other instanceof StringLiteral name
                                    && !name.getValue().equals(PERMANENT)
                                    && Comparison.of(Ast.outer(use).getParent())
                                        .orElseThrow()
                                        .isNegated())
                        .isEmpty());
    if (!maySpareIt) {
      check.report(
          check.severity(member, true, false),
          member.getParent(),
          "The game gives every script a member `"
              + PERMANENT
              + "` that cannot be deleted, so this loop throws an error. Skip that name.");
    }
  }
}
