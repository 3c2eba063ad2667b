package dev.oxp.dsl.plist;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.BooleanValue;
import dev.oxp.dsl.model.Computed;
import dev.oxp.dsl.model.DataValue;
import dev.oxp.dsl.model.DateValue;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.IntegerValue;
import dev.oxp.dsl.model.RealValue;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;

/** A plist's value in JSON. What JSON lacks becomes an object with one key that starts with $. */
public final class PlistJson {
  private PlistJson() {}

  public static JsonElement of(Value value) {
    if (value instanceof Dictionary dictionary) {
      return object(dictionary);
    } else if (value instanceof Array array) {
      return array(array.getItems());
    } else if (value instanceof IntegerValue integer) {
      return new JsonPrimitive(integer.getValue());
    } else if (value instanceof RealValue real) {
      return Double.isFinite(real.getValue())
          ? new JsonPrimitive(real.getValue())
          : tagged("$real", new JsonPrimitive(String.valueOf(real.getValue())));
    } else if (value instanceof BooleanValue bool) {
      return new JsonPrimitive(bool.isValue());
    } else if (value instanceof Computed) {
      // A computed value is written as its offset, so that no two are equal.
      return tagged("$computed", new JsonPrimitive(value.getOffset()));
    } else if (value instanceof DataValue data) {
      return tagged("$data", new JsonPrimitive(HexFormat.of().formatHex(data.getValue())));
    } else if (value instanceof DateValue date) {
      return tagged(
          "$date", new JsonPrimitive(Instant.ofEpochSecond(date.getEpochSecond()).toString()));
    }
    return new JsonPrimitive(((Text) value).getValue());
  }

  private static JsonElement object(Dictionary dictionary) {
    List<Entry> entries = dictionary.getEntries();
    if (entries.stream().allMatch(entry -> entry.getKey() instanceof Text)) {
      JsonObject object = new JsonObject();
      entries.forEach(entry -> object.add(entry.name(), of(entry.getValue())));
      return object;
    }
    JsonArray pairs = new JsonArray();
    entries.forEach(entry -> pairs.add(array(List.of(entry.getKey(), entry.getValue()))));
    return tagged("$pairs", pairs);
  }

  private static JsonArray array(List<Value> values) {
    JsonArray array = new JsonArray();
    values.forEach(item -> array.add(of(item)));
    return array;
  }

  private static JsonObject tagged(String tag, JsonElement content) {
    JsonObject object = new JsonObject();
    object.add(tag, content);
    return object;
  }
}
