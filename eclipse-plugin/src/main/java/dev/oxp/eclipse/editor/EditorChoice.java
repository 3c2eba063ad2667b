package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.jspecify.annotations.Nullable;

/**
 * Opens a pack's plists and scripts in the Generic Editor. A content type cannot choose by a file's
 * path.
 */
public final class EditorChoice implements IEditorAssociationOverride {
  public static final String GENERIC = "org.eclipse.ui.genericeditor.GenericEditor";

  private static final String EDITORS = "org.eclipse.ui.editors";

  @Override
  public @Nullable IEditorDescriptor overrideDefaultEditor(
      IEditorInput input, IContentType type, @Nullable IEditorDescriptor usual) {
    return isOurs(input) && !isChosen(input) && !isAssociated(input, usual) ? generic() : usual;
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

  /** Whether the user has added the editor under File Associations, where plug-ins add theirs. */
  private static boolean isAssociated(IEditorInput input, @Nullable IEditorDescriptor editor) {
    String name = input.getName();
    String ending = name.substring(name.lastIndexOf('.') + 1);
    return editor != null
        && Stream.of(PlatformUI.getWorkbench().getEditorRegistry().getFileEditorMappings())
            .filter(
                files -> files.getLabel().equals(name) || files.getLabel().equals("*." + ending))
            .flatMap(files -> Stream.of(files.getEditors()))
            .anyMatch(each -> each.getId().equals(editor.getId()))
        && Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(EDITORS))
            .filter(declared -> editor.getId().equals(declared.getAttribute("id")))
            .map(declared -> Objects.toString(declared.getAttribute("extensions"), ""))
            .flatMap(endings -> Stream.of(endings.split(",")))
            .noneMatch(each -> each.strip().equals(ending));
  }

  private static boolean isOurs(IEditorInput input) {
    return EclipsePositions.pathOf(input).filter(Services.packs()::isEdited).isPresent();
  }

  private static IEditorDescriptor generic() {
    return PlatformUI.getWorkbench().getEditorRegistry().findEditor(GENERIC);
  }
}
