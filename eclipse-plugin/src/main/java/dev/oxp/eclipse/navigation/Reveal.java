package dev.oxp.eclipse.navigation;

import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** Shows a place in its file's editor. */
public final class Reveal {
  private Reveal() {}

  public static void location(Location location) {
    EclipsePositions.pathOf(location.getUri())
        .flatMap(Reveal::open)
        .map(editor -> Adapters.adapt(editor, ITextEditor.class))
        .ifPresent(editor -> in(editor, location.getRange()));
  }

  static void in(ITextEditor editor, Range range) {
    IRegion region =
        EclipsePositions.region(
            editor.getDocumentProvider().getDocument(editor.getEditorInput()), range);
    editor.selectAndReveal(region.getOffset(), region.getLength());
  }

  /** Opens a file, and gives its editor. That is empty if the file opens in another program. */
  public static Optional<IEditorPart> open(Path path) {
    IEditorInput input = inputFor(path);
    try {
      return Optional.ofNullable(Ui.page().orElseThrow().openEditor(input, editorFor(input)));
    } catch (PartInitException failure) {
      Ui.warn(Ui.reason(failure));
      return Optional.empty();
    }
  }

  /** A file as an editor takes it, be it in a project or not. */
  public static IEditorInput inputFor(Path path) {
    Services.packs().include(path);
    return EclipsePositions.fileAt(path)
        .filter(IFile::exists)
        .<IEditorInput>map(FileEditorInput::new)
        .orElseGet(
            () -> new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(path.toFile())));
  }

  /** The system gets only pictures and sounds, since it might run any other file of a pack. */
  public static String editorFor(IEditorInput input) {
    IEditorDescriptor usual =
        input instanceof IFileEditorInput own
            ? IDE.getDefaultEditor(own.getFile(), true)
            : IDE.overrideDefaultEditorAssociation(
                input,
                null,
                PlatformUI.getWorkbench().getEditorRegistry().getDefaultEditor(input.getName()));
    if (usual != null && usual.isInternal()) {
      return usual.getId();
    }
    return input.getName().matches("(?i).*\\.(png|ogg)")
        ? IEditorRegistry.SYSTEM_EXTERNAL_EDITOR_ID
        : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
  }
}
