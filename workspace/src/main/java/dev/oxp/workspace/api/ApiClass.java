package dev.oxp.workspace.api;

import dev.oxp.workspace.tables.JsonFields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    return Api.LIBRARIES.values().stream()
        .filter(library -> library.table().equals(table))
        .findFirst();
  }

  public Optional<ApiMember> constructor() {
    return fields.object("new").map(signature -> new ApiMember(name, signature));
  }

  /** Itself, then its ancestors. */
  public Stream<ApiClass> lineage() {
    return Stream.concat(Stream.of(this), parent().stream().flatMap(ApiClass::lineage));
  }

  /** Its own or an inherited member. */
  public Optional<ApiMember> member(String member) {
    ApiMember own = members.get(member);
    return own != null ? Optional.of(own) : parent().flatMap(type -> type.member(member));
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
