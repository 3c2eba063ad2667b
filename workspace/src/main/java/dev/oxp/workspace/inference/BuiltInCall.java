package dev.oxp.workspace.inference;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType;
import dev.oxp.workspace.api.ApiType.Plain;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Bound;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Prototype;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import java.util.Set;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.NewExpression;

/** A call of one of JavaScript's own functions, through which values may flow. */
final class BuiltInCall {
  /** The methods of a list that call a function with each item, on a {@code this} if given one. */
  private static final Set<String> VISITORS = Set.of("every", "filter", "forEach", "map", "some");

  private final Walk walk;
  private final Calls calls;
  private final Calls.Call call;
  private final Heap heap;

  BuiltInCall(Walk walk, Calls calls, Calls.Call call) {
    this.walk = walk;
    this.calls = calls;
    this.call = call;
    heap = walk.program.heap;
  }

  InferredType constructor(ApiClass type) {
    boolean isNew = call.node() instanceof NewExpression;
    return switch (type.name()) {
      case "Array" ->
          list(
              call.arguments().size() == 1
                      && !call.argument(0).isAlways(Alternative::isObject)
                      && !call.argument(0).is("string")
                  ? InferredType.NOTHING
                  : arguments(0));
      case "Object" -> call.arguments().isEmpty() ? InferredType.of(object()) : unknown();
      case "String", "Number", "Boolean" ->
          isNew
              ? InferredType.UNKNOWN
              : InferredType.of(Basic.valueOf(Ascii.toUpperCase(type.name())));
      case "Date" -> isNew ? InferredType.of(new Instance(type)) : InferredType.STRING;
      case "RegExp" -> InferredType.of(new Instance(type));
      default -> unknown();
    };
  }

  InferredType method(ApiMember method) {
    String name = method.name();
    if (method.equals(BuiltIns.ARRAY.members().get(name))) {
      return call.receiver().all(Prototype.class).findAny().isPresent()
          ? unknown()
          : ofList(method);
    } else if (method.equals(BuiltIns.FUNCTION.members().get(name))) {
      return ofFunction(name);
    } else if (method.equals(BuiltIns.OBJECT.statics().get(name))) {
      return ofObject(method);
    } else if (name.startsWith("__define")) {
      defineIndirectly(call.receiver(), 0);
    } else if (method.type().is(Plain.ANY) || name.equals("replace")) {
      call.arguments().forEach(heap::escape);
    }
    return tabled(method);
  }

  /** A function that we know nothing of. If it is named as a list's visitors are, it is one. */
  InferredType unknown() {
    String name = Access.of(call.node().getTarget()).map(Access::name).orElse("");
    if (VISITORS.contains(name) && call.has(0) && !walk.program.scripts.defines(name)) {
      heap.escape(visit(name, InferredType.UNKNOWN));
    } else {
      call.arguments().forEach(heap::escape);
    }
    heap.escape(call.receiver());
    return InferredType.UNKNOWN;
  }

  private InferredType ofList(ApiMember method) {
    InferredType items = items(call.receiver());
    String name = method.name();
    InferredType made =
        VISITORS.contains(name) ? visit(name, heap.orUnknown(items)) : InferredType.NOTHING;
    switch (name) {
      case "push", "unshift", "splice" ->
          walk.program.members.writeComputed(
              lists(call.receiver()), arguments(name.equals("splice") ? 2 : 0));
      case "pop", "shift" -> {
        call.receiver().origin().ifPresent(walk.program.changedInPlace::add);
        return heap.orUnknown(items);
      }
      case "concat" -> {
        InferredType more = arguments(0);
        return list(items.or(items(more)).or(more.filter(each -> !isList(each))));
      }
      case "map" -> {
        return list(made);
      }
      case "sort", "reverse" -> {
        calls.invoke(call.argument(0), InferredType.UNDEFINED, index -> items, call.node());
        return lists(call.receiver()).withoutOrigin();
      }
      case "reduce", "reduceRight" -> {
        heap.escape(call.argument(1));
        heap.escape(
            calls.invoke(
                call.argument(0),
                InferredType.UNDEFINED,
                index -> index == 1 ? items : InferredType.UNKNOWN,
                call.node()));
      }
      default -> {}
    }
    return method.type().is(new ApiType.ListOf(Plain.ITEM)) ? list(items) : tabled(method);
  }

