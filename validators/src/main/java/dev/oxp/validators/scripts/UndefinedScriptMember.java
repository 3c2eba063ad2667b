package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiType.Plain;
import dev.oxp.workspace.inference.MemberLookup;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.symbols.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.ObjectProperty;

@RulePage(
    summary = "A script uses a member that no script sets.",
    why =
        """
        Calling it, or using a member of it, throws a TypeError. This covers `this` and other
        world scripts that are at hand. A member that is only read or tested is reported if it is
        a near miss of one that exists.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$greet = function () { log(this.name, "Hello"); };
        this.startUp = function () { this.$gret(); };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$greet = function () { log(this.name, "Hello"); };
        this.startUp = function () { this.$greet(); };
        """)
public final class UndefinedScriptMember implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Set<List<Object>> reported = new HashSet<>();
    for (Access access : check.script().accesses()) {
      Script owner = check.type(access.target()).script().orElse(null);
      if (owner != null
          && access.use() != Use.WRITE
          && !mayExist(check, owner, access)
          && reported.add(List.of(access.name(), access.use(), Ast.owner(access.node())))) {
        report(check, access, owner);
      }
    }
  }

  private static boolean mayExist(ScriptCheck check, Script owner, Access access) {
    String name = access.name();
    if (owner.definedNames().contains(name)) {
      return true;
    }
    // Outside its handlers, a script may hold functions that are meant to run on a ship's.
    boolean isGiven =
        Api.classNamed("Script").orElseThrow().member(name).isPresent()
            && (MemberLookup.givenToScript(check.scripts(), owner, name).isPresent()
                || !isInAHandler(access)
                || !access.use().needsAValue()
                || check.file().isInAScript(owner.file().name()));
    return isGiven
        || MemberChecks.OF_EVERY_OBJECT.contains(name)
        || name.startsWith("oolite_")
        || MemberChecks.mayBeSetOn(check.model(), owner, name, true);
  }

  private static boolean isInAHandler(Access access) {
    return Ast.owner(access.node()).getParent() instanceof Assignment assignment
        && Access.of(assignment.getLeft())
            .filter(function -> Api.isHandler(function.name()))
            .isPresent();
  }

  private static void report(ScriptCheck check, Access access, Script owner) {
    Stream<String> members =
        owner.accesses().stream()
            .filter(a -> a.use() == Use.WRITE && Ast.isThis(a.target()))
            .map(Access::name);
    Optional<String> meant = Spelling.nearest(access.name(), members);
    boolean isNeeded =
        (MemberChecks.isNeeded(check.script(), access) || isCallback(check, access))
            && !MemberChecks.areOpenEnded(check.model(), owner);
    if (!isNeeded && meant.isEmpty()) {
      return;
    }
    String whose =
        owner.equals(check.script())
            ? "This script"
            : "The script " + Wording.code(owner.name().orElse(owner.file().name()));
    check
        .report(
            check.severity(
                access.node(),
                isNeeded && access.use() != Use.READ && isSure(check, access, owner)),
            access.label(),
            "%s has no member %s, so %s."
                .formatted(
                    whose,
                    Wording.code(access.name()),
                    access.use().needsAValue() ? "this throws an error" : "this is undefined"))
        .suggest(check.text(access.label()), meant);
  }

  private static boolean isCallback(ScriptCheck check, Access access) {
    return !check.script().tests(access.name())
        && Ast.callWith(access.node())
            .flatMap(
                call ->
                    check
                        .model()
                        .signature(call)
                        .flatMap(
                            method ->
                                method.parameter(
                                    call.getArguments().indexOf(Ast.outer(access.node())))))
            .map(parameter -> parameter.type().allows(Plain.FUNCTION))
            .orElse(
                access.node().getParent() instanceof ObjectProperty field
                    && Ast.keyOf(field).startsWith("callback"));
  }

  /** Not if the script hands itself to other code, or the function may be for others to borrow. */
  private static boolean isSure(ScriptCheck check, Access access, Script owner) {
    boolean isUnused =
        Ast.isThis(access.target())
            && Ast.owner(access.node()).getParent() instanceof Assignment assignment
            && Access.of(assignment.getLeft())
                .filter(
                    f -> !Api.isHandler(f.name()) && check.script().accesses(f.name()).size() == 1)
                .isPresent();
    return !isUnused
        && check.type(access.target()).isSure()
        && owner.nodes(FunctionCall.class).noneMatch(call -> handsOut(check, call));
  }

  /** The game's functions add no members, nor do those that only take a {@code this} to run on. */
  private static boolean handsOut(ScriptCheck check, FunctionCall call) {
    return call.getArguments().stream().anyMatch(Ast::isThis)
        && check
            .model()
            .signature(call)
            .filter(method -> !method.name().startsWith("definePropert"))
            .isEmpty()
        && !check.type(call.getTarget()).isAlways(each -> each.asFunction() != null)
        && Access.of(call.getTarget())
            .filter(
                method -> method.name().matches("bind|call|apply|forEach|map|filter|some|every"))
            .isEmpty();
  }
}
