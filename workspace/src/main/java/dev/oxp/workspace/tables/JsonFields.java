package dev.oxp.workspace.tables;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** A JSON object in one of our tables, most of whose fields are optional. */
public record JsonFields(JsonObject json) {
  public Optional<String> string(String name) {
    JsonElement field = json.get(name);
    return field == null ? Optional.empty() : Optional.of(field.getAsString());
  }

  public Optional<Double> number(String name) {
    return Optional.ofNullable(json.get(name)).map(JsonElement::getAsDouble);
  }

  /** A boolean, a double or a string. */
  public Optional<Object> scalar(String name) {
    return Optional.ofNullable(json.getAsJsonPrimitive(name))
        .map(
            it ->
                it.isBoolean()
                    ? it.getAsBoolean()
                    : it.isNumber() ? it.getAsDouble() : it.getAsString());
  }

  public boolean flag(String name) {
    JsonElement field = json.get(name);
    return field != null && field.getAsBoolean();
  }

  public List<String> strings(String name) {
    return json.has(name)
        ? json.getAsJsonArray(name).asList().stream().map(JsonElement::getAsString).toList()
        : List.of();
  }

  public Optional<JsonFields> object(String name) {
    return Optional.ofNullable(json.getAsJsonObject(name)).map(JsonFields::new);
  }

  /** Every field, each an object, made into something by its name. */
  public <T> Map<String, T> each(BiFunction<String, JsonFields, T> make) {
    Map<String, T> made = new LinkedHashMap<>();
    json.asMap()
        .forEach(
            (name, value) ->
                made.put(name, make.apply(name, new JsonFields(value.getAsJsonObject()))));
    return Collections.unmodifiableMap(made);
  }
}
