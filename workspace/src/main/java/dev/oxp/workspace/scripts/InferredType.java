package dev.oxp.workspace.scripts;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.ObjectLiteral;

/**
 * What an expression is known to be. Where nothing is known, there is no meaning, and no rule
 * speaks.
 */
public sealed interface InferredType {
  /**
   * An object of the API.
   *
   * @param guessed whether only the name of the property that it came from says so
   */
  record Instance(ApiClass type, boolean guessed) implements InferredType {}

  record Constructor(ApiClass type) implements InferredType {}

  record Prototype(ApiClass type) implements InferredType {}

  /** A function of the API, not yet called. */
  record Method(ApiMember member) implements InferredType {}

  /** The object of a script that we have the text of. */
  record ScriptObject(Script script) implements InferredType {}

  /** A function of a script's own. One that is bound keeps its {@code this}. */
  record Code(FunctionNode function, Script script, boolean bound) implements InferredType {}

  record Literal(ObjectLiteral literal, Script script) implements InferredType {}

  record ArrayOf(Optional<InferredType> item) implements InferredType {}

  /** A string that is always the same. */
  record Constant(String value) implements InferredType {}

  /** The meaning of a type in the tables. A union has one only if it is one type or nothing. */
  static Optional<InferredType> ofType(String expression) {
    List<String> alternatives =
        Arrays.stream(expression.split("\\|"))
            .filter(type -> !type.equals("null") && !type.equals("void"))
            .toList();
    if (alternatives.size() != 1) {
      return Optional.empty();
    }
    String type = alternatives.get(0);
    return type.endsWith("[]")
        ? Optional.of(new ArrayOf(ofType(type.substring(0, type.length() - 2))))
        : Api.classNamed(type).map(found -> new Instance(found, false));
  }

  static Optional<InferredType> of(ApiMember member) {
    Optional<ApiClass> constructs = member.fields().string("constructs").flatMap(Api::classNamed);
    if (constructs.isPresent()) {
      return Optional.of(new Constructor(constructs.get()));
    }
    return member.isMethod() ? Optional.of(new Method(member)) : ofType(member.type());
  }
}
