package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionNode;

@RulePage(
    summary = "A function looks like an event handler, but the game never calls it.",
    why =
        """
        Its name is a near miss of a real event, an event that has been removed, or an event that
        this kind of script does not get. One that anything at hand refers to is left alone.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.shipDockedWithstation = function (station) { log(this.name, station.name); };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.shipDockedWithStation = function (station) { log(this.name, station.name); };
        """)
public final class UnknownEventHandler implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Set<ScriptKind> known = check.scripts().kinds(check.script());
    Set<ScriptKind> kinds = known.isEmpty() ? EnumSet.allOf(ScriptKind.class) : known;
    Map<String, ApiMember> handlers = new HashMap<>();
    kinds.forEach(
        kind ->
            Api.handlers(kind)
                .forEach(
                    (name, handler) ->
                        handlers.merge(
                            name, handler, (a, b) -> MemberChecks.isCurrent(a) ? a : b)));
    check
        .script()
        .topLevelMembers()
        .filter(access -> !access.name().startsWith("$") && !access.name().startsWith("_"))
        .filter(
            access ->
                !MemberChecks.isCurrent(handlers.get(access.name()))
                    && isFunction(check, access)
                    && !isReferredTo(check, access.name()))
        .forEach(access -> report(check, access, handlers));
  }

  private static boolean isFunction(ScriptCheck check, Access access) {
    return Ast.assigned(access.node()).flatMap(value -> check.type(value).function()).isPresent();
  }

  /** As in {@code this.old = this.current = function}, which serves both old and new games. */
  private static boolean isShared(Access access) {
    AstNode assignment = access.node().getParent();
    return assignment.getParent() instanceof Assignment
        || Ast.assigned(access.node())
            .filter(value -> !(value instanceof FunctionNode))
            .isPresent();
  }

  private static boolean isReferredTo(ScriptCheck check, String name) {
    return check
            .scripts()
            .naming(name)
            .anyMatch(
                script ->
                    script.tests(name)
                        || script.accesses(name).stream()
                            .anyMatch(a -> a.use() != Use.WRITE && a.use() != Use.DELETE))
        || !check.script().scopes().free(name).isEmpty()
        || check
            .file()
            .mentions(
                name,
                file ->
                    file.isPlist()
                        && !file.is("descriptions.plist")
                        && !file.is("missiontext.plist"));
  }

  private static void report(ScriptCheck check, Access access, Map<String, ApiMember> handlers) {
    String name = access.name();
    ApiMember removed = handlers.get(name);
    Predicate<String> isSet =
        other -> check.script().accesses(other).stream().anyMatch(a -> a.use() == Use.WRITE);
    List<String> elsewhere =
        Arrays.stream(ScriptKind.values())
            .filter(kind -> MemberChecks.isCurrent(Api.handlers(kind).get(name)))
            .map(ScriptKind::label)
            .toList();
    if (removed != null) {
      check.report(
          removed.replacement().filter(isSet).isPresent() || isShared(access)
              ? Severity.INFO
              : Severity.WARNING,
          access.label(),
          "The game no longer calls "
              + Wording.code(name)
              + ". "
              + removed.removedIn(Facts.NEWEST).orElse(""));
    } else if (!elsewhere.isEmpty()) {
      // A script may also be given to a ship by another script, which we do not follow.
      if (!check.file().isInAScript(check.script().file().name())) {
        check.warning(
            access.label(),
            "The game sends %s only to %s scripts, so here it is never called."
                .formatted(Wording.code(name), String.join(" and ", elsewhere)));
      }
    } else {
      Optional<String> meant =
          Spelling.nearest(
                  name,
                  handlers.values().stream().filter(MemberChecks::isCurrent).map(ApiMember::name))
              .filter(isSet.negate());
      if (meant.isPresent()) {
        check
            .warning(
                access.label(),
                "The game has no event " + Wording.code(name) + ", so this is never called.")
            .suggest(check.text(access.label()), meant);
      }
    }
  }
}
