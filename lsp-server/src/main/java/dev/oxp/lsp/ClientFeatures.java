package dev.oxp.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** The capabilities that the client has declared. One that it leaves out counts as absent. */
record ClientFeatures(JsonElement capabilities) {
  static final ClientFeatures NONE = new ClientFeatures(new JsonObject());

  static ClientFeatures of(@Nullable ClientCapabilities capabilities) {
    return new ClientFeatures(new Gson().toJsonTree(capabilities));
  }

  /** Whether it has a capability, named by a path such as {@code window.workDoneProgress}. */
  boolean has(String path) {
    return at(path).equals(new JsonPrimitive(true));
  }

  /** Whether it names a capability at all, as it may with an empty object. */
  boolean declares(String path) {
    return !at(path).isJsonNull();
  }

  boolean lists(String path, String word) {
    return at(path) instanceof JsonArray words && words.contains(new JsonPrimitive(word));
  }

  /** A client without Markdown gets the same text, which reads well enough as it is. */
  MarkupContent markup(String path, String markdown) {
    return new MarkupContent(
        lists(path, MarkupKind.MARKDOWN) ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, markdown);
  }

  private JsonElement at(String path) {
    JsonElement at = capabilities;
    for (String name : path.split("\\.")) {
      at =
          at instanceof JsonObject object && object.has(name)
              ? object.get(name)
              : JsonNull.INSTANCE;
    }
    return at;
  }
}
