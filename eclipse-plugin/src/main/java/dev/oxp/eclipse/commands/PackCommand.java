package dev.oxp.eclipse.commands;

import dev.oxp.eclipse.server.BundledCommand;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.server.ServerSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import org.eclipse.ui.console.MessageConsoleStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs check, test, migrate or build on the selected pack, and shows what it prints in the Console.
 */
public final class PackCommand extends AbstractHandler implements IExecutableExtension {
  private String verb = "";

  /** The command to run, such as "check", follows the class's name in plugin.xml. */
  @Override
  public void setInitializationData(IConfigurationElement element, String name, Object data) {
    verb = data.toString();
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    PackChoice.of(event, this::start);
    return null;
  }

  private void start(Path pack) {
    if (!PackChoice.save(pack)) {
      return;
    }
    List<IResource> resources = EclipsePositions.resourcesAt(pack);
    MessageConsoleStream console = CommandConsole.open();
    Job.create(
            "oxp " + verb + " " + pack.getFileName(),
            (ICoreRunnable)
                monitor -> {
                  run(pack, console, monitor);
                  for (IResource resource : resources) {
                    resource.refreshLocal(IResource.DEPTH_INFINITE, null);
                  }
                })
        .schedule();
  }

  private void run(Path pack, MessageConsoleStream console, IProgressMonitor monitor)
      throws CoreException {
    List<String> arguments = new ArrayList<>(List.of(verb, pack.toString()));
    arguments.addAll(ServerSettings.read().options());
    if (verb.equals("build")) {
      arguments.add("--into=" + pack);
    }
    try (console) {
      console.println("oxp " + String.join(" ", arguments));
      BundledCommand.run(arguments, console::println, monitor);
    } catch (IOException failure) {
      throw new CoreException(Status.error("The oxp command could not run.", failure));
    } catch (InterruptedException cancelled) {
      throw new OperationCanceledException();
    }
  }
}
