package dev.oxp.workspace.inference;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType;
import dev.oxp.workspace.api.ApiType.Plain;
import dev.oxp.workspace.api.Situation;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.tables.JsonFields;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.mozilla.javascript.ast.AstNode;

/** A call of one of the API's functions: its result, and the callbacks that it is given. */
final class ApiCall {
  private final Walk walk;
  private final Calls calls;
  private final Calls.Call call;
  private final ApiMember method;
  private final Heap heap;
  private final Set<ObjectShape> seen = new HashSet<>();

  ApiCall(Walk walk, Calls calls, Calls.Call call, ApiMember method) {
    this.walk = walk;
    this.calls = calls;
    this.call = call;
    this.method = method;
    heap = walk.program.heap;
  }

  InferredType result() {
    for (int i = 0; i < call.arguments().size(); i++) {
      InferredType argument = call.argument(i);
      AstNode node = call.node().getArguments().get(i);
      ApiMember.Parameter parameter = method.parameter(i).orElse(null);
      if (parameter == null) {
        continue;
      } else if (parameter.type().allows(Plain.FUNCTION)) {
        callBack(argument, node, method, this::argumentNamed);
      } else if (isKeptByAScript(parameter)) {
        heap.escape(argument);
      }
      parameter.type().options().forEach(option -> search(argument, option));
    }
    return walk.program.api.of(method.type(), walk.site(call.node()));
  }

  /** The game's own functions only read what they are given, but a library may do anything. */
  private boolean isKeptByAScript(ApiMember.Parameter parameter) {
    boolean isLibrary = call.receiver().apiClass().filter(ApiClass::isWrittenAsScript).isPresent();
    return isLibrary
        && (parameter.type().allows(Plain.ANY) || parameter.type().allows(Plain.OBJECT));
  }

  private Optional<InferredType> argumentNamed(String name) {
    int index = method.parameters().stream().map(ApiMember.Parameter::name).toList().indexOf(name);
    return call.has(index) ? Optional.of(call.argument(index)) : Optional.empty();
  }

  /** Finds the callbacks in a parameter object, and in the lists of objects inside it. */
  private void search(InferredType value, ApiType.Option expected) {
    for (ObjectShape shape : value.all(ObjectShape.class).toList()) {
      if (expected instanceof ApiType.ListOf list && shape.isArray() && seen.add(shape)) {
        search(heap.read(shape.items), list.item());
      } else if (expected instanceof ApiType.InstanceOf record
          && record.type().isRecord()
          && !shape.isArray()
          && seen.add(shape)) {
        heap.read(shape.changes);
        for (String name : shape.names().toList()) {
          record.type().member(name).ifPresent(field -> search(shape, field));
        }
      }
    }
  }

  private void search(ObjectShape record, ApiMember field) {
    InferredType value = heap.read(heap.member(record, field.name()));
    if (field.type().allows(Plain.FUNCTION)) {
      Function<String, Optional<InferredType>> sibling =
          name ->
              record.settings(name).findAny().map(unused -> heap.read(heap.member(record, name)));
      for (ObjectShape.Setting setting : record.settings(field.name()).toList()) {
        callBack(walk.known(setting.value()), setting.value(), field, sibling);
      }
    } else if (field.type().allows(Plain.ANY)) {
      heap.escape(value);
    }
    field.type().options().forEach(option -> search(value, option));
  }

  /** The table says what {@code this} a callback gets, and what arguments. */
  private void callBack(
      InferredType callback,
      AstNode node,
      ApiMember taker,
      Function<String, Optional<InferredType>> named) {
    JsonFields fields = taker.fields();
    Optional<String> source = fields.string("callbackThis");
    String otherwise = fields.string("callbackThisDefault").or(() -> source).orElse("");
    Optional<InferredType> given =
        fields
            .string("callbackThisType")
            .flatMap(Api::classNamed)
            .map(type -> InferredType.of(new Instance(type)))
            .or(() -> source.flatMap(named));
    boolean isLost = given.isEmpty() && otherwise.equals("none");
    if (isLost) {
      walk.program.lostReceivers.put(Ast.bare(node), new LostReceiver(callback, method.name()));
    } else {
      walk.program.lostReceivers.remove(Ast.bare(node));
    }
    InferredType self =
        given.orElse(
            isLost
                ? InferredType.UNDEFINED
                : otherwise.equals("script") ? walk.self() : InferredType.UNKNOWN);
    List<ApiMember.Parameter> parameters = taker.callbackParameters();
    int situations =
        walk.program.scripts.kinds(walk.script).stream()
            .mapToInt(kind -> Situation.inCallbackOf(kind, method.name()))
            .reduce(0, (a, b) -> a | b);
    for (Alternative each : callback.alternatives()) {
      if (each.asFunction() != null) {
        calls.pass(
            each,
            self,
            index ->
                index < parameters.size()
                    ? walk.program.api.of(parameters.get(index).type(), walk.site(call.node()))
                    : InferredType.UNKNOWN,
            situations);
      }
    }
  }
}
