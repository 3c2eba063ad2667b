package dev.oxp.workspace.inference;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType;
import dev.oxp.workspace.api.ApiType.Plain;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.api.Situation;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Constructor;
import dev.oxp.workspace.inference.Alternative.Hazard;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Method;
import dev.oxp.workspace.inference.Alternative.Named;
import dev.oxp.workspace.inference.InferredType.Confidence;
import dev.oxp.workspace.scripts.Script;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;

/** Turns the types in the API's tables into inferred ones. */
final class ApiValues {
  private final Program program;

  ApiValues(Program program) {
    this.program = program;
  }

  /** A place that gets a value from the game. Each has a list of its own, which it may add to. */
  record Site(AstNode node, Script script) {}

  InferredType of(ApiMember member, Site site) {
    Optional<ApiClass> constructs = member.constructs();
    if (constructs.isPresent()) {
      return InferredType.of(new Constructor(constructs.get()));
    }
    return member.isMethod() ? InferredType.of(new Method(member)) : of(member.type(), site);
  }

  InferredType of(ApiType type, Site site) {
    InferredType all = InferredType.NOTHING;
    for (ApiType.Option option : type.options()) {
      all = all.or(of(option, site));
    }
    return all;
  }

  private InferredType of(ApiType.Option option, Site site) {
    if (option instanceof ApiType.ListOf list) {
      return listOf(
          list.item() instanceof ApiType.ListOf ? InferredType.UNKNOWN : of(list.item(), site),
          site);
    } else if (option instanceof ApiType.InstanceOf instance) {
      return InferredType.of(new Instance(instance.type()));
    } else if (option instanceof ApiType.Name name) {
      FunctionCall source =
          name.kind().equals(NameKind.CHOICE) && site.node instanceof FunctionCall call
              ? call
              : null;
      return InferredType.of(new Named(name.kind(), source));
    }
    return InferredType.of(
        switch ((Plain) option) {
          case VOID -> Basic.UNDEFINED;
          case NULL -> Basic.NULL;
          case STRING -> Basic.STRING;
          case NUMBER -> Basic.NUMBER;
          case BOOLEAN -> Basic.BOOLEAN;
          default -> Basic.UNKNOWN;
        });
  }

  InferredType listOf(InferredType items, Site site) {
    ObjectShape list = program.shapeAt(site.node, ObjectShape.Kind.ARRAY, site.script);
    program.heap.write(list.items, items.withoutOrigin());
    return InferredType.of(list);
  }

  /** The value with a mark for each situation in which it is not what it usually is. */
  static InferredType withHazards(InferredType value, String owner, String name) {
    InferredType marked = value;
    for (Situation situation : Situation.touching(owner, name)) {
      marked = marked.or(new Hazard(situation));
    }
    return marked;
  }

  /** Calls a function as the game calls the handler of an event, if the name is that of one. */
  void sendEvent(ScriptFunction function, String event, Set<ScriptKind> kinds) {
    for (ScriptKind kind : kinds.isEmpty() ? EnumSet.allOf(ScriptKind.class) : kinds) {
      ApiMember handler = Api.handlers(kind).get(event);
      if (handler != null && handler.removedIn(Facts.NEWEST).isEmpty()) {
        program.heap.call(
            function,
            index ->
                handler
                    .parameter(index)
                    .map(
                        parameter ->
                            withHazards(
                                    of(
                                        parameter.type(),
                                        new Site(
                                            function.parameterNodes().get(index),
                                            function.script())),
                                    event,
                                    parameter.name())
                                .atMost(kinds.isEmpty() ? Confidence.LIKELY : Confidence.SURE))
                    .orElse(InferredType.UNKNOWN),
            kinds.isEmpty() ? 0 : Situation.during(kind, event));
      }
    }
  }
}
