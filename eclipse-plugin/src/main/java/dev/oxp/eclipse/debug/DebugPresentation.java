package dev.oxp.eclipse.debug;

import dev.oxp.eclipse.navigation.Reveal;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.ui.IEditorInput;
import org.jspecify.annotations.Nullable;

/** The labels of the debug views, and the editor that shows a frame or a breakpoint. */
public final class DebugPresentation extends LabelProvider implements IDebugModelPresentation {
  /** For null, Eclipse shows the element's name. */
  @Override
  public @Nullable String getText(Object element) {
    return element instanceof PackBreakpoint breakpoint ? breakpoint.label() : null;
  }

  @Override
  public void computeDetail(IValue value, IValueDetailListener listener) {
    listener.detailComputed(value, ((PackValue) value).getValueString());
  }

  @Override
  public @Nullable IEditorInput getEditorInput(Object element) {
    Optional<Path> file =
        element instanceof PackBreakpoint breakpoint
            ? breakpoint.file()
            : Optional.of(element).filter(Path.class::isInstance).map(Path.class::cast);
    return file.map(Reveal::inputFor).orElse(null);
  }

  @Override
  public String getEditorId(IEditorInput input, Object element) {
    return Reveal.editorFor(input);
  }

  @Override
  public void setAttribute(String attribute, Object value) {}
}
