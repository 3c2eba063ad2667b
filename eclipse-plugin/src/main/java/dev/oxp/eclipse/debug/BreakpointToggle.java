package dev.oxp.eclipse.debug;

import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTargetFactory;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;

/** Sets or clears a breakpoint in a pack's file, as by a double click on the ruler. */
public final class BreakpointToggle
    implements IToggleBreakpointsTarget, IToggleBreakpointsTargetFactory {
  private static Optional<IFile> fileOf(IWorkbenchPart part) {
    return part instanceof IEditorPart editor
        ? EclipsePositions.pathOf(editor.getEditorInput())
            .filter(Services.packs()::isEdited)
            .map(ours -> Adapters.adapt(editor.getEditorInput(), IFile.class))
        : Optional.empty();
  }

  @Override
  public boolean canToggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
    return fileOf(part).isPresent();
  }

  @Override
  public void toggleLineBreakpoints(IWorkbenchPart part, ISelection selection)
      throws CoreException {
    Optional<IFile> file = fileOf(part);
    if (file.isPresent() && selection instanceof ITextSelection text) {
      PackBreakpoint.toggle(file.get(), text.getStartLine() + 1);
    }
  }

  @Override
  public boolean canToggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
    return false;
  }

  @Override
  public void toggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {}

  @Override
  public boolean canToggleWatchpoints(IWorkbenchPart part, ISelection selection) {
    return false;
  }

  @Override
  public void toggleWatchpoints(IWorkbenchPart part, ISelection selection) {}

  @Override
  public Set<String> getToggleTargets(IWorkbenchPart part, ISelection selection) {
    return fileOf(part).isPresent() ? Set.of(PackElement.MODEL) : Set.of();
  }

  @Override
  public @Nullable String getDefaultToggleTarget(IWorkbenchPart part, ISelection selection) {
    return fileOf(part).isPresent() ? PackElement.MODEL : null;
  }

  @Override
  public IToggleBreakpointsTarget createToggleTarget(String id) {
    return this;
  }

  @Override
  public String getToggleTargetName(String id) {
    return "Oolite Breakpoints";
  }

  @Override
  public String getToggleTargetDescription(String id) {
    return "Breakpoints in a pack's scripts, plists and missions";
  }
}
