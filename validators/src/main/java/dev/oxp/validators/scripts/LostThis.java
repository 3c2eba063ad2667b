package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.CallbackReceivers;
import dev.oxp.workspace.scripts.InferredType.Code;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.KeywordLiteral;
import org.mozilla.javascript.ast.ObjectProperty;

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
    Script script = check.script();
    Stream.concat(
            script.nodes(FunctionCall.class).flatMap(call -> call.getArguments().stream()),
            script.nodes(ObjectProperty.class).map(ObjectProperty::getValue))
        .forEach(callback -> check(check, callback));
  }

  private static void check(ScriptCheck check, AstNode callback) {
    if (!(check.meaning(callback).orElse(null) instanceof Code code) || code.bound()) {
      return;
    }
    CallbackReceivers.receiver(callback, check.script(), check.inference())
        .filter(CallbackReceivers.Receiver::isLost)
        .filter(unused -> !testsThis(code) && !mayBeBoundByName(callback, code))
        .ifPresent(
            receiver ->
                ownUseOfThis(code)
                    .ifPresent(
                        use -> {
                          Span span = Ast.span(callback);
                          boolean isInline = Ast.bare(callback) instanceof FunctionNode;
                          check
                              .warning(
                                  isInline ? use.node() : callback,
                                  "%s calls this function without the script as `this`, so `this.%s` is not the script's."
                                      .formatted(Wording.code(receiver.caller()), use.name()))
                              .fix(
                                  new Fix(
                                      "Add `.bind(this)` to the function",
                                      Edit.insert(span.end(), ".bind(this)")));
                        }));
  }

  /** Such a function knows that it may be called without the script. */
  private static boolean testsThis(Code code) {
    return code.script()
        .nodes(KeywordLiteral.class)
        .filter(Ast::isThis)
        .anyMatch(
            self ->
                Ast.owner(self).equals(code.function())
                    && (Use.of(self) == Use.TEST
                        || COMPARISONS.contains(Ast.outer(self).getParent().getType())));
  }

  /** As by {@code this[name] = this[name].bind(this)}, in a loop. */
  private static boolean mayBeBoundByName(AstNode callback, Code code) {
    return Access.of(Ast.bare(callback)).isPresent()
        && code.script()
            .nodes(Assignment.class)
            .anyMatch(
                assignment ->
                    assignment.getLeft() instanceof ElementGet
                        && Ast.bare(assignment.getRight()) instanceof FunctionCall call
                        && Access.of(call.getTarget())
                            .filter(method -> method.name().equals("bind"))
                            .isPresent());
  }

  private static Optional<Access> ownUseOfThis(Code code) {
    return code.script().accesses().stream()
        .filter(
            access ->
                Ast.isThis(access.target()) && Ast.owner(access.node()).equals(code.function()))
        .findFirst();
  }
}
