package dev.oxp.validators.scripts;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.inference.Alternative;
import dev.oxp.workspace.inference.LostReceiver;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.ScriptFunction;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Use;
import java.util.Optional;
import java.util.Set;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.KeywordLiteral;

@RulePage(
    summary = "A callback uses `this`, but is called without it.",
    why =
        """
        Frame callbacks, interface and populator callbacks, and functions given to `forEach` and
        its kin do not get the script as `this`. Add `.bind(this)`.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$elapsed = 0;
        this.$tick = function (delta) { this.$elapsed += delta; };
        this.startUp = function () { this.$id = addFrameCallback(this.$tick); };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$elapsed = 0;
        this.$tick = function (delta) { this.$elapsed += delta; };
        this.startUp = function () { this.$id = addFrameCallback(this.$tick.bind(this)); };
        """)
public final class LostThis implements Rule {
  private static final Set<Integer> COMPARISONS =
      Set.of(Token.EQ, Token.NE, Token.SHEQ, Token.SHNE, Token.INSTANCEOF);

  @Override
  public void checkScript(ScriptCheck check) {
    check.model().lostReceivers(check.script()).forEach((site, lost) -> check(check, site, lost));
  }

  private static void check(ScriptCheck check, AstNode site, LostReceiver lost) {
    if (!lost.callee().isAlways(each -> each instanceof ObjectShape && each.asFunction() != null)
        || !lost.callee().isSure()) {
      return;
    }
    for (Alternative each : lost.callee().present()) {
      ScriptFunction function = requireNonNull(each.asFunction());
      Access use = ownUseOfThis(function).orElse(null);
      // Without "use strict", one that is run on the spot reaches the global object on purpose.
      if (use == null
          || testsThis(function)
          || mayBeBoundByName(site, function)
          || (lost.caller().isEmpty()
              && !function.script().isStrict(use.node())
              && (site instanceof FunctionNode || use.use() == Use.WRITE))) {
        continue;
      }
      String effect =
          " without the script as `this`, so `this.%s` is not the script's.".formatted(use.name());
      AstNode place = site instanceof FunctionNode ? use.node() : site;
      if (lost.caller().isEmpty()) {
        check.warning(place, "This calls the function" + effect + " Use `.call(this)`.");
      } else {
        check
            .warning(place, Wording.code(lost.caller()) + " calls this function" + effect)
            .fix(
                new Fix(
                    "Add `.bind(this)` to the function",
                    Edit.insert(Ast.span(Ast.outer(site)).end(), ".bind(this)")));
      }
      return;
    }
  }

  /** Such a function knows that it may be called without the script. */
  private static boolean testsThis(ScriptFunction function) {
    return function
        .script()
        .nodes(KeywordLiteral.class)
        .filter(Ast::isThis)
        .anyMatch(
            self ->
                Ast.owner(self).equals(function.node())
                    && (Use.of(self) == Use.TEST
                        || COMPARISONS.contains(Ast.outer(self).getParent().getType())));
  }

  /** As by {@code this[name] = this[name].bind(this)}, in a loop. */
  private static boolean mayBeBoundByName(AstNode callback, ScriptFunction function) {
    return Access.of(callback).isPresent()
        && function
            .script()
            .nodes(Assignment.class)
            .anyMatch(
                assignment ->
                    assignment.getLeft() instanceof ElementGet
                        && Ast.bare(assignment.getRight()) instanceof FunctionCall call
                        && Ast.callee(call).equals("bind"));
  }

  private static Optional<Access> ownUseOfThis(ScriptFunction function) {
    return function.script().accessesOfThis(function.node()).stream().findFirst();
  }
}
