package dev.oxp.eclipse.preview;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.oxp.eclipse.editor.EditorCommand;
import dev.oxp.eclipse.server.EclipsePositions;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.lsp4j.Position;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** What to preview: the subject with the key, or else the one at the position, or the first. */
record PreviewTarget(String uri, @Nullable Position position, @Nullable String key) {
  static PreviewTarget of(Path file) {
    return new PreviewTarget(EclipsePositions.uri(file), null, null);
  }

  /** Where an editor's cursor is, if its file is a pack's. */
  static Optional<PreviewTarget> in(@Nullable IEditorPart part) {
    ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
    if (editor == null
        || editor.getSelectionProvider() == null
        || !(editor.getSelectionProvider().getSelection() instanceof ITextSelection selection)) {
      return Optional.empty();
    }
    return EditorCommand.bufferOf(editor)
        .map(
            buffer ->
                new PreviewTarget(
                    buffer.id().getUri(), buffer.position(selection.getOffset()), null));
  }

  JsonObject json() {
    return new Gson().toJsonTree(this).getAsJsonObject();
  }
}
