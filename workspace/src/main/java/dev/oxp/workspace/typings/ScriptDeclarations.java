package dev.oxp.workspace.typings;

import static java.util.stream.Collectors.joining;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.Member;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.data.Fields;
import dev.oxp.workspace.data.Resources;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** Declares what {@code this} is in a script: its own members and its event handlers. */
final class ScriptDeclarations {
  private static final Fields SCRIPTS =
      Resources.json("api/handlers.json").object("scripts").orElseThrow();

  private ScriptDeclarations() {}

  /** One interface for each kind of script, for authors to name in JSDoc comments. */
  static String kinds() {
    return Arrays.stream(ScriptKind.values()).map(ScriptDeclarations::kind).collect(joining("\n"));
  }

  /** It repeats the members of Script, since it may not change their types if it extends it. */
  private static String kind(ScriptKind kind) {
    String name = interfaceName(kind);
    Map<String, Member> properties = sharedProperties();
    ownMembers(kind).forEach(member -> properties.put(member.name(), member));
    String body =
        Members.each(properties.values(), Members::ofClass)
            + Members.each(
                Api.handlers(kind).values(),
                handler -> handler.name() + ": " + Members.handlerType(handler, name) + ";")
            + "[name: string]: any;\n";
    return "/** What `this` is in %s scripts. */\ninterface %s {\n%s}\n"
        .formatted(kind.label(), name, body.indent(2));
  }

  /**
   * TypeScript takes a file's {@code this} for the global object, and cannot tell the file's kind.
   * So the members of every kind are globals too, as the game's scope chain makes them seem.
   */
  static String topLevel() {
    Map<String, Member> handlers = new TreeMap<>();
    Map<String, Member> properties = sharedProperties();
    for (ScriptKind kind : ScriptKind.values()) {
      ownMembers(kind).forEach(member -> properties.putIfAbsent(member.name(), member));
      Api.handlers(kind).forEach(handlers::putIfAbsent);
    }
    return Members.each(properties.values(), member -> variable(member, propertyType(member)))
        + Members.each(
            handlers.values(), handler -> variable(handler, Members.handlerType(handler, "any")));
  }

  private static Map<String, Member> sharedProperties() {
    Map<String, Member> properties =
        new TreeMap<>(Api.classNamed("Script").orElseThrow().members());
    properties.values().removeIf(Member::isMethod);
    return properties;
  }

  /** A variable has one type for reading and writing. */
  private static String propertyType(Member member) {
    return member.accepts().equals("any") ? "any" : Members.result(member);
  }

  private static String variable(Member member, String type) {
    return "declare var " + member.name() + ": " + type + ";";
  }

  private static Collection<Member> ownMembers(ScriptKind kind) {
    return SCRIPTS
        .object(kind.label())
        .flatMap(script -> script.object("members"))
        .map(members -> members.each(Member::new))
        .orElse(Map.of())
        .values();
  }

  private static String interfaceName(ScriptKind kind) {
    return kind == ScriptKind.AI
        ? "AIScript"
        : kind.name().charAt(0) + kind.label().substring(1) + "Script";
  }
}
