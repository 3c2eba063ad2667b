package dev.oxp.validators.scripts;

import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.inference.Alternative;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.MemberLookup;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.TypeNames;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Comparison;
import dev.oxp.workspace.scripts.Use;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.StringLiteral;

@RulePage(
    summary = "A script puts something in a mission variable that does not come back.",
    why =
        """
        The game keeps each mission variable as text, and reads it back as a number if it looks like one. So
        `false` comes back as `"false"`, which counts as true, and an object as `"[object Object]"`. Store 0 and
        1, or use `JSON.stringify` and `JSON.parse`. A script that compares the variable with `"true"` or
        `"false"`, or only saves it, is left alone. A name may not start with `_`.
        """,
    wrong =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.shipLaunchedFromStation = function () { missionVariables.tug_paid = false; };
        this.shipDockedWithStation = function () {
          if (missionVariables.tug_paid) { log(this.name, "Paid"); }
        };
        """,
    right =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.shipLaunchedFromStation = function () { missionVariables.tug_paid = 0; };
        this.shipDockedWithStation = function () {
          if (missionVariables.tug_paid) { log(this.name, "Paid"); }
        };
        """)
public final class MissionVariableValue implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    for (Access access : check.script().accesses()) {
      if (access.use() != Use.WRITE
          || !check.type(access.target()).isInstanceOf("MissionVariables")) {
        continue;
      }
      AstNode value = Ast.assigned(access.node()).orElse(access.node());
      InferredType type = check.type(value);
      if (access.name().startsWith("_")) {
        check.report(
            check.severity(access.node(), true, false),
            access.label(),
            "A mission variable's name cannot start with `_`, so this throws an error.");
      } else if (type.isAlways(MissionVariableValue::isLost)
          || (type.isAlways(Alternative::isObject)
              && reads(check, access).anyMatch(MissionVariableValue::isTakenForAnObject))) {
        check.warning(
            value,
            "A mission variable holds only text, so %s does not come back from it. Store it with `JSON.stringify`, or store its parts."
                .formatted(TypeNames.describe(type)));
      } else if (type.constant().equals(Optional.of(true))
          && reads(check, access).anyMatch(read -> isComparedWithATruth(check, read))) {
        check.warning(
            value,
            "A mission variable holds only text, so `true` comes back as `\"true\"`, which does not"
                + " equal `true`. Store 0 and 1.");
      } else if (type.is("boolean")
          && !type.constant().equals(Optional.of(true))
          && reads(check, access).anyMatch(read -> isTakenForATruth(check, read))) {
        check.warning(
            value,
            "A mission variable holds only text, so `false` comes back as `\"false\"`, which counts"
                + " as true. Store 0 and 1.");
      }
    }
  }

  /** A list of plain values, or a vector, comes back as a text that a script can take apart. */
  private static boolean isLost(Alternative value) {
    if (value instanceof ObjectShape shape) {
      return shape.isArray()
          ? shape
              .items()
              .isAlways(item -> item instanceof ObjectShape inner ? !inner.isArray() : isLost(item))
          : shape.settings("toString").findAny().isEmpty();
    }
    return value instanceof Instance instance
        && instance
            .type()
            .lineage()
            .anyMatch(
                type ->
                    Set.of("Entity", "ShipGroup", "Timer", "EquipmentInfo", "SystemInfo")
                        .contains(type.name()));
  }

  private static boolean isTakenForAnObject(Access read) {
    return read.use() == Use.DEREFERENCE
        && Access.of(Ast.outer(read.node()).getParent())
            .filter(member -> MemberLookup.tabled(Basic.STRING, member.name()).isEmpty())
            .isPresent();
  }

  /** A strict comparison is reported where it stands. */
  private static boolean isComparedWithATruth(ScriptCheck check, Access read) {
    return Comparison.of(Ast.outer(read.node()).getParent())
        .filter(
            test ->
                !test.isStrict()
                    && test.bothWays().anyMatch(side -> check.type(side.right()).is("boolean")))
        .isPresent();
  }

  private static Stream<Access> reads(ScriptCheck check, Access write) {
    return check
        .scripts()
        .naming(write.name())
        .flatMap(script -> script.accesses(write.name()).stream())
        .filter(
            read ->
                !read.use().changes()
                    && check.type(read.target()).isInstanceOf("MissionVariables"));
  }

  /** It decides a branch that does not look at it again, or is put back where a truth value was. */
  private static boolean isTakenForATruth(ScriptCheck check, Access read) {
    boolean isLookedAt =
        reads(check, read)
            .anyMatch(
                other ->
                    Ast.owner(other.node()).equals(Ast.owner(read.node()))
                        && (Ast.callWith(other.node()).isPresent()
                            || other.use().needsAValue()
                            || Ast.comparedWith(other.node())
                                .filter(StringLiteral.class::isInstance)
                                .isPresent()));
    AstNode around = Ast.outer(read.node()).getParent();
    return !isLookedAt
        && (Use.decidesABranch(read.node())
            || isComparedWithATruth(check, read)
            || (around instanceof Assignment restored
                && Access.of(restored.getLeft())
                    .filter(
                        member ->
                            check.model().scriptOf(around).accesses(member.name()).stream()
                                .anyMatch(use -> Use.decidesABranch(use.node())))
                    .isPresent()));
  }
}
