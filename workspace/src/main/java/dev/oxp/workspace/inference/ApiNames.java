package dev.oxp.workspace.inference;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectProperty;

/** Finds the entry in the tables that a name in a script stands for. */
public final class ApiNames {
  private ApiNames() {}

  /** A member, a handler, a field of a record or a global. */
  public static Optional<ApiMember> at(ScriptModel model, AstNode label) {
    Access access =
        Access.of(label.getParent()).filter(it -> it.label().equals(label)).orElse(null);
    if (access != null) {
      return of(model, model.type(access.target()), access.name());
    } else if (label.getParent() instanceof ObjectProperty field && field.getKey().equals(label)) {
      return of(model, model.type(field.getParent()), Ast.keyOf(field));
    }
    return label instanceof Name name && model.scriptOf(label).scopes().variable(name).isEmpty()
        ? Optional.ofNullable(
            Api.GLOBALS.getOrDefault(
                name.getIdentifier(), BuiltIns.GLOBALS.get(name.getIdentifier())))
        : Optional.empty();
  }

  /** What the game or the language takes a name to mean on one kind of value. */
  public static Stream<ApiMember> of(ScriptModel model, Alternative owner, String name) {
    if (owner instanceof ObjectShape shape && shape.isScript()) {
      return Stream.concat(
          MemberLookup.givenToScript(model.scripts(), shape.script(), name).stream(),
          Api.isHandler(name)
              ? MemberLookup.handlers(model.scripts(), shape.script())
                  .filter(handler -> handler.name().equals(name))
              : Stream.empty());
    }
    return Stream.concat(
        owner instanceof ObjectShape shape
            ? RecordUses.of(model, shape).flatMap(record -> record.member(name).stream())
            : Stream.empty(),
        MemberLookup.tabled(owner, name).stream());
  }

  private static Optional<ApiMember> of(ScriptModel model, InferredType owner, String name) {
    return owner.present().stream().flatMap(each -> of(model, each, name)).findFirst();
  }
}
