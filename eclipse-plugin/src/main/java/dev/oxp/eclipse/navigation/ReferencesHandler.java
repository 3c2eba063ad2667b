package dev.oxp.eclipse.navigation;

import dev.oxp.eclipse.editor.EditorCommand;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.Buffer;
import dev.oxp.eclipse.services.Services;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lists the places of the name at the cursor. */
public final class ReferencesHandler extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, Buffer buffer, ITextSelection selection) {
    int offset = selection.getOffset();
    var params =
        new ReferenceParams(buffer.id(), buffer.position(offset), new ReferenceContext(true));
    Ui.then(
        Services.server().askOfText(text -> text.references(params)),
        found -> {
          if (found == null || found.isEmpty()) {
            Ui.remark("No references were found.");
          } else {
            LocationSearch.show("References", buffer, offset, found);
          }
        });
  }
}
