package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.ReturnStatement;

@RulePage(
    summary = "A `startUp` relies on another script's having run, or calls it in a loop.",
    why =
        """
        The game runs `startUp` handlers in no set order, so what another's sets may not exist
        yet. Use it in `startUpComplete`, which comes after all of them. Scripts that call each
        other's `startUp` must each `delete this.startUp` first, or they never end.
        """,
    wrong =
        """
        //- Config/world-scripts.plist
        ("tug.js", "yard.js")
        //- Scripts/tug.js
        this.name = "Tug";
        this.startUp = function () { worldScripts.Yard.$ships.push("tug"); };
        //- Scripts/yard.js
        this.name = "Yard";
        this.startUp = function () { this.$ships = []; };
        """,
    right =
        """
        //- Config/world-scripts.plist
        ("tug.js", "yard.js")
        //- Scripts/tug.js
        this.name = "Tug";
        this.startUpComplete = function () { worldScripts.Yard.$ships.push("tug"); };
        //- Scripts/yard.js
        this.name = "Yard";
        this.startUp = function () { this.$ships = []; };
        """)
public final class StartUpOrder implements Rule {
  private static final String START_UP = "startUp";

  /** A member of another script, used while starting up. */
  private record Reach(Access access, Script other) {}

  @Override
  public void checkScript(ScriptCheck check) {
    Script script = check.script();
    List<Reach> reaches = reaches(check, script);
    Set<String> reported = new HashSet<>();
    for (Reach reach : reaches) {
      Access access = reach.access;
      String other = Wording.code(reach.other.name().orElse(reach.other.file().name()));
      if (isStartUpCall(access)
          && loopsBack(check, reach.other, script, new HashSet<>())
          && runsAgain(script)
          && speaksForLoop(check, reach.other, script)) {
        check.warning(
            access.label(),
            "The `startUp` of "
                + other
                + " leads back to this one, without end. Begin each with `delete this.startUp;`.");
      } else if (isSetOnlyAtStartUp(check, reach)
          && reaches.stream()
              .noneMatch(
                  earlier ->
                      earlier.other.equals(reach.other) && earlier.access.name().equals(START_UP))
          && script.accesses(START_UP).stream().noneMatch(call -> call.use() == Use.CALL)
          && !script.tests(access.name())
          && reported.add(access.name())) {
        check.warning(
            access.label(),
            "%s sets %s in its own `startUp`, which may run after this one. Use it in `startUpComplete`."
                .formatted(other, Wording.code(access.name())));
      }
    }
  }

  private static Optional<FunctionNode> startUp(Script script) {
    return script
        .topLevelMembers()
        .filter(member -> member.name().equals(START_UP))
        .flatMap(member -> Ast.assigned(member.node()).stream())
        .filter(FunctionNode.class::isInstance)
        .map(FunctionNode.class::cast)
        .findFirst();
  }

  private static List<Reach> reaches(ScriptCheck check, Script script) {
    List<Reach> reaches = new ArrayList<>();
    Optional<FunctionNode> startUp = startUp(script);
    for (Access access : startUp.isEmpty() ? List.<Access>of() : script.accesses()) {
      if (access.use() != Use.WRITE && Ast.owner(access.node()).equals(startUp.get())) {
        check
            .type(access.target())
            .script()
            .filter(other -> !other.equals(script))
            .ifPresent(other -> reaches.add(new Reach(access, other)));
      }
    }
    return reaches;
  }

  private static boolean isSetOnlyAtStartUp(ScriptCheck check, Reach reach) {
    List<Access> definitions =
        reach.other.accesses(reach.access.name()).stream()
            .filter(
                write ->
                    write.use() == Use.WRITE
                        && check.model().isObjectOf(write.target(), reach.other))
            .toList();
    Optional<FunctionNode> startUp = startUp(reach.other);
    return definitions.stream()
            .anyMatch(write -> startUp.equals(Optional.of(Ast.owner(write.node()))))
        && definitions.stream()
            .noneMatch(
                write ->
                    Ast.runsAtLoad(write.node())
                        && Ast.assigned(write.node()).filter(Ast::isNothing).isEmpty());
  }

  private static boolean isStartUpCall(Access access) {
    return access.name().equals(START_UP) && access.use() == Use.CALL;
  }

  /** A script that removes or replaces its startUp, or may return early, can break a loop. */
  private static boolean runsAgain(Script script) {
    Optional<FunctionNode> startUp = startUp(script);
    Predicate<AstNode> isInside = node -> startUp.equals(Optional.of(Ast.owner(node)));
    int firstCall =
        script.accesses(START_UP).stream()
            .filter(StartUpOrder::isStartUpCall)
            .mapToInt(a -> a.span().start())
            .min()
            .orElse(0);
    return script.accesses(START_UP).stream()
            .noneMatch(
                a ->
                    (a.use() == Use.DELETE || a.use() == Use.WRITE)
                        && isInside.test(a.node())
                        && a.span().start() < firstCall)
        && script.nodes(ReturnStatement.class).noneMatch(isInside);
  }

  private static boolean loopsBack(ScriptCheck check, Script from, Script home, Set<Script> seen) {
    return from.equals(home)
        || (seen.add(from)
            && runsAgain(from)
            && reaches(check, from).stream()
                .anyMatch(
                    reach ->
                        isStartUpCall(reach.access) && loopsBack(check, reach.other, home, seen)));
  }

  /** Going round a loop, load order steps back at least once; that call gets the message. */
  private static boolean speaksForLoop(ScriptCheck check, Script called, Script caller) {
    List<Script> world = check.scripts().world();
    return world.indexOf(called) < world.indexOf(caller)
        || !check.file().pack().holds(called.file());
  }
}
