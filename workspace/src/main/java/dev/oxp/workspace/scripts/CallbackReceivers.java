package dev.oxp.workspace.scripts;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.scripts.InferredType.ScriptObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;

/** What {@code this} a function gets when it is handed to the game or to an array. */
public final class CallbackReceivers {
  static final Set<String> ARRAY_METHODS = Set.of("every", "filter", "forEach", "map", "some");

  /**
   * The {@code this} of a callback.
   *
   * @param isLost whether it gets none at all
   * @param caller what calls it
   */
  public record Receiver(Optional<InferredType> meaning, boolean isLost, String caller) {}

  private CallbackReceivers() {}

  /**
   * For a function that is an argument, or a field of an object that is; empty if nothing is known.
   */
  public static Optional<Receiver> receiver(AstNode callback, Script script, Inference inference) {
    if (callback.getParent() instanceof ObjectProperty field
        && field.getParent() instanceof ObjectLiteral object) {
      return inRecord(field, object, script, inference);
    }
    FunctionCall call = Ast.callWith(callback).orElse(null);
    if (call == null) {
      return Optional.empty();
    }
    List<AstNode> arguments = call.getArguments();
    int index = arguments.indexOf(callback);
    ApiMember signature = inference.signature(call, script).orElse(null);
    if (signature == null) {
      return Access.of(call.getTarget())
          .filter(method -> index == 0 && ARRAY_METHODS.contains(method.name()))
          .filter(method -> !script.definedNames().contains(method.name()))
          .map(
              method ->
                  given(
                      arguments.stream().skip(1).findFirst(),
                      "none",
                      method.name(),
                      script,
                      inference));
    }
    List<ApiMember.Parameter> parameters = signature.parameters();
    if (index >= parameters.size() || !parameters.get(index).type().contains("function")) {
      return Optional.empty();
    }
    List<String> names = parameters.stream().map(ApiMember.Parameter::name).toList();
    return by(
        signature,
        signature.name(),
        name ->
            Optional.of(names.indexOf(name))
                .filter(i -> i >= 0 && i < arguments.size())
                .map(arguments::get),
        script,
        inference);
  }

  private static Optional<Receiver> inRecord(
      ObjectProperty field, ObjectLiteral object, Script script, Inference inference) {
    FunctionCall call = Ast.callWith(object).orElse(null);
    ApiMember signature = call == null ? null : inference.signature(call, script).orElse(null);
    if (call == null || signature == null) {
      return Optional.empty();
    }
    Map<String, ObjectProperty> fields = Ast.properties(object);
    return signature.parameters().stream()
        .skip(call.getArguments().indexOf(Ast.outer(object)))
        .limit(1)
        .flatMap(parameter -> Arrays.stream(parameter.type().split("\\|")))
        .flatMap(
            type ->
                Api.classNamed(type).flatMap(record -> record.member(Ast.keyOf(field))).stream())
        .findFirst()
        .flatMap(
            member ->
                by(
                    member,
                    signature.name(),
                    name -> Optional.ofNullable(fields.get(name)).map(ObjectProperty::getValue),
                    script,
                    inference));
  }

  private static Optional<Receiver> by(
      ApiMember member,
      String caller,
      Function<String, Optional<AstNode>> supplied,
      Script script,
      Inference inference) {
    Optional<String> type = member.fields().string("callbackThisType");
    if (type.isPresent()) {
      return Optional.of(new Receiver(InferredType.ofType(type.get()), false, caller));
    }
    return member
        .fields()
        .string("callbackThis")
        .map(
            source ->
                given(
                    supplied.apply(source),
                    member.fields().string("callbackThisDefault").orElse(source),
                    caller,
                    script,
                    inference));
  }

  private static Receiver given(
      Optional<AstNode> argument,
      String otherwise,
      String caller,
      Script script,
      Inference inference) {
    if (argument.isPresent()) {
      return new Receiver(inference.of(argument.get(), script), false, caller);
    }
    Optional<InferredType> own =
        otherwise.equals("script") ? Optional.of(new ScriptObject(script)) : Optional.empty();
    return new Receiver(own, otherwise.equals("none"), caller);
  }
}
