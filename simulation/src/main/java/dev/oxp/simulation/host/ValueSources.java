package dev.oxp.simulation.host;

import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.ReturnStatement;
import org.mozilla.javascript.ast.VariableInitializer;

/**
 * The code that can have supplied the value on which a line threw: back through variables, members,
 * arguments and results, with the conditions that led there. Members are matched by name, so it
 * errs towards too much.
 */
final class ValueSources {
  private static final Set<String> STORING_METHODS = Set.of("push", "unshift", "splice");

  private final List<Script> scripts;

  /** Which conditions count, besides what the value was made from. */
  enum Conditions {
    NONE,
    /** Those that decided what was stored or returned. */
    OF_THE_VALUE,
    /** Also those that decided whether the line was reached. */
    ALL
  }

  private final Conditions conditions;
  private final Set<CodePlace> reads = new LinkedHashSet<>();
  private final Set<CodePlace> writes = new LinkedHashSet<>();
  private final Set<String> members = new HashSet<>();
  private final Deque<CodePlace> pending = new ArrayDeque<>();

  /**
   * @param scripts those in which a member may have been set
   * @param isTypeError if so, only what the line calls or looks into can be at fault
   */
  ValueSources(
      List<Script> scripts, List<ScriptLine> stack, boolean isTypeError, Conditions conditions) {
    this.conditions = conditions;
    this.scripts = scripts;
    for (CodePlace place : CodePlace.on(stack.get(0))) {
      (isTypeError ? mustBeObjects(place.node()) : Stream.of(place.node()))
          .forEach(node -> follow(place.with(node)));
    }
    if (conditions == Conditions.ALL) {
      stack.stream().flatMap(line -> CodePlace.on(line).stream()).forEach(this::followConditions);
    }
    while (!pending.isEmpty()) {
      trace(pending.remove());
    }
  }

  /** The expressions whose values matter, nearest to the exception first. */
  Set<CodePlace> reads() {
    return reads;
  }

  /** What stores those values, and the calls that lead there. */
  Set<CodePlace> writes() {
    return writes;
  }

  private static Stream<AstNode> mustBeObjects(AstNode node) {
    if (node instanceof PropertyGet get) {
      return Stream.of(get.getTarget());
    } else if (node instanceof ElementGet get) {
      return Stream.of(get.getTarget());
    } else if (node instanceof FunctionCall call) {
      return Stream.concat(
          Stream.of(call.getTarget()),
          call.getArguments().stream().filter(unused -> isBuiltIn(Ast.callee(call))));
    } else if (node instanceof InfixExpression test
        && (test.getType() == Token.IN || test.getType() == Token.INSTANCEOF)) {
      return Stream.of(test.getRight());
    }
    return node instanceof VariableInitializer declared && declared.isDestructuring()
        ? Stream.ofNullable(declared.getInitializer())
        : Stream.empty();
  }

  private static boolean isBuiltIn(String member) {
    return BuiltIns.CLASSES.values().stream()
        .anyMatch(type -> type.members().containsKey(member) || type.statics().containsKey(member));
  }

  private void follow(CodePlace place) {
    if (reads.add(place)) {
      pending.add(place);
    }
  }

  private void followConditions(CodePlace place) {
    if (conditions != Conditions.NONE) {
      place.conditions().forEach(this::follow);
    }
  }

  private void trace(CodePlace place) {
    AstNode node = place.node();
    if (node instanceof FunctionNode function) {
      place
          .script()
          .nodes(ReturnStatement.class)
          .filter(result -> function.equals(Ast.owner(result)))
          .map(place::with)
          .forEach(
              result -> {
                follow(result);
                followConditions(result);
              });
    } else if (node instanceof Name name) {
      Variable variable = place.script().scopes().variable(name).orElse(null);
      if (variable != null) {
        traceVariable(place, variable);
      }
      if (variable == null || variable.isGlobal()) {
        traceShared(name.getIdentifier());
      }
    } else {
      place.access().ifPresent(access -> traceMember(access.name()));
      place.operands().forEach(this::follow);
    }
  }

