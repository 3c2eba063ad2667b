package dev.oxp.validators.scripts;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiMember.Parameter;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.inference.Alternative.Bound;
import dev.oxp.workspace.inference.InferredType.Confidence;
import dev.oxp.workspace.inference.ScriptFunction;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Scopes;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.scripts.Variable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.KeywordLiteral;
import org.mozilla.javascript.ast.Loop;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NewExpression;
import org.mozilla.javascript.ast.ReturnStatement;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.SwitchCase;
import org.mozilla.javascript.ast.TryStatement;

@RulePage(
    summary = "A call has too few arguments, or more than are read.",
    why =
        """
        The game throws an error when one of its methods lacks an argument that it needs, and
        ignores any that it has no use for. A call to a script's own function is reported where a
        parameter that is left out is used without being tested.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.startUp = function () { system.addShips("trader"); };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.startUp = function () { system.addShips("trader", 1); };
        """)
public final class WrongArgumentCount implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    for (FunctionCall call : check.script().nodes(FunctionCall.class).toList()) {
      Optional<ApiMember> signature = check.model().signature(call);
      if (signature.isPresent()) {
        if (!BuiltIns.isBuiltIn(signature.get())
            && check.type(call.getTarget()).confidence() != Confidence.GUESS) {
          checkApi(check, call, signature.get());
        }
      } else if (check.type(call.getTarget()).all(Bound.class).noneMatch(Bound::hasArguments)) {
        check
            .type(call.getTarget())
            .function()
            .filter(unused -> check.type(call.getTarget()).isSure())
            .ifPresent(code -> checkOwn(check, call, code));
      }
    }
  }

  private static void checkApi(ScriptCheck check, FunctionCall call, ApiMember method) {
    Optional<Access> access = Access.of(call.getTarget());
    if (access.filter(a -> check.model().members(a).size() > 1).isPresent()) {
      return;
    }
    boolean isNative =
        access
            .flatMap(a -> check.type(a.target()).apiClass())
            .filter(ApiClass::isWrittenAsScript)
            .isEmpty();
    if (method.fields().flag("needsNew") && !(call instanceof NewExpression)) {
      check.report(
          check.isGuarded(call) ? Severity.WARNING : Severity.ERROR,
          call.getTarget(),
          Wording.code(method.name()) + " throws an error without `new`.");
    }
    List<Parameter> parameters = method.parameters();
    int given = call.getArguments().size();
    List<String> missing =
        parameters.stream().skip(given).filter(p -> !p.optional()).map(Parameter::name).toList();
    if (!missing.isEmpty()) {
      boolean isFatal = isNative && !method.fields().flag("warnsOnly");
      check.report(
          check.severity(call, isFatal && check.type(call.getTarget()).isSure(), false),
          label(call),
          "%s needs %s too%s."
              .formatted(
                  Wording.code(method.name()),
                  Wording.series(missing, "and"),
                  isFatal ? ", and throws an error without" : ""));
    } else if (isNative
        && given > parameters.size()
        && parameters.stream().noneMatch(Parameter::repeats)) {
      // A lone flag is left over from an older release, and does no harm.
      AstNode extra = call.getArguments().get(parameters.size());
      check.report(
          extra instanceof KeywordLiteral flag && flag.isBooleanLiteral()
              ? Severity.INFO
              : Severity.WARNING,
          extra,
          "%s takes %s at most, and ignores this one."
              .formatted(
                  Wording.code(method.name()), Wording.count(parameters.size(), "argument")));
    }
  }

  private static void checkOwn(ScriptCheck check, FunctionCall call, ScriptFunction code) {
    FunctionNode function = (FunctionNode) code.node();
    Scopes scopes = code.script().scopes();
    if (scopes.free("arguments").stream().anyMatch(name -> Ast.owner(name).equals(function))) {
      return;
    }
    function.getParams().stream()
        .skip(call.getArguments().size())
        .flatMap(parameter -> scopes.variable(parameter).stream())
        .filter(parameter -> isAlwaysNeeded(parameter, code.script()))
        .findFirst()
        .ifPresent(
            parameter ->
                check.warning(
                    label(call),
                    "%s has %s, but is given %d, so it uses %s while that is undefined."
                        .formatted(
                            check.code(label(call)),
                            Wording.count(function.getParams().size(), "parameter"),
                            call.getArguments().size(),
                            Wording.code(parameter.name()))));
  }

  /** Never tested or given a default, and put to a real use outside any branch. */
  private static boolean isAlwaysNeeded(Variable parameter, Script script) {
    return parameter.values().isEmpty()
        && parameter.uses().stream().noneMatch(use -> Use.of(use) == Use.TEST)
        && parameter.uses().stream()
            .anyMatch(
                use ->
                    isRealUse(use)
                        && isUnconditional(use, parameter.owner())
                        && !mayBeSkippedByTheCaller(use, script));
  }

  /** The function returns before the use, depending on another of its parameters. */
  private static boolean mayBeSkippedByTheCaller(Name use, Script script) {
    ScriptNode function = Ast.owner(use);
    Set<AstNode> withParameters =
        script.scopes().declaredIn(function).values().stream()
            .filter(variable -> variable.parameterIndex() >= 0)
            .flatMap(variable -> variable.uses().stream())
            .flatMap(name -> around(name, function))
            .collect(toSet());
    return script
        .nodes(ReturnStatement.class)
        .filter(
            exit ->
                Ast.owner(exit).equals(function) && Ast.span(exit).end() <= Ast.span(use).start())
        .flatMap(exit -> around(exit, function))
        .flatMap(above -> Use.conditionOf(above).stream())
        .anyMatch(withParameters::contains);
  }

  /** A node and all that enclose it within a function. */
  private static Stream<AstNode> around(AstNode node, ScriptNode function) {
    return Stream.iterate(node, part -> !part.equals(function), AstNode::getParent);
  }

  private static boolean isRealUse(Name use) {
    AstNode parent = Ast.outer(use).getParent();
    return Use.of(use).needsAValue()
        || parent instanceof ElementGet
        || Set.of(Token.ADD, Token.SUB, Token.MUL, Token.DIV).contains(parent.getType());
  }

  private static boolean isUnconditional(AstNode use, ScriptNode function) {
    return around(use, function)
        .noneMatch(
            above ->
                Use.conditionOf(above).isPresent()
                    || above instanceof FunctionNode
                    || above instanceof SwitchCase
                    || above instanceof Loop
                    || above instanceof TryStatement
                    || above.getType() == Token.AND
                    || above.getType() == Token.OR);
  }

  private static AstNode label(FunctionCall call) {
    return Access.of(call.getTarget()).map(Access::label).orElse(call.getTarget());
  }
}
