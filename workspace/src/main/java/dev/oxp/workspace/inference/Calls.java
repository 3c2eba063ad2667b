package dev.oxp.workspace.inference;

import static java.util.Objects.requireNonNull;

import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Bound;
import dev.oxp.workspace.inference.Alternative.Constructor;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Method;
import dev.oxp.workspace.inference.InferredType.Confidence;
import dev.oxp.workspace.scripts.Ast;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NewExpression;
import org.mozilla.javascript.ast.ParenthesizedExpression;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.ScriptNode;

/** Follows a call to the functions that it may reach, and works out its result. */
final class Calls {
  /**
   * One call, with the types of its parts.
   *
   * @param receiver what the function is a member of; nothing for a bare call
   */
  record Call(FunctionCall node, InferredType receiver, List<InferredType> arguments) {
    InferredType argument(int index) {
      return index < arguments.size() ? arguments.get(index) : InferredType.UNDEFINED;
    }

    boolean has(int index) {
      return index >= 0 && index < arguments.size();
    }
  }

  private final Walk walk;
  private final ExpressionWalker expressions;
  private final Heap heap;

  Calls(Walk walk, ExpressionWalker expressions) {
    this.walk = walk;
    this.expressions = expressions;
    heap = walk.program.heap;
  }

  InferredType result(FunctionCall node) {
    AstNode target = Ast.bare(node.getTarget());
    InferredType callee = expressions.type(target);
    AstNode owner =
        target instanceof PropertyGet get
            ? get.getTarget()
            : target instanceof ElementGet get ? get.getTarget() : null;
    InferredType receiver =
        owner == null ? InferredType.NOTHING : walk.known(owner).withoutAbsent();
    if (target instanceof Name name
        && walk.script.scopes().variable(name).isEmpty()
        && walk.isOnTheScript(name.getIdentifier())) {
      receiver = walk.self();
    } else if (owner == null && !(node instanceof NewExpression)) {
      receiver = InferredType.UNDEFINED;
      if (callee.all(ObjectShape.class).findAny().isPresent()) {
        walk.program.lostReceivers.put(target, new LostReceiver(callee, ""));
      }
    }
    List<InferredType> arguments = new ArrayList<>(node.getArguments().size());
    for (AstNode argument : node.getArguments()) {
      arguments.add(expressions.type(argument).from(argument));
    }
    Call call = new Call(node, receiver, arguments);
    InferredType result = InferredType.NOTHING;
    for (Alternative each : callee.present()) {
      result = result.or(result(each, call));
    }
    return result.isEmpty() ? heap.orUnknown(result) : result.atMost(callee.confidence());
  }

  private InferredType result(Alternative callee, Call call) {
    ScriptFunction function = callee.asFunction();
    if (function != null && call.node instanceof NewExpression) {
      InferredType made = InferredType.of(function.instances());
      InferredType returned = invoke(callee, made, call::argument, call.node);
      return made.or(returned.filter(each -> each == Basic.UNKNOWN || each.isObject()))
          .withoutOrigin();
    } else if (function != null) {
      if (!walk.script.scopes().free("arguments").isEmpty()
          || !function.script().equals(walk.script)) {
        call.arguments.stream().skip(function.parameters.size()).forEach(heap::escape);
      }
      return invoke(callee, call.receiver, call::argument, call.node);
    } else if (callee instanceof Method method) {
      return BuiltIns.isBuiltIn(method.member())
          ? new BuiltInCall(walk, this, call).method(method.member())
          : new ApiCall(walk, this, call, method.member()).result();
    } else if (callee instanceof Constructor constructor) {
      if (BuiltIns.isBuiltIn(constructor.type())) {
        return new BuiltInCall(walk, this, call).constructor(constructor.type());
      }
      constructor
          .type()
          .constructor()
          .ifPresent(signature -> new ApiCall(walk, this, call, signature).result());
      return InferredType.of(new Instance(constructor.type()));
    }
    return new BuiltInCall(walk, this, call).unknown();
  }

  /**
   * Calls each of the author's functions that a value may be, and lets the arguments escape if it
   * may be any other.
   */
  InferredType invoke(
      InferredType callee, InferredType self, IntFunction<InferredType> arguments, AstNode site) {
    InferredType result = InferredType.NOTHING;
    for (Alternative each : callee.present()) {
      if (each.asFunction() != null) {
        result = result.or(invoke(each, self, arguments, site));
      } else {
        heap.escape(self.or(arguments.apply(0)).or(arguments.apply(1)).or(arguments.apply(2)));
        result = result.or(InferredType.UNKNOWN);
      }
    }
    return result;
  }

  private InferredType invoke(
      Alternative callee, InferredType self, IntFunction<InferredType> arguments, AstNode site) {
    ScriptFunction function = requireNonNull(callee.asFunction());
    // A function that is written where it is called has no other callers.
    boolean isOnlyCaller = site.equals(callAround(function.node()));
    pass(
        callee,
        self,
        index -> arguments.apply(index).atMost(isOnlyCaller ? Confidence.SURE : Confidence.LIKELY),
        walk.state.live());
    walk.program.catchUp(function);
    return heap.read(function.result);
  }

  void pass(
      Alternative callee, InferredType self, IntFunction<InferredType> arguments, int situations) {
    ScriptFunction function = requireNonNull(callee.asFunction());
    if (!(callee instanceof Bound bound)) {
      heap.write(function.self, self.withoutOrigin());
    } else if (bound.hasArguments()) {
      IntStream.range(0, function.parameters.size()).mapToObj(arguments).forEach(heap::escape);
      heap.call(function, index -> InferredType.UNKNOWN, situations);
      return;
    }
    heap.call(function, arguments, situations);
  }

  private static @Nullable AstNode callAround(ScriptNode function) {
    AstNode node = function;
    while (node.getParent() instanceof ParenthesizedExpression
        || node.getParent() instanceof PropertyGet
        || (node instanceof PropertyGet get && Ast.spells(get.getProperty(), "bind"))) {
      node = node.getParent();
    }
    return node.getParent();
  }
}
