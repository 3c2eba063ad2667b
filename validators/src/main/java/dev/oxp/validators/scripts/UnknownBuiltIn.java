package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Constructor;
import dev.oxp.workspace.inference.Alternative.Named;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.MemberLookup;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.TypeNames;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.symbols.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@RulePage(
    summary = "A script uses a part of JavaScript's library that the game's engine lacks.",
    why =
        """
        It has ECMAScript 5 and no more: no `Object.assign`, `Math.sign`, `includes` or
        `startsWith`. Calling one throws a TypeError. A name that any script at hand defines is
        left alone.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$isTug = function (ship) { return ship.name.includes("Tug"); };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$isTug = function (ship) { return ship.name.indexOf("Tug") >= 0; };
        """)
public final class UnknownBuiltIn implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Set<List<Object>> reported = new HashSet<>();
    for (Access access : check.script().accesses()) {
      String name = access.name();
      InferredType owner = check.type(access.target());
      boolean isLater = access.use() == Use.CALL && BuiltIns.LATER.contains(name);
      if (access.use().changes()
          || access.use() == Use.DELETE
          || check.script().tests(name)
          || !(isLater || isTheLanguages(owner))
          || !check.model().members(access).isEmpty()
          || MemberChecks.isAdded(check, name)) {
        continue;
      }
      if (!isTheLanguages(owner)) {
        if (!check.scripts().defines(name) && owner.has(Basic.UNKNOWN)) {
          check.warning(
              access.label(),
              "In the game's JavaScript, strings and arrays have no "
                  + Wording.code(name)
                  + ", so this throws an error.");
        }
      } else if (!ImpossibleMember.isForThatRule(owner, name)
          && !ImpossibleMember.isStoredWrongly(check, access.target())
          && (isLater || !MemberChecks.isPlaceholder(owner))
          && reported.add(List.of(name, Ast.owner(access.node())))) {
        report(check, access, owner);
      }
    }
  }

  private static boolean isTheLanguages(InferredType owner) {
    return owner.isAlways(
        each ->
            each instanceof ObjectShape shape
                ? shape.isArray()
                : each instanceof Constructor constructor
                    ? BuiltIns.isBuiltIn(constructor.type())
                    : !each.category().equals("function")
                        && MemberLookup.classOf(each).filter(BuiltIns::isBuiltIn).isPresent());
  }

  private static void report(ScriptCheck check, Access access, InferredType owner) {
    String name = access.name();
    Optional<String> meant =
        Spelling.nearest(
            name, owner.present().stream().flatMap(MemberLookup::tabled).map(ApiMember::name));
    boolean isStatic = owner.only(Constructor.class).isPresent();
    if (!isStatic
        && meant.isEmpty()
        && access.use() != Use.CALL
        && (!owner.isSure() || owner.all(Named.class).findAny().isEmpty())) {
      return;
    }
    String lack =
        isStatic
            ? "The game's JavaScript has no " + check.code(access.node()) + "."
            : "In the game's JavaScript, %s has no %s, so %s."
                .formatted(
                    TypeNames.describe(owner), Wording.code(name), MemberChecks.effect(access));
    check
        .report(
            check.severity(access.node(), access.use().needsAValue() && owner.isSure()),
            access.label(),
            lack)
        .suggest(check.text(access.label()), meant);
  }
}
