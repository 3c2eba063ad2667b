package dev.oxp.eclipse.server;

import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.lang.reflect.Type;
import org.eclipse.lsp4j.AnnotatedTextEdit;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Reads an edit with its annotation. LSP4J would drop that, and a doubtful edit would be made. */
final class AnnotatedEdits implements JsonDeserializer<TextEdit> {
  @Override
  public TextEdit deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
    JsonObject edit = json.getAsJsonObject();
    Range range = context.deserialize(edit.get("range"), Range.class);
    String text = edit.get("newText").getAsString();
    return edit.has("annotationId")
        ? new AnnotatedTextEdit(range, text, edit.get("annotationId").getAsString())
        : new TextEdit(range, text);
  }
}
