package dev.oxp.workspace.typings;

import static java.util.stream.Collectors.joining;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType;
import dev.oxp.workspace.api.ScriptKind;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** Declares what {@code this} is in a script: its own members and its event handlers. */
final class ScriptDeclarations {

  private ScriptDeclarations() {}

  /** One interface for each kind of script, for authors to name in JSDoc comments. */
  static String kinds() {
    return Arrays.stream(ScriptKind.values()).map(ScriptDeclarations::kind).collect(joining("\n"));
  }

  /** It repeats the members of Script, since it may not change their types if it extends it. */
  private static String kind(ScriptKind kind) {
    String name = interfaceName(kind);
    Map<String, ApiMember> properties = sharedProperties();
    ownMembers(kind).forEach(member -> properties.put(member.name(), member));
    String body =
        MemberDeclarations.each(properties.values(), MemberDeclarations::ofClass)
            + MemberDeclarations.each(
                Api.handlers(kind).values(),
                handler ->
                    handler.name() + ": " + MemberDeclarations.handlerType(handler, name) + ";")
            + "[name: string]: any;\n";
    return "/** What `this` is in %s scripts. */\ninterface %s {\n%s}\n"
        .formatted(kind.label(), name, body.indent(2));
  }

  /**
   * TypeScript takes a file's {@code this} for the global object, and cannot tell the file's kind.
   * So the members of every kind are globals too, as the game's scope chain makes them seem.
   */
  static String topLevel() {
    Map<String, ApiMember> handlers = new TreeMap<>();
    Map<String, ApiMember> properties = sharedProperties();
    for (ScriptKind kind : ScriptKind.values()) {
      ownMembers(kind).forEach(member -> properties.putIfAbsent(member.name(), member));
      Api.handlers(kind).forEach(handlers::putIfAbsent);
    }
    return MemberDeclarations.each(
            properties.values(), member -> variable(member, propertyType(member)))
        + MemberDeclarations.each(
            handlers.values(),
            handler -> variable(handler, MemberDeclarations.handlerType(handler, "any")));
  }

  private static Map<String, ApiMember> sharedProperties() {
    Map<String, ApiMember> properties =
        new TreeMap<>(Api.classNamed("Script").orElseThrow().members());
    properties.values().removeIf(ApiMember::isMethod);
    return properties;
  }

  /** A variable has one type for reading and writing. */
  private static String propertyType(ApiMember member) {
    return member.accepts().is(ApiType.Plain.ANY) ? "any" : MemberDeclarations.result(member);
  }

  private static String variable(ApiMember member, String type) {
    return "declare var " + member.name() + ": " + type + ";";
  }

  private static Collection<ApiMember> ownMembers(ScriptKind kind) {
    return Api.scriptMembers(kind).values();
  }

  private static String interfaceName(ScriptKind kind) {
    return kind == ScriptKind.AI
        ? "AIScript"
        : kind.name().charAt(0) + kind.label().substring(1) + "Script";
  }
}
