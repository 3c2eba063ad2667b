package dev.oxp.eclipse.navigation;

import dev.oxp.eclipse.Ui;
import dev.oxp.eclipse.server.Places;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Shows a place in its file's editor. */
public final class Reveal {
  private Reveal() {}

  public static void location(Location location) {
    Places.pathOf(location.getUri())
        .flatMap(Reveal::open)
        .map(editor -> Adapters.adapt(editor, ITextEditor.class))
        .ifPresent(editor -> in(editor, location.getRange()));
  }

  public static void in(ITextEditor editor, Range range) {
    IRegion region =
        Places.region(editor.getDocumentProvider().getDocument(editor.getEditorInput()), range);
    editor.selectAndReveal(region.getOffset(), region.getLength());
  }

  /** Empty if it opens in another program. */
  public static Optional<IEditorPart> open(Path path) {
    try {
      IWorkbenchPage page = Ui.page().orElseThrow();
      Optional<IFile> file = Places.fileAt(path).filter(IFile::exists);
      return Optional.ofNullable(
          file.isPresent()
              ? IDE.openEditor(page, file.get(), true, true)
              : IDE.openEditorOnFileStore(
                  page, EFS.getLocalFileSystem().fromLocalFile(path.toFile())));
    } catch (PartInitException failure) {
      Ui.warn(Ui.reason(failure));
      return Optional.empty();
    }
  }
}
