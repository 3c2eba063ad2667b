package dev.oxp.eclipse.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.eclipse.server.BundledCommand;
import dev.oxp.eclipse.server.ServerSettings;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.console.IOConsole;
import org.jspecify.annotations.Nullable;

/** Runs {@code oxp play}, in a console whose typed lines are evaluated in the game. */
public final class RunInOolite extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    PackChoice.of(event, RunInOolite::start);
    return null;
  }

  private static void start(Path pack) {
    if (PackChoice.save(pack)) {
      IOConsole console = CommandConsole.openForInput("Oolite");
      Job.create(
              pack.getFileName() + " in Oolite",
              (ICoreRunnable) monitor -> play(pack, console, monitor))
          .schedule();
    }
  }

  private static void play(Path pack, IOConsole console, IProgressMonitor monitor)
      throws CoreException {
    List<String> arguments = new ArrayList<>(List.of("play", pack.toString()));
    arguments.addAll(ServerSettings.read().options());
    try (PrintStream out = new PrintStream(console.newOutputStream(), true, UTF_8)) {
      Process process = BundledCommand.command(arguments).redirectErrorStream(true).start();
      BundledCommand.daemon(() -> passInput(console.getInputStream(), process, monitor)).start();
      BundledCommand.follow(process, out::println, monitor);
    } catch (IOException failure) {
      throw new CoreException(Status.error("The oxp command could not run.", failure));
    } catch (InterruptedException cancelled) {
      throw new OperationCanceledException();
    }
  }

  /** The input ends when the console goes, as it does for the next run. So then does the game. */
  private static void passInput(InputStream typed, Process process, IProgressMonitor monitor) {
    PrintStream toGame = new PrintStream(process.getOutputStream(), true, UTF_8);
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(typed, UTF_8))) {
      lines.lines().forEach(toGame::println);
    } catch (IOException | UncheckedIOException closed) {
      // That is the end too.
    }
    if (process.isAlive()) {
      monitor.setCanceled(true);
    }
  }
}
