package dev.oxp.workspace.typings;

import static java.util.stream.Collectors.joining;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.game.Facts;

/** The script API as one file of TypeScript declarations. */
public final class ApiDeclarations {
  private static final String HEADER =
      """
      // The script API of Oolite %s, for editors. The game does not read this file.
      // `oxp typings` wrote it, and will replace it: keep your own declarations in another.
      """;

  /** By custom, these prefixes mark what a script adds to one of the game's objects. */
  private static final String ADDED_BY_SCRIPTS =
      "[added: `$${string}`]: any;\n[added: `_${string}`]: any;\n";

  private ApiDeclarations() {}

  public static String text() {
    return String.join(
        "\n",
        HEADER.formatted(Facts.NEWEST),
        TypeScriptTypes.BUILT_IN,
        MemberDeclarations.each(Api.GLOBALS.values(), MemberDeclarations::global),
        Api.CLASSES.values().stream().map(ApiDeclarations::type).collect(joining("\n")),
        ScriptDeclarations.kinds(),
        ScriptDeclarations.topLevel());
  }

  private static String type(ApiClass type) {
    String body =
        MemberDeclarations.each(
                type.members().values(),
                type.isRecord() ? MemberDeclarations::ofRecord : MemberDeclarations::ofClass)
            + worldScripts(type)
            + unlisted(type);
    return JsDoc.of(type.fields())
        + "interface "
        + type.name()
        + type.parent().map(parent -> " extends " + parent.name()).orElse("")
        + block(body)
        + "\n"
        + TypeScriptTypes.family(type).orElse("")
        + (type.isGlobal() ? constructor(type) : "");
  }

  private static String worldScripts(ApiClass type) {
    return holdsWorldScripts(type)
        ? MemberDeclarations.each(Api.WORLD_SCRIPTS.values(), MemberDeclarations::ofClass)
        : "";
  }

  /** A library's records stay closed, or a misspelt field of a mission would pass. */
  private static String unlisted(ApiClass type) {
    if (holdsWorldScripts(type)) {
      return "[name: string]: Script;\n";
    }
    if (type.isRecord() ? type.fields().flag("open") : type.isOpen()) {
      return "[name: string]: any;\n";
    }
    return type.isRecord() || type.parent().isPresent() ? "" : ADDED_BY_SCRIPTS;
  }

  private static boolean holdsWorldScripts(ApiClass type) {
    return type.name().equals("WorldScripts");
  }

  private static String constructor(ApiClass type) {
    String body =
        "readonly prototype: %s;\n".formatted(type.name())
            + type.constructor().map(ApiDeclarations::construction).orElse("")
            + MemberDeclarations.each(type.statics().values(), MemberDeclarations::ofClass);
    return JsDoc.of(type.fields())
        + "declare var "
        + type.name()
        + ": Function &"
        + block(body)
        + ";\n";
  }

  /** Scripts make vectors and quaternions without {@code new}; the tables do not say which else. */
  private static String construction(ApiMember constructor) {
    String signature =
        "(" + MemberDeclarations.parameters(constructor) + "): " + constructor.name() + ";\n";
    return JsDoc.of(constructor.fields()) + "new " + signature + signature;
  }

  private static String block(String body) {
    return " {\n" + body.indent(2) + "}";
  }
}
