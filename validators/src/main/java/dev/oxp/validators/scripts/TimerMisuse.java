package dev.oxp.validators.scripts;

import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.scripts.Variable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.NewExpression;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.VariableInitializer;

@RulePage(
    summary = "A timer is not kept, is dropped while it runs, or is too quick.",
    why =
        """
        The game holds no reference to a timer, so one that the script does not keep in a member
        is collected at some random moment and stops. Call `stop()` before letting go of one that
        repeats. An interval under 0.25 seconds is raised to that.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$tick = function () { log(this.name, "tick"); };
        this.startUp = function () { new Timer(this, this.$tick, 1, 1); };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$tick = function () { log(this.name, "tick"); };
        this.startUp = function () { this.$timer = new Timer(this, this.$tick, 1, 1); };
        """)
public final class TimerMisuse implements Rule {
  private static final double SHORTEST_INTERVAL = 0.25;
  private static final int INTERVAL = 3;

  @Override
  public void checkScript(ScriptCheck check) {
    Set<String> repeating = new LinkedHashSet<>();
    for (NewExpression creation : check.script().nodes(NewExpression.class).toList()) {
      if (!check.type(creation).isInstanceOf("Timer")) {
        continue;
      }
      if (!isKept(check.script(), creation)) {
        check.warning(
            creation.getTarget(),
            "Nothing keeps this timer, so the game may collect it, and stop it, at any moment."
                + " Store it in a member such as `this.$timer`.");
      }
      Optional<AstNode> interval = creation.getArguments().stream().skip(INTERVAL).findFirst();
      double seconds = interval.flatMap(check.model().constants()::number).orElse(0.0);
      if (seconds > 0 && seconds < SHORTEST_INTERVAL) {
        check.warning(
            interval.orElseThrow(),
            "The game raises an interval under 0.25 seconds to 0.25. For anything quicker, use"
                + " `addFrameCallback`.");
      }
      if (seconds > 0 && creation.getParent() instanceof Assignment assignment) {
        Access.of(assignment.getLeft()).ifPresent(member -> repeating.add(member.name()));
      }
    }
    repeating.forEach(name -> checkDrops(check, name));
  }

  private static boolean isKept(Script script, NewExpression creation) {
    AstNode parent = Ast.outer(creation).getParent();
    Optional<Variable> local =
        parent instanceof VariableInitializer declaration
            ? script.scopes().variable(declaration.getTarget())
            : parent instanceof Assignment assignment
                ? script.scopes().variable(assignment.getLeft())
                : Optional.empty();
    return local
        .map(
            variable ->
                variable.owner() instanceof AstRoot
                    || variable.uses().stream()
                        .anyMatch(
                            use ->
                                Use.of(use) == Use.READ
                                    || !Ast.owner(use).equals(variable.owner())))
        .orElse(!(parent instanceof ExpressionStatement));
  }

  /** Where nothing in the script ever stops the timer, letting go of it leaves it running. */
  private static void checkDrops(ScriptCheck check, String name) {
    if (check
        .script()
        .nodes(StringLiteral.class)
        .anyMatch(literal -> literal.getValue().equals(name))) {
      return;
    }
    List<Access> uses = check.script().accesses(name);
    if (uses.stream().anyMatch(TimerMisuse::mayStop)) {
      return;
    }
    for (Access access : uses) {
      ScriptNode owner = Ast.owner(access.node());
      boolean drops =
          access.use() == Use.DELETE
              || Ast.assigned(access.node()).filter(Ast::isNothing).isPresent();
      if (drops && owner instanceof FunctionNode && !isStartUp(owner)) {
        check.warning(
            access.label(),
            "This lets go of a repeating timer without `stop()`, so it goes on firing until the"
                + " game collects it.");
      }
    }
  }

  private static boolean isStartUp(ScriptNode function) {
    return function.getParent() instanceof Assignment assignment
        && Access.of(assignment.getLeft())
            .filter(member -> member.name().matches("(?i).*(startUp|spawned|init).*"))
            .isPresent();
  }

  /**
   * It is stopped, or handed on. The handler that does so may always run before the one that drops
   * it.
   */
  private static boolean mayStop(Access use) {
    return use.use() == Use.READ
        || Access.of(use.node().getParent())
            .filter(next -> next.name().matches("stop|isRunning"))
            .isPresent();
  }
}
