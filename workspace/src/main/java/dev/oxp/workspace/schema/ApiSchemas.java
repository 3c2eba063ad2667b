package dev.oxp.workspace.schema;

import com.google.gson.JsonObject;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.Library;
import dev.oxp.workspace.tables.JsonFields;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The API's records and parameters as schemas, so that the rules for plists can check them too. */
public final class ApiSchemas {
  private static final Map<String, Shape> SHAPES = new ConcurrentHashMap<>();

  /** Scripts use these as probes, or may give anything. */
  private static final Set<String> PROBES =
      Set.of("infoForKey", "shipDataForKey", "keysForRole", "load", "removeEquipment");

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
    JsonObject json = member.fields().json().deepCopy();
    member.fields().string("removed").ifPresent(advice -> json.addProperty("ignored", advice));
    return key(member.name(), member.accepts(), json, reader);
  }

  public static Key parameter(ApiMember method, ApiMember.Parameter parameter) {
    JsonFields fields = method.fields();
    JsonObject json =
        fields
            .object("paramRanges")
            .flatMap(ranges -> ranges.object(parameter.name()))
            .map(r -> r.json().deepCopy())
            .orElseGet(JsonObject::new);
    fields
        .object("paramValues")
        .map(values -> values.json().get(parameter.name()))
        .ifPresent(values -> json.add("values", values));
    json.addProperty("ignoreCase", true);
    json.addProperty("isSystem", parameter.name().equals("systemID"));
    String reader = method.name().startsWith("$") ? "The library" : Key.THE_GAME;
    return key(
        method.name() + "(" + parameter.name() + ")",
        PROBES.contains(method.name()) ? "any" : parameter.type(),
        json,
        reader);
  }

  private static Key key(String name, String type, JsonObject json, String reader) {
    List<String> alternatives =
        Arrays.stream(type.split("\\|"))
            .filter(ApiSchemas::canBeWritten)
            .map(t -> schemaType(t, json.has("values")))
            .distinct()
            .toList();
    json.addProperty(
        "type",
        alternatives.isEmpty() || alternatives.contains("any")
            ? "any"
            : String.join("|", alternatives));
    json.addProperty("reader", reader);
    return Key.from(name, new JsonFields(json));
  }

  /** An instance of a class is always computed, so it need not widen the type. */
  private static boolean canBeWritten(String type) {
    return !type.equals("null") && Api.classNamed(type).map(ApiClass::isRecord).orElse(true);
  }

  /** JavaScript turns anything into a string or a truth value, so those two say nothing. */
  private static String schemaType(String type, boolean isEnumeration) {
    if (type.endsWith("[]")) {
      return "list<" + schemaType(type.substring(0, type.length() - 2), false) + ">";
    }
    return switch (type) {
      case "string" -> isEnumeration ? "enum" : "any";
      case "number" -> "number";
      case "Color" -> "color";
      case "ref:callback", "ref:worldscript" -> "string";
      default -> {
        boolean isRecord = Api.classNamed(type).filter(ApiClass::isRecord).isPresent();
        yield type.contains(":") ? type : isRecord ? "@" + type : "any";
      }
    };
  }
}
