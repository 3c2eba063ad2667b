package dev.oxp.workspace.schema;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType;
import dev.oxp.workspace.api.ApiType.InstanceOf;
import dev.oxp.workspace.api.ApiType.ListOf;
import dev.oxp.workspace.api.ApiType.Name;
import dev.oxp.workspace.api.ApiType.Option;
import dev.oxp.workspace.api.ApiType.Plain;
import dev.oxp.workspace.api.Library;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.tables.JsonFields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The API's records and parameters as schemas, so that the rules for plists can check them too. */
public final class ApiSchemas {
  private static final Map<String, Shape> SHAPES = new ConcurrentHashMap<>();

  /** By the member's table entry, and the parameter's name or who reads the property. */
  private static final Map<List<Object>, Key> KEYS = new ConcurrentHashMap<>();

  private ApiSchemas() {}

  public static Optional<Shape> shape(String name) {
    return Api.classNamed(name)
        .filter(ApiClass::isRecord)
        .map(record -> SHAPES.computeIfAbsent(name, unused -> shape(record)));
  }

  private static Shape shape(ApiClass record) {
    String reader = record.library().map(Library::title).orElse(Key.THE_GAME);
    Map<String, Key> keys = new LinkedHashMap<>();
    record
        .lineage()
        .flatMap(type -> type.members().values().stream())
        .forEach(member -> keys.putIfAbsent(member.name(), property(member, reader)));
    return new Shape(record.name(), record.doc(), keys, Optional.empty(), reader, record.isOpen());
  }

  public static Key property(ApiMember member, String reader) {
    return KEYS.computeIfAbsent(List.of(member, reader), unused -> readProperty(member, reader));
  }

  public static Key parameter(ApiMember method, ApiMember.Parameter parameter) {
    return KEYS.computeIfAbsent(
        List.of(method, parameter.name()), unused -> readParameter(method, parameter));
  }

  private static Key readProperty(ApiMember member, String reader) {
    JsonObject json = member.fields().json().deepCopy();
    member.fields().string("removed").ifPresent(advice -> json.addProperty("ignored", advice));
    return key(member.name(), member.accepts(), json, reader);
  }

  private static Key readParameter(ApiMember method, ApiMember.Parameter parameter) {
    JsonFields fields = method.fields();
    JsonObject json =
        fields
            .object("paramRanges")
            .flatMap(ranges -> ranges.object(parameter.name()))
            .map(r -> r.json().deepCopy())
            .orElseGet(JsonObject::new);
    json.addProperty("ignoreCase", true);
    if (fields.flag("isProbe")) {
      return Key.ofType(method.name(), "any");
    }
    String reader = method.name().startsWith("$") ? "The library" : Key.THE_GAME;
    return key(method.name() + "(" + parameter.name() + ")", parameter.type(), json, reader);
  }

  private static Key key(String name, ApiType type, JsonObject json, String reader) {
    List<String> alternatives =
        type.options().stream()
            .filter(ApiSchemas::canBeWritten)
            .map(ApiSchemas::schemaType)
            .distinct()
            .toList();
    json.addProperty(
        "type",
        alternatives.isEmpty() || alternatives.contains("any")
            ? "any"
            : String.join("|", alternatives));
    json.addProperty("reader", reader);
    json.addProperty("isSystem", type.names(NameKind.SYSTEM));
    JsonArray values = new JsonArray();
    type.name().ifPresent(named -> named.kind().values().forEach(values::add));
    json.add("values", values);
    return Key.from(name, new JsonFields(json));
  }

  /** An instance of a class is always computed, so it need not widen the type. */
  private static boolean canBeWritten(Option type) {
    return type instanceof InstanceOf instance ? instance.type().isRecord() : type != Plain.NULL;
  }

  /** JavaScript turns anything into a string or a truth value, so those two say nothing. */
  private static String schemaType(Option type) {
    if (type instanceof ListOf list) {
      return "list<" + schemaType(list.item()) + ">";
    } else if (type instanceof InstanceOf instance && instance.type().isRecord()) {
      return "@" + instance.name();
    } else if (type instanceof Name name) {
      NameKind kind = name.kind();
      if (kind.range().isPresent()) {
        return "number";
      }
      return !kind.values().isEmpty()
          ? "enum"
          : !name.mustExist()
              ? "any"
              : kind.namespace().isPresent() ? "ref:" + kind.id() : "string";
    }
    return type == Plain.NUMBER ? "number" : type == Plain.COLOR ? "color" : "any";
  }
}
