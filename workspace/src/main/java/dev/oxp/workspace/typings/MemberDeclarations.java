package dev.oxp.workspace.typings;

import static dev.oxp.workspace.typings.TypeScriptTypes.Direction.FROM_GAME;
import static dev.oxp.workspace.typings.TypeScriptTypes.Direction.TO_GAME;
import static java.util.stream.Collectors.joining;

import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiMember.Parameter;
import dev.oxp.workspace.api.ApiType;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.typings.TypeScriptTypes.Direction;
import java.util.Collection;
import java.util.function.Function;

/** Declares one member, in each of the places where a member can stand. */
final class MemberDeclarations {
  private MemberDeclarations() {}

  /** Those that the newest release has, each under its comment. */
  static String each(Collection<ApiMember> members, Function<ApiMember, String> declaration) {
    return members.stream()
        .filter(member -> member.removedIn(Facts.NEWEST).isEmpty())
        .map(member -> JsDoc.of(member.fields()) + declaration.apply(member) + "\n")
        .collect(joining());
  }

  static String ofClass(ApiMember member) {
    String key = key(member);
    if (member.fields().string("constructs").isPresent()) {
      return key + ": new (" + parameters(member) + ") => " + result(member) + ";";
    }
    if (member.isMethod()) {
      return key + signature(member);
    }
    String read = result(member);
    if (member.isReadOnly()) {
      return "readonly " + key + ": " + read + ";";
    }
    String written = TypeScriptTypes.of(member).spell(member.accepts(), TO_GAME);
    return read.equals(written)
        ? key + ": " + read + ";"
        : "get %s(): %s;\nset %s(value: %s);".formatted(key, read, key, written);
  }

  static String ofRecord(ApiMember member) {
    String key = key(member) + (member.fields().flag("required") ? "" : "?");
    return member.isMethod()
        ? key + signature(member)
        : "%s%s: %s;"
            .formatted(
                member.isReadOnly() ? "readonly " : "",
                key,
                TypeScriptTypes.of(member).spell(member.accepts(), TO_GAME));
  }

  static String global(ApiMember member) {
    return member.isMethod()
        ? "declare function " + member.name() + signature(member)
        : "declare %s %s: %s;"
            .formatted(member.isReadOnly() ? "const" : "var", member.name(), result(member));
  }

  /** Every parameter is optional, as scripts call their own handlers with none. */
  static String handlerType(ApiMember handler, String script) {
    return handler.parameters().stream()
            .map(parameter -> ", " + parameter(handler, parameter, FROM_GAME, true))
            .collect(joining("", "(this: " + script, ") => "))
        + TypeScriptTypes.of(handler).spell(handler.type(), TO_GAME);
  }

  static String parameters(ApiMember method) {
    return method.parameters().stream()
        .map(parameter -> parameter(method, parameter, TO_GAME, parameter.optional()))
        .collect(joining(", "));
  }

  static String result(ApiMember member) {
    // AIs concat a template to an array literal, which takes only entries of the literal's shapes.
    boolean isTemplate =
        member.isMethod()
            && member.type().is(new ApiType.ListOf(new ApiType.InstanceOf("PriorityEntry")));
    return isTemplate ? "any[]" : TypeScriptTypes.of(member).spell(member.type(), FROM_GAME);
  }

  private static String signature(ApiMember method) {
    return "(" + parameters(method) + "): " + result(method) + ";";
  }

  private static String parameter(
      ApiMember method, Parameter parameter, Direction direction, boolean optional) {
    String type = TypeScriptTypes.of(method).spell(parameter.type(), direction);
    return parameter.repeats()
        ? "..." + parameter.name() + ": " + TypeScriptTypes.arrayOf(type)
        : parameter.name() + (optional ? "?: " : ": ") + type;
  }

  private static String key(ApiMember member) {
    return member.name().matches("[A-Za-z_$][\\w$]*")
        ? member.name()
        : TypeScriptTypes.quoted(member.name());
  }
}
