package dev.oxp.eclipse.commands;

import com.google.gson.JsonObject;
import dev.oxp.eclipse.navigation.Reveal;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Has the server show the faults of the game's log as problems, or take them away. */
public final class LogHandler extends AbstractHandler implements IExecutableExtension {
  private String verb = "";

  /** One of "open", "choose" and "close" follows the class's name in plugin.xml. */
  @Override
  public void setInitializationData(IConfigurationElement element, String name, Object data) {
    verb = data.toString();
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    switch (verb) {
      case "open" ->
          open(
              PackChoice.selected(event)
                  .filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith(".log")));
      case "choose" -> {
        FileDialog dialog = new FileDialog(HandlerUtil.getActiveShell(event), SWT.OPEN);
        dialog.setText("Open Log");
        dialog.setFilterExtensions(new String[] {"*.log;*.txt", "*"});
        Optional.ofNullable(dialog.open()).ifPresent(name -> open(Optional.of(Path.of(name))));
      }
      default -> Services.server().closeLog();
    }
    return null;
  }

  /** Without a file, the game's latest. */
  private static void open(Optional<Path> file) {
    JsonObject which = new JsonObject();
    file.ifPresent(path -> which.addProperty("uri", EclipsePositions.uri(path)));
    Ui.then(
        Services.server().ask(api -> api.openLog(which)),
        log -> {
          EclipsePositions.pathOf(log.uri()).ifPresent(Reveal::open);
          if (log.faults() == 0) {
            Ui.remark("The log has no faults.");
          } else {
            Ui.page().ifPresent(LogHandler::showProblems);
          }
        });
  }

  private static void showProblems(IWorkbenchPage page) {
    try {
      page.showView(IPageLayout.ID_PROBLEM_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException absent) {
      Ui.warn(Ui.reason(absent));
    }
  }
}