  private void traceVariable(CodePlace place, Variable variable) {
    variable.values().forEach(value -> stored(place.with(value)));
    Stream.concat(variable.declarations().stream(), variable.uses().stream())
        .forEach(use -> traceStore(place.with(use)));
    if (variable.parameterIndex() >= 0 && variable.owner() instanceof FunctionNode function) {
      calls(place.with(function))
          .forEach(
              call ->
                  ((FunctionCall) call.node())
                      .getArguments().stream()
                          .skip(variable.parameterIndex())
                          .limit(1)
                          .forEach(argument -> follow(call.with(argument))));
      // A callback gets its arguments from what it was given to, as in list.forEach(...).
      if (Ast.outer(function).getParent() instanceof FunctionCall taker) {
        follow(place.with(taker));
      }
    }
  }

  /** A bare name may be a global of any script, or a member of this one. */
  private void traceShared(String name) {
    if (members.add("global " + name)) {
      traceMember(name);
      for (Script script : scripts) {
        script.scopes().free(name).forEach(use -> traceStore(new CodePlace(script, use)));
        script
            .root()
            .map(root -> script.scopes().declaredIn(root).get(name))
            .ifPresent(
                global -> global.declarations().forEach(at -> follow(new CodePlace(script, at))));
      }
    }
  }

  private void traceMember(String name) {
    if (!members.add(name)) {
      return;
    }
    for (Script script : scripts) {
      script.accesses(name).forEach(access -> traceStore(new CodePlace(script, access.node())));
      script
          .nodes(ObjectProperty.class)
          .filter(property -> name.equals(Ast.keyOf(property)))
          .forEach(property -> stored(new CodePlace(script, property.getValue())));
    }
  }

  /** Follows what this use puts into its variable or member, or into a part of that. */
  private void traceStore(CodePlace use) {
    AstNode whole = use.node();
    while (whole.getParent() instanceof ElementGet get && get.getTarget().equals(whole)) {
      whole = get;
    }
    Ast.assigned(whole).ifPresent(value -> stored(use.with(value)));
    AstNode parent = whole.getParent();
    if (parent instanceof InfixExpression update
        && update.getLeft().equals(whole)
        && update.getType() >= Token.FIRST_ASSIGN
        && update.getType() <= Token.LAST_ASSIGN) {
      stored(use.with(update.getRight()));
    } else if (parent instanceof PropertyGet method
        && STORING_METHODS.contains(method.getProperty().getIdentifier())
        && method.getParent() instanceof FunctionCall call) {
      call.getArguments().forEach(argument -> stored(use.with(argument)));
    }
    AstNode head = parent instanceof VariableInitializer ? parent.getParent() : whole;
    if (head.getParent() instanceof ForInLoop loop && head.equals(loop.getIterator())) {
      follow(use.with(loop.getIteratedObject()));
    }
  }

  private void stored(CodePlace value) {
    follow(value);
    followConditions(value);
    Deque<CodePlace> leading = new ArrayDeque<>(List.of(value));
    while (!leading.isEmpty()) {
      CodePlace place = leading.remove();
      if (writes.add(place) && Ast.owner(place.node()) instanceof FunctionNode function) {
        leading.addAll(calls(place.with(function)));
      }
    }
  }

  /** The calls of a function, by the name that it is declared with or given to. */
  private List<CodePlace> calls(CodePlace function) {
    List<CodePlace> calls = new ArrayList<>();
    function
        .functionName()
        .ifPresent(
            name ->
                scripts.forEach(
                    script -> {
                      if (script.names().contains(name) || !script.accesses(name).isEmpty()) {
                        script
                            .nodes(FunctionCall.class)
                            .filter(call -> name.equals(Ast.callee(call)))
                            .forEach(call -> calls.add(new CodePlace(script, call)));
                      }
                    }));
    return calls;
  }

  /** The members that were read on the way. */
  Stream<Access> accesses() {
    return reads.stream().flatMap(place -> place.access().stream());
  }
}
