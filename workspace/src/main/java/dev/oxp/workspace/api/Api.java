package dev.oxp.workspace.api;

import dev.oxp.workspace.tables.JsonFields;
import dev.oxp.workspace.tables.TableFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The script API of the game and of some libraries, merged from the tables in api/tables.tsv. */
public final class Api {
  private static final Map<String, JsonFields> TABLES = new LinkedHashMap<>();

  static {
    TableFiles.rows("api/tables.tsv")
        .forEach(row -> TABLES.put(row.get(0), TableFiles.json("api/" + row.get(0) + ".json")));
  }

  /** Classes and records. */
  public static final Map<String, ApiClass> CLASSES = classes();

  static final Map<String, List<ApiClass>> DESCENDANTS = descendants();

  public static final Map<String, ApiMember> GLOBALS = section("globals");

  /** The game's world scripts, and the libraries'. */
  public static final Map<String, ApiMember> WORLD_SCRIPTS = section("worldScripts");

  /** By the name of their world script. */
  public static final Map<String, Library> LIBRARIES = libraries();

  private static final Map<ScriptKind, Map<String, ApiMember>> HANDLERS = new ConcurrentHashMap<>();

  private static final Map<ScriptKind, Map<String, ApiMember>> SCRIPT_MEMBERS =
      new ConcurrentHashMap<>();

  private Api() {}

  public static Optional<ApiClass> classNamed(String name) {
    return Optional.ofNullable(CLASSES.get(name));
  }

  /** The events that a kind of script gets, those that it shares with ship scripts included. */
  public static Map<String, ApiMember> handlers(ScriptKind kind) {
    return HANDLERS.computeIfAbsent(kind, Api::collectHandlers);
  }

  /** What the game puts on {@code this} in a kind of script. */
  public static Map<String, ApiMember> scriptMembers(ScriptKind kind) {
    return SCRIPT_MEMBERS.computeIfAbsent(kind, Api::collectScriptMembers);
  }

  private static Map<String, ApiMember> collectScriptMembers(ScriptKind kind) {
    return TABLES.values().stream()
        .flatMap(table -> table.object("scripts").stream())
        .flatMap(scripts -> scripts.object(kind.label()).stream())
        .map(script -> members(script, "members"))
        .findFirst()
        .orElse(Map.of());
  }

  /** Whether any kind of script gets an event of this name. */
  public static boolean isHandler(String name) {
    return Arrays.stream(ScriptKind.values()).anyMatch(kind -> handlers(kind).containsKey(name));
  }

  private static Map<String, ApiMember> collectHandlers(ScriptKind kind) {
    Map<String, ApiMember> handlers = new TreeMap<>();
    TABLES.values().stream()
        .flatMap(table -> table.object("inherits").stream())
        .flatMap(inherits -> inherits.strings(kind.label()).stream())
        .flatMap(Api::declaredHandlers)
        .filter(handler -> !handler.fields().flag("ownScriptOnly"))
        .forEach(handler -> handlers.put(handler.name(), handler));
    declaredHandlers(kind.label()).forEach(handler -> handlers.put(handler.name(), handler));
    return Collections.unmodifiableMap(handlers);
  }

  private static Stream<ApiMember> declaredHandlers(String kind) {
    return TABLES.values().stream()
        .flatMap(table -> table.object("handlers").stream())
        .flatMap(handlers -> members(handlers, kind).values().stream());
  }

  static Map<String, ApiMember> members(JsonFields owner, String section) {
    return owner.object(section).map(fields -> fields.each(ApiMember::new)).orElse(Map.of());
  }

  private static Map<String, ApiMember> section(String name) {
    Map<String, ApiMember> merged = new TreeMap<>();
    TABLES.values().forEach(table -> merged.putAll(members(table, name)));
    return Collections.unmodifiableMap(new LinkedHashMap<>(merged));
  }

  private static Map<String, ApiClass> classes() {
    Map<String, ApiClass> merged = new TreeMap<>();
    TABLES.forEach(
        (table, fields) -> {
          for (String section : List.of("classes", "records")) {
            fields
                .object(section)
                .ifPresent(
                    all ->
                        merged.putAll(
                            all.each(
                                (name, type) ->
                                    ApiClass.from(name, table, section.equals("records"), type))));
          }
        });
    return Collections.unmodifiableMap(new LinkedHashMap<>(merged));
  }

  private static Map<String, List<ApiClass>> descendants() {
    Map<String, List<ApiClass>> below = new HashMap<>();
    for (ApiClass type : CLASSES.values()) {
      type.lineage()
          .skip(1)
          .forEach(
              above -> below.computeIfAbsent(above.name(), unused -> new ArrayList<>()).add(type));
    }
    return below;
  }

  private static Map<String, Library> libraries() {
    Map<String, Library> libraries = new TreeMap<>();
    TABLES.forEach(
        (table, fields) ->
            members(fields, "worldScripts")
                .forEach(
                    (name, script) ->
                        script
                            .fields()
                            .string("identifier")
                            .ifPresent(
                                id ->
                                    libraries.put(
                                        name,
                                        new Library(
                                            name,
                                            script.fields().string("title").orElse(name),
                                            id,
                                            table,
                                            script.fields().strings("prefixes"))))));
    return Collections.unmodifiableMap(libraries);
  }
}
