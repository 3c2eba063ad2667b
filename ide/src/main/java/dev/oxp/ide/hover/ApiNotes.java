package dev.oxp.ide.hover;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.oxp.ide.names.Symbol;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.tables.JsonFields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What the API's tables say of a member, in Markdown. */
public final class ApiNotes {
  private static final String BUILT_IN = "Part of JavaScript.";

  /** One completion shows hundreds, and the tables never change. */
  private static final Map<ApiMember, String> NOTES = new ConcurrentHashMap<>();

  private static final Set<ApiMember> OF_LIBRARIES =
      Api.CLASSES.values().stream()
          .filter(type -> type.library().isPresent())
          .flatMap(type -> type.members().values().stream())
          .collect(toSet());

  private ApiNotes() {}

  /** As in {@code hasRole(role: string): boolean}. */
  public static String declaration(ApiMember member) {
    return member.name()
        + (member.isMethod() ? "(" + String.join(", ", parameters(member)) + ")" : "")
        + result(member);
  }

  /** The end of a declaration. */
  public static String result(ApiMember member) {
    return member.isMethod() && member.fields().string("returns").isEmpty()
        ? ""
        : ": " + spell(member.type());
  }

  public static List<String> parameters(ApiMember member) {
    return member.parameters().stream()
        .map(
            each ->
                (each.repeats() ? "..." : "")
                    + each.name()
                    + (BuiltIns.isBuiltIn(member)
                        ? ""
                        : (each.optional() && !each.repeats() ? "?: " : ": ") + spell(each.type())))
        .toList();
  }

  /** A name's declaration, and all that is said of it. */
  public static String page(Symbol.Api symbol) {
    return symbol
        .member()
        .map(ApiNotes::page)
        .orElseGet(
            () ->
                MarkdownEscape.paragraphs(
                    MarkdownEscape.script("class " + symbol.name()),
                    Api.classNamed(symbol.name()).map(ApiClass::doc).orElse(BUILT_IN)));
  }

  static String page(ApiMember member) {
    return MarkdownEscape.paragraphs(MarkdownEscape.script(declaration(member)), of(member));
  }

  public static String of(ApiMember member) {
    return NOTES.computeIfAbsent(member, ApiNotes::write);
  }

  private static String write(ApiMember member) {
    if (BuiltIns.isBuiltIn(member)) {
      return BUILT_IN;
    }
    JsonFields fields = member.fields();
    String facts =
        Stream.of(
                Optional.of("Read-only").filter(unused -> member.isReadOnly()),
                fields.string("writableSince").map(release -> "Read-only before " + release),
                Optional.of("Required").filter(unused -> fields.flag("required")),
                fields.string("unit").map(unit -> "Unit: " + unit),
                fields.string("min").map(min -> "At least " + min),
                fields.string("max").map(max -> "At most " + max),
                fields.string("default").map(value -> "Default: " + MarkdownEscape.code(value)),
                Optional.of("Only in builds that have the debug console")
                    .filter(unused -> fields.flag("debugOnly")),
                versions(member))
            .flatMap(Optional::stream)
            .map(fact -> "- " + fact)
            .collect(joining("\n"));
    return MarkdownEscape.paragraphs(
        member.doc(),
        member.deprecated().map(advice -> "**Deprecated.** " + advice).orElse(""),
        fields.string("removed").map(advice -> "**Removed.** " + advice).orElse(facts));
  }

  /** A library has releases of its own, which its table does not tell apart. */
  private static Optional<String> versions(ApiMember member) {
    return OF_LIBRARIES.contains(member)
        ? Optional.empty()
        : Optional.of(
            "Versions: "
                + member.since().orElse(Facts.OLDEST)
                + " to "
                + member.fields().string("until").orElse(Facts.NEWEST.toString()));
  }

  private static String spell(ApiType type) {
    return type.toString().replace("|", " | ");
  }
}
