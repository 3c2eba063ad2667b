package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.jspecify.annotations.Nullable;

/** Opens a pack's plists in the Generic Editor. A content type cannot choose by a file's path. */
public final class EditorChoice implements IEditorAssociationOverride {
  private static final String GENERIC = "org.eclipse.ui.genericeditor.GenericEditor";

  @Override
  public @Nullable IEditorDescriptor overrideDefaultEditor(
      IEditorInput input, IContentType type, @Nullable IEditorDescriptor usual) {
    if (usual == null && isScript(input)) {
      // Eclipse would hand the script to the system's program, which on Windows runs it.
      return PlatformUI.getWorkbench()
          .getEditorRegistry()
          .findEditor(EditorsUI.DEFAULT_TEXT_EDITOR_ID);
    }
    return isOurs(input) && !isChosen(input) ? generic() : usual;
  }

  @Override
  public IEditorDescriptor overrideDefaultEditor(
      String name, IContentType type, IEditorDescriptor usual) {
    return usual;
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      IEditorInput input, IContentType type, IEditorDescriptor[] usual) {
    return isOurs(input) && Stream.of(usual).noneMatch(editor -> editor.getId().equals(GENERIC))
        ? Stream.concat(Stream.of(generic()), Stream.of(usual)).toArray(IEditorDescriptor[]::new)
        : usual;
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      String name, IContentType type, IEditorDescriptor[] usual) {
    return usual;
  }

  /** Whether the user has chosen an editor for the file with Open With. */
  private static boolean isChosen(IEditorInput input) {
    try {
      return input instanceof IFileEditorInput file
          && file.getFile().getPersistentProperty(IDE.EDITOR_KEY) != null;
    } catch (CoreException missing) {
      return false;
    }
  }

  private static boolean isScript(IEditorInput input) {
    return EclipsePositions.pathOf(input).filter(Services.packs()::isScript).isPresent();
  }

  private static boolean isOurs(IEditorInput input) {
    return EclipsePositions.pathOf(input).filter(Services.packs()::isData).isPresent();
  }

  private static IEditorDescriptor generic() {
    return PlatformUI.getWorkbench().getEditorRegistry().findEditor(GENERIC);
  }
}
