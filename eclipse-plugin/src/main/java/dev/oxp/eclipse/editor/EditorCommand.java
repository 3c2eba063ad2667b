package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.platform.Plugin;
import dev.oxp.eclipse.server.Buffer;
import dev.oxp.eclipse.services.Services;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;

/** A command on the selection in the active editor, if that has a pack's file. */
public abstract class EditorCommand extends AbstractHandler {
  protected abstract void run(ITextEditor editor, Buffer buffer, ITextSelection selection);

  public static Optional<Buffer> bufferOf(ITextEditor editor) {
    return Optional.ofNullable(editor.getDocumentProvider())
        .flatMap(provider -> Services.buffers().of(provider.getDocument(editor.getEditorInput())));
  }

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    ITextEditor editor = Adapters.adapt(HandlerUtil.getActiveEditor(event), ITextEditor.class);
    if (editor != null
        && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
      bufferOf(editor).ifPresent(buffer -> run(editor, buffer, selection));
    }
    return null;
  }

  /** Makes edits as one step to undo, if the editor may change its file. */
  protected static void edit(ITextEditor editor, IDocument document, MultiTextEdit edits) {
    if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
      return;
    }
    IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    try {
      edits.apply(document);
    } catch (BadLocationException failure) {
      Plugin.log().error("An edit lies outside its file.", failure);
    } finally {
      target.endCompoundChange();
    }
  }
}
