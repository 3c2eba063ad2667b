package dev.oxp.eclipse.commands;

import static java.util.Objects.requireNonNull;

import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.BundledCommand;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.server.ServerSettings;
import dev.oxp.eclipse.services.Services;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.console.MessageConsoleStream;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;

/** Runs check, test or build on the selected pack, and shows what it prints in the Console. */
public final class PackCommand extends AbstractHandler implements IExecutableExtension {
  private String verb = "";

  /** The command to run, such as "check", follows the class's name in plugin.xml. */
  @Override
  public void setInitializationData(IConfigurationElement element, String name, Object data) {
    verb = data.toString();
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    EclipsePositions.pathOf(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement())
        .or(() -> EclipsePositions.pathOf(HandlerUtil.getActiveEditorInput(event)))
        .ifPresentOrElse(
            path ->
                Ui.then(
                    Services.server()
                        .ask(
                            api ->
                                api.pack(new TextDocumentIdentifier(EclipsePositions.uri(path)))),
                    pack ->
                        (pack == null ? choose(shell, path) : EclipsePositions.pathOf(pack.uri()))
                            .ifPresent(this::start)),
            () -> Ui.warn("Select a pack first."));
    return null;
  }

  private static Optional<Path> choose(Shell shell, Path folder) {
    List<Path> packs = Services.packs().under(folder);
    if (packs.isEmpty()) {
      Ui.warn(folder.getFileName() + " is not an Oolite pack, and holds none.");
    }
    if (packs.size() < 2) {
      return packs.stream().findFirst();
    }
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            shell,
            LabelProvider.createTextProvider(pack -> folder.relativize((Path) pack).toString()));
    dialog.setTitle(Ui.TITLE);
    dialog.setMessage("Which pack?");
    dialog.setElements(packs.toArray());
    return dialog.open() == Window.OK
        ? Optional.of((Path) dialog.getFirstResult())
        : Optional.empty();
  }

  /** The command reads the disk, so it would miss changes that are only in an editor. */
  private void start(Path pack) {
    List<IResource> resources = EclipsePositions.resourcesAt(pack);
    if (!IDE.saveAllEditors(resources.toArray(IResource[]::new), false)) {
      return;
    }
    MessageConsoleStream console = CommandConsole.open();
    Job.create(
            "oxp " + verb + " " + pack.getFileName(),
            (ICoreRunnable)
                monitor -> {
                  run(pack, console, monitor);
                  for (IResource resource : resources) {
                    resource.refreshLocal(IResource.DEPTH_ONE, null);
                  }
                })
        .schedule();
  }

  private void run(Path pack, MessageConsoleStream console, IProgressMonitor monitor)
      throws CoreException {
    List<String> arguments = new ArrayList<>(List.of(verb, pack.toString()));
    arguments.addAll(ServerSettings.read().options());
    try (console) {
      console.println("oxp " + String.join(" ", arguments));
      BundledCommand.run(
          arguments,
          Files.isDirectory(pack) ? pack : requireNonNull(pack.getParent()),
          console::println,
          monitor);
    } catch (IOException failure) {
      throw new CoreException(Status.error("The oxp command could not run.", failure));
    } catch (InterruptedException cancelled) {
      throw new OperationCanceledException();
    }
  }
}
