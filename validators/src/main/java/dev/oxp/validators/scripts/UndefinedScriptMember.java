package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.CallbackReceivers;
import dev.oxp.workspace.scripts.InferredType.ScriptObject;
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
      if (access.use() != Use.WRITE
          && access.use() != Use.DELETE
          && check.meaning(access.target()).orElse(null) instanceof ScriptObject object
          && !mayExist(check, object.script(), access.name())
          && reported.add(List.of(access.name(), access.use(), Ast.owner(access.node())))) {
        report(check, access, object.script());
      }
    }
  }

  private static boolean mayExist(ScriptCheck check, Script owner, String name) {
    return owner.root().isEmpty()
        || MemberChecks.OF_EVERY_OBJECT.contains(name)
        || Api.classNamed("Script").orElseThrow().member(name).isPresent()
        || name.startsWith("oolite_")
        || owner.definedNames().contains(name)
        || check.scripts().naming(name).anyMatch(other -> maySetOnAnother(check, other, name));
  }

  /** A member that another script sets on itself is its own, unless its function is lent out. */
  private static boolean maySetOnAnother(ScriptCheck check, Script script, String name) {
    List<Access> writes =
        script.accesses(name).stream().filter(access -> access.use() == Use.WRITE).toList();
    return writes.isEmpty()
        ? script.definedNames().contains(name)
        : writes.stream()
            .anyMatch(write -> !check.inference().isObjectOf(write.target(), script, script));
  }

  private static void report(ScriptCheck check, Access access, Script owner) {
    Stream<String> members =
        owner.accesses().stream()
            .filter(a -> a.use() == Use.WRITE && Ast.isThis(a.target()))
            .map(Access::name);
    Optional<String> meant = Spelling.nearest(access.name(), members);
    boolean isNeeded =
        (MemberChecks.isNeeded(check.script(), access) || isCallback(check, access))
            && !MemberChecks.areOpenEnded(check, owner);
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
        && CallbackReceivers.receiver(Ast.outer(access.node()), check.script(), check.inference())
            .isPresent();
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
        && owner.nodes(FunctionCall.class).noneMatch(call -> handsOut(check, owner, call));
  }

  /** The game's functions add no members, nor do those that only take a {@code this} to run on. */
  private static boolean handsOut(ScriptCheck check, Script script, FunctionCall call) {
    return call.getArguments().stream().anyMatch(Ast::isThis)
        && check.inference().signature(call, script).isEmpty()
        && Access.of(call.getTarget())
            .filter(
                method -> method.name().matches("bind|call|apply|forEach|map|filter|some|every"))
            .isEmpty();
  }
}
