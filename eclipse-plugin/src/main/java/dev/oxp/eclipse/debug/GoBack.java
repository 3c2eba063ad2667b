package dev.oxp.eclipse.debug;

import dev.oxp.eclipse.platform.Ui;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.ui.DebugUITools;
import org.jspecify.annotations.Nullable;

/** Step Back and Resume Backwards, for which Eclipse has no commands of its own. */
public final class GoBack extends AbstractHandler implements IExecutableExtension {
  private Move move = Move.BACK;

  /** The move's name follows the class's in plugin.xml. */
  @Override
  public void setInitializationData(IConfigurationElement element, String name, Object data) {
    move = Move.valueOf(data.toString());
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (DebugUITools.getDebugContext() instanceof PackElement element && element.isSuspended()) {
      element.target().thread().move(move);
    } else {
      Ui.warn("Select a stopped Oolite pack in the Debug view first.");
    }
    return null;
  }
}
