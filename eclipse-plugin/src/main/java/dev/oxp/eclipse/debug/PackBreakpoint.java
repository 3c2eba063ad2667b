package dev.oxp.eclipse.debug;

import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.EclipsePositions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.LineBreakpoint;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** A breakpoint at a line of a script, a plist or a mission. */
public final class PackBreakpoint extends LineBreakpoint {
  private static final String MARKER = "dev.oxp.eclipse.breakpoint";
  private static final String CONDITION = "condition";

  /** Asks for the condition of the breakpoint that is selected in the Breakpoints view. */
  public static final class EditCondition extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement()
          instanceof PackBreakpoint breakpoint) {
        InputDialog dialog =
            new InputDialog(
                HandlerUtil.getActiveShell(event),
                Ui.TITLE,
                "Stop only if this JavaScript is true:",
                breakpoint.condition(),
                null);
        try {
          if (dialog.open() == Window.OK) {
            breakpoint.setAttribute(CONDITION, dialog.getValue().strip());
          }
        } catch (CoreException failure) {
          Ui.warn(Ui.reason(failure));
        }
      }
      return null;
    }
  }

  private static Stream<PackBreakpoint> all() {
    return Stream.of(
            DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(PackElement.MODEL))
        .map(PackBreakpoint.class::cast);
  }

  /** Those that are ticked, and none while Skip All Breakpoints is on. */
  static List<PackBreakpoint> active() {
    return DebugPlugin.getDefault().getBreakpointManager().isEnabled()
        ? all().filter(each -> each.getMarker().getAttribute(ENABLED, false)).toList()
        : List.of();
  }

  static void toggle(IFile file, int line) throws CoreException {
    Optional<PackBreakpoint> present =
        all()
            .filter(each -> each.getMarker().getResource().equals(file) && each.line() == line)
            .findFirst();
    if (present.isPresent()) {
      present.get().delete();
      return;
    }
    PackBreakpoint fresh = new PackBreakpoint();
    fresh.setMarker(
        file.createMarker(
            MARKER,
            Map.of(
                ID,
                PackElement.MODEL,
                ENABLED,
                true,
                IMarker.LINE_NUMBER,
                line,
                IMarker.MESSAGE,
                "Breakpoint")));
    DebugPlugin.getDefault().getBreakpointManager().addBreakpoint(fresh);
  }

  @Override
  public String getModelIdentifier() {
    return PackElement.MODEL;
  }

  Optional<Path> file() {
    return EclipsePositions.pathOf(getMarker().getResource());
  }

  private int line() {
    return getMarker().getAttribute(IMarker.LINE_NUMBER, 1);
  }

  private String condition() {
    return getMarker().getAttribute(CONDITION, "");
  }

  String label() {
    return getMarker().getResource().getName()
        + ":"
        + line()
        + (condition().isEmpty() ? "" : " if " + condition());
  }

  SourceBreakpoint forAdapter() {
    SourceBreakpoint breakpoint = new SourceBreakpoint();
    breakpoint.setLine(line());
    breakpoint.setCondition(condition().isEmpty() ? null : condition());
    return breakpoint;
  }
}
