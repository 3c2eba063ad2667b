package dev.oxp.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** What a client says that it can do. Whatever it leaves out, it cannot. */
record ClientFeatures(JsonElement capabilities) {
  static final ClientFeatures NONE = new ClientFeatures(new JsonObject());

  static ClientFeatures of(@Nullable ClientCapabilities capabilities) {
    return new ClientFeatures(new Gson().toJsonTree(capabilities));
  }

  /** By its path in the protocol's capabilities, such as {@code window.workDoneProgress}. */
  boolean has(String path) {
    return at(path).equals(new JsonPrimitive(true));
  }

  boolean lists(String path, String word) {
    return at(path) instanceof JsonArray words && words.contains(new JsonPrimitive(word));
  }

  /** Markdown reads well enough as plain text. */
  MarkupContent markup(String path, String markdown) {
    return new MarkupContent(
        lists(path, MarkupKind.MARKDOWN) ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, markdown);
  }

  private JsonElement at(String path) {
    JsonElement at = capabilities;
    for (String name : path.split("\\.")) {
      at =
          at instanceof JsonObject object && object.has(name) ? object.get(name) : new JsonObject();
    }
    return at;
  }
}
