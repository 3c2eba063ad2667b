package dev.oxp.workspace.schema;

import com.google.gson.JsonObject;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType.Plain;
import dev.oxp.workspace.api.Library;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.tables.JsonFields;
import dev.oxp.workspace.tables.TableFiles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The shapes of a mission file: the board's records, with what the language adds laid over them.
 */
public final class MissionSchemas {
  private static final JsonFields TABLE = TableFiles.json("schema/mission-file.json");
  private static final Map<String, Shape> SHAPES = TABLE.each(MissionSchemas::build);

  private MissionSchemas() {}

  /** What a whole file is. */
  public static Key file() {
    return Key.ofType("mission", "map<@mission>");
  }

  public static Optional<Shape> shape(String name) {
    return Optional.ofNullable(SHAPES.get(name));
  }

  /** The API's record behind a shape, whether a script or a mission file has it. */
  public static Optional<ApiClass> recordOf(Shape shape) {
    return Api.classNamed(
        TABLE.object(shape.name()).flatMap(own -> own.string("extends")).orElse(shape.name()));
  }

  private static Shape build(String name, JsonFields own) {
    Optional<ApiClass> base = own.string("extends").flatMap(Api::classNamed);
    String reader = base.flatMap(ApiClass::library).map(Library::title).orElse("OXP Workbench");
    JsonFields changes = own.object("keys").orElseThrow();
    Map<String, Key> keys = new LinkedHashMap<>();
    base.stream()
        .flatMap(record -> record.members().values().stream())
        .forEach(member -> keys.put(member.name(), key(member, changes, reader)));
    changes.each((key, fields) -> keys.computeIfAbsent(key, unused -> Key.from(key, fields)));
    return new Shape(name, own.string("doc").orElseThrow(), keys, Optional.empty(), reader, false);
  }

  /**
   * A script may pass anything as a string or a boolean, but a mission file is checked strictly.
   */
  private static Key key(ApiMember member, JsonFields changes, String reader) {
    JsonObject json = member.fields().json().deepCopy();
    Optional<JsonFields> change = changes.object(member.name());
    change.ifPresent(fields -> fields.json().asMap().forEach(json::add));
    json.addProperty("reader", reader);
    boolean isSchemaType =
        change.flatMap(fields -> fields.string("type")).isPresent()
            || member.type().is(Plain.BOOLEAN)
            || member.type().is(Plain.STRING);
    json.addProperty("isSystem", member.type().names(NameKind.SYSTEM));
    return isSchemaType
        ? Key.from(member.name(), new JsonFields(json))
        : ApiSchemas.property(new ApiMember(member.name(), new JsonFields(json)), reader);
  }
}