  private InferredType visit(String name, InferredType items) {
    if (call.has(0) && !call.has(1)) {
      walk.program.lostReceivers.put(
          Ast.bare(call.node().getArguments().get(0)), new LostReceiver(call.argument(0), name));
    }
    return calls.invoke(
        call.argument(0),
        call.argument(1),
        index -> index == 0 ? items : index == 1 ? InferredType.NUMBER : call.receiver(),
        call.node());
  }

  private InferredType ofFunction(String name) {
    InferredType callee = call.receiver().filter(each -> each.category().equals("function"));
    if (name.equals("bind")) {
      boolean hasArguments = call.has(1);
      call.arguments().stream().skip(1).forEach(heap::escape);
      callee
          .all(ObjectShape.class)
          .forEach(
              shape ->
                  heap.write(
                      requireNonNull(shape.function).self, call.argument(0).withoutOrigin()));
      return callee
          .map(
              each ->
                  each instanceof ObjectShape shape
                      ? new Bound(requireNonNull(shape.function), hasArguments)
                      : each instanceof Bound bound
                          ? new Bound(bound.function(), hasArguments || bound.hasArguments())
                          : Basic.UNKNOWN)
          .withoutOrigin();
    } else if (name.equals("apply")) {
      heap.escape(call.argument(1));
      return calls.invoke(callee, call.argument(0), index -> InferredType.UNKNOWN, call.node());
    }
    call.arguments().stream().skip(4).forEach(heap::escape);
    return calls.invoke(callee, call.argument(0), index -> call.argument(index + 1), call.node());
  }

  private InferredType ofObject(ApiMember method) {
    switch (method.name()) {
      case "create" -> {
        ObjectShape made = object();
        heap.write(made.prototype, call.argument(0));
        if (call.has(1)) {
          defineIndirectly(InferredType.of(made), 1);
        }
        return InferredType.of(made);
      }
      case "defineProperty", "defineProperties" -> defineIndirectly(call.argument(0), 1);
      case "getOwnPropertyDescriptor", "getPrototypeOf" -> heap.escape(call.argument(0));
      default -> {}
    }
    return method.type().is(Plain.OBJECT) ? call.argument(0) : tabled(method);
  }

  /** The member's name, or all the members, are in the argument at an index. */
  private void defineIndirectly(InferredType owner, int index) {
    call.arguments().stream().skip(index).forEach(heap::escape);
    if (call.argument(index).constant().orElse(null) instanceof String name) {
      AstNode label = call.node().getArguments().get(index);
      walk.program.members.write(
          owner, name, InferredType.UNKNOWN, new ObjectShape.Setting(label, call.node()));
    } else {
      walk.program.members.writeComputed(owner, InferredType.UNKNOWN);
    }
  }

  private InferredType items(InferredType value) {
    return walk.program.members.readComputed(
        lists(value), InferredType.NUMBER, walk.site(call.node()));
  }

  private static InferredType lists(InferredType value) {
    return value.filter(BuiltInCall::isList);
  }

  private static boolean isList(Alternative each) {
    return each instanceof ObjectShape shape && shape.isArray();
  }

  private InferredType arguments(int from) {
    return call.arguments().stream().skip(from).reduce(InferredType.NOTHING, InferredType::or);
  }

  private InferredType list(InferredType items) {
    return walk.program.api.listOf(items, walk.site(call.node()));
  }

  private ObjectShape object() {
    return walk.program.shapeAt(call.node(), ObjectShape.Kind.OBJECT, walk.script);
  }

  private InferredType tabled(ApiMember method) {
    return walk.program.api.of(method.type(), walk.site(call.node()));
  }
}
