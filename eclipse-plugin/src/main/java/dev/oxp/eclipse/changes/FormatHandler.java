package dev.oxp.eclipse.changes;

import dev.oxp.eclipse.editor.EditorCommand;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.Buffer;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lays out the file, and keeps the cursor on its line. */
public final class FormatHandler extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, Buffer buffer, ITextSelection selection) {
    if (!Services.packs().isData(buffer.path())) {
      Ui.remark("Only plists and missions are formatted.");
      return;
    }
    int version = buffer.version();
    Position cursor = buffer.position(selection.getOffset());
    var params = new DocumentFormattingParams(buffer.id(), new FormattingOptions(4, false));
    Ui.then(
        Services.server().askOfText(text -> text.formatting(params)),
        edits -> {
          if (edits == null || edits.isEmpty()) {
            Ui.remark("Nothing was changed: the file is formatted, or has a syntax error.");
          } else if (bufferOf(editor).filter(now -> now.version() == version).isPresent()) {
            edit(editor, buffer.document(), ServerEdits.tree(buffer.document(), edits));
            editor.selectAndReveal(EclipsePositions.offset(buffer.document(), cursor), 0);
          }
        });
  }
}
