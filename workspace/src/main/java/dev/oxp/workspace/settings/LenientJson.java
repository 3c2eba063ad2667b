package dev.oxp.workspace.settings;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonSyntaxException;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * JSON as people type it, with comments and commas after the last member.
 *
 * @param repeatedKeys the keys that an object has more than once, of which the value has the last
 */
record LenientJson(JsonElement value, List<String> repeatedKeys) {
  private static final String COMMENT = "//[^\\r\\n]*+|#[^\\r\\n]*+|(?>/\\*(?s:.*?)\\*/)";
  private static final Pattern KEPT_OR_LAST_COMMA =
      Pattern.compile(
          "(\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|%s)|,(?=(?:\\s++|%1$s)*+})"
              .formatted(COMMENT));

  /** Throws a {@code JsonParseException} that says where, if it is not even that. */
  static LenientJson parse(String text) {
    // Gson allows such a comma in a list only. A space in its place keeps the columns true.
    String plain =
        KEPT_OR_LAST_COMMA.matcher(text).replaceAll(found -> found.group(1) == null ? " " : "$0");
    JsonElement value = JsonParser.parseString(plain);
    List<String> repeated = new ArrayList<>();
    if (value.isJsonObject()) {
      try (JsonReader reader = new JsonReader(new StringReader(plain))) {
        reader.setStrictness(Strictness.LENIENT);
        findRepeats(reader, repeated);
      } catch (IOException e) {
        throw new JsonSyntaxException(e);
      }
    }
    return new LenientJson(value, repeated.stream().distinct().toList());
  }

  private static void findRepeats(JsonReader reader, List<String> repeated) throws IOException {
    Set<String> seen = new HashSet<>();
    reader.beginObject();
    while (reader.hasNext()) {
      String key = reader.nextName();
      if (!seen.add(key)) {
        repeated.add(key);
      }
      if (reader.peek() == JsonToken.BEGIN_OBJECT) {
        findRepeats(reader, repeated);
      } else {
        reader.skipValue();
      }
    }
    reader.endObject();
  }
}
