package dev.oxp.workspace.api;

import dev.oxp.workspace.tables.JsonFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class of the script API, or a record: a plain object that scripts pass in or get back.
 *
 * @param table the name of the table that describes it
 */
public record ApiClass(
    String name,
    String table,
    boolean isRecord,
    JsonFields fields,
    Map<String, ApiMember> members,
    Map<String, ApiMember> statics) {

  private static final Map<String, Optional<ApiMember>> CONSTRUCTORS = new ConcurrentHashMap<>();
  private static final Map<ApiClass, Map<String, List<ApiMember>>> REACHABLE =
      new ConcurrentHashMap<>();

  static ApiClass from(String name, String table, boolean isRecord, JsonFields fields) {
    return new ApiClass(
        name,
        table,
        isRecord,
        fields,
        Api.members(fields, "members"),
        Api.members(fields, "statics"));
  }

  public String doc() {
    return fields.string("doc").orElse("");
  }

  public Optional<ApiClass> parent() {
    return fields.string("extends").flatMap(Api::classNamed);
  }

  /** Whether a global of its name holds its constructor. */
  public boolean isGlobal() {
    return fields.flag("global");
  }

  /** Whether it may have members that its table lacks: a library may be newer than its table. */
  public boolean isOpen() {
    return fields.flag("open") || library().isPresent();
  }

  public Optional<Library> library() {
    for (Library library : Api.LIBRARIES.values()) {
      if (library.table().equals(table)) {
        return Optional.of(library);
      }
    }
    return Optional.empty();
  }

  public Optional<ApiMember> constructor() {
    return CONSTRUCTORS.computeIfAbsent(
        name, unused -> fields.object("new").map(signature -> new ApiMember(name, signature)));
  }

  /** What the names of its unlisted members name. */
  public Optional<NameKind> keys() {
    return fields.string("keys").map(NameKind::of);
  }

  /** The type of its unlisted members, where all have one. */
  public Optional<ApiType> entries() {
    return fields.string("entries").map(type -> ApiType.parse(type, List.of()));
  }

  /** Whether a script supplies it, rather than the game's engine. */
  public boolean isWrittenAsScript() {
    return library().isPresent() || table.equals("priority-ai");
  }

  public boolean isKindOf(ApiClass other) {
    return equals(other) || parent().filter(type -> type.isKindOf(other)).isPresent();
  }

  /** The members of a name that a value of this type may have: its own, or a subclass's. */
  public List<ApiMember> reachable(String member) {
    return reachable().getOrDefault(member, List.of());
  }

  /** The same for every name. */
  public Map<String, List<ApiMember>> reachable() {
    return REACHABLE.computeIfAbsent(this, ApiClass::listReachable);
  }

  private Map<String, List<ApiMember>> listReachable() {
    Map<String, List<ApiMember>> found = new TreeMap<>();
    lineage()
        .forEach(
            type ->
                type.members.forEach(
                    (key, own) ->
                        found.computeIfAbsent(key, unused -> new ArrayList<>(List.of(own)))));
    descendants()
        .forEach(
            type ->
                type.members.forEach(
                    (key, own) ->
                        found.computeIfAbsent(key, unused -> new ArrayList<>()).add(own)));
    return Collections.unmodifiableMap(new LinkedHashMap<>(found));
  }

  /** Itself, then its ancestors. */
  public Stream<ApiClass> lineage() {
    return Stream.concat(Stream.of(this), parent().stream().flatMap(ApiClass::lineage));
  }

  /** Its own or an inherited member. */
  public Optional<ApiMember> member(String member) {
    for (ApiClass type = this; type != null; type = type.parent().orElse(null)) {
      ApiMember own = type.members.get(member);
      if (own != null) {
        return Optional.of(own);
      }
    }
    return Optional.empty();
  }

  /** The classes that a value of this type may really be of, but for itself. */
  public Stream<ApiClass> descendants() {
    return Api.DESCENDANTS.getOrDefault(name, List.of()).stream();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ApiClass type && name.equals(type.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
