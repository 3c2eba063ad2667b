package dev.oxp.workspace.inference;

import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiType;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.FunctionCall;

/** Finds the author's objects that reach the API where it expects one of its records. */
public final class RecordUses {
  private final Map<ObjectShape, Set<ApiClass>> records = new HashMap<>();

  private RecordUses(ScriptModel model) {
    for (Script script : model.scripts().all()) {
      script.nodes(FunctionCall.class).forEach(call -> inCall(model, call));
      script
          .accesses()
          .forEach(
              access ->
                  Ast.assigned(access.node())
                      .ifPresent(
                          value ->
                              model
                                  .members(access)
                                  .forEach(member -> give(model.type(value), member.accepts()))));
    }
  }

  /** The records that the API reads an object as. */
  public static Stream<ApiClass> of(ScriptModel model, ObjectShape shape) {
    return model
        .derived(RecordUses.class, model, () -> new RecordUses(model))
        .records
        .getOrDefault(shape, Set.of())
        .stream();
  }

  private void inCall(ScriptModel model, FunctionCall call) {
    for (int i = 0; i < call.getArguments().size(); i++) {
      int index = i;
      model
          .signature(call)
          .flatMap(method -> method.parameter(index))
          .ifPresent(
              parameter -> give(model.type(call.getArguments().get(index)), parameter.type()));
    }
  }

  private void give(InferredType value, ApiType expected) {
    expected.options().forEach(option -> give(value, option));
  }

  private void give(InferredType value, ApiType.Option expected) {
    if (expected instanceof ApiType.ListOf list) {
      value.all(ObjectShape.class).forEach(shape -> give(shape.items(), list.item()));
    } else if (expected instanceof ApiType.InstanceOf of && of.type().isRecord()) {
      value
          .all(ObjectShape.class)
          .filter(shape -> shape.kind == ObjectShape.Kind.OBJECT)
          .forEach(shape -> add(shape, of.type()));
    }
  }

  private void add(ObjectShape shape, ApiClass record) {
    if (records.computeIfAbsent(shape, unused -> new LinkedHashSet<>()).add(record)) {
      shape
          .names()
          .forEach(
              name ->
                  record.member(name).ifPresent(field -> give(shape.member(name), field.type())));
    }
  }
}
