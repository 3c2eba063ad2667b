package dev.oxp.eclipse.preview;

import dev.oxp.eclipse.server.EclipsePositions;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Previews the selected file, or else what is at the cursor. */
public final class OpenPreview extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    EclipsePositions.pathOf(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement())
        .map(PreviewTarget::of)
        .or(() -> PreviewTarget.in(editor))
        .or(
            () ->
                Optional.ofNullable(editor)
                    .flatMap(part -> EclipsePositions.pathOf(part.getEditorInput()))
                    .map(PreviewTarget::of))
        .ifPresent(PreviewView::open);
    return null;
  }
}
