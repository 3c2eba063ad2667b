package dev.oxp.eclipse.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** The workbench, as a test's thread can use it: with real keys, and by waiting on conditions. */
final class Bench {
  static final Path TARGET = Path.of(System.getProperty("oxp.target"));

  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("oxp.patience", 60));

  private static final Duration FIRST_TRY = Duration.ofSeconds(2);

  interface Step {
    void run() throws Exception;
  }

  private Bench() {}

  static void prepare() {
    until("the window", () -> page() != null);
    act(() -> window().setBounds(0, 0, 1600, 900));
    pointAway();
  }

  /** Gets something on the UI thread. */
  static <T> T get(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Display.getDefault().asyncExec(task);
    try {
      return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException failure) {
      throw new AssertionError(failure);
    }
  }

  static void act(Step step) {
    get(
        () -> {
          step.run();
          return null;
        });
  }

  /** Looks, on the UI thread, until there is something that is neither null nor false. */
  static <T> T until(String what, Callable<T> look) {
    return within(PATIENCE, look)
        .orElseThrow(() -> new AssertionError("Waited in vain for " + what));
  }

  /**
   * Repeats a gesture, ever more slowly, until it has an effect. It is for those that the platform
   * drops without a sign if they come too soon, or if anything is redrawn meanwhile.
   */
  static <T> T insist(String what, Runnable gesture, Callable<T> look) {
    for (Duration wait = FIRST_TRY; wait.compareTo(PATIENCE) < 0; wait = wait.multipliedBy(2)) {
      gesture.run();
      Optional<T> seen = within(wait, look);
      if (seen.isPresent()) {
        return seen.get();
      }
    }
    throw new AssertionError("Tried in vain for " + what);
  }

  private static <T> Optional<T> within(Duration time, Callable<T> look) {
    Instant end = Instant.now().plus(time);
    while (Instant.now().isBefore(end)) {
      T seen = get(look);
      if (seen != null && !seen.equals(false)) {
        return Optional.of(seen);
      }
      LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
    }
    return Optional.empty();
  }

  static IWorkbenchPage page() {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .findFirst()
        .map(IWorkbenchWindow::getActivePage)
        .orElse(null);
  }

  static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  /** It does not wait, since the command may open a dialog. */
  static void command(String id, String... parameters) {
    Display.getDefault()
        .asyncExec(
            () -> {
              IWorkbench workbench = PlatformUI.getWorkbench();
              try {
                var command = workbench.getService(ICommandService.class).getCommand(id);
                Map<String, String> given =
                    parameters.length == 0 ? Map.of() : Map.of(parameters[0], parameters[1]);
                workbench
                    .getService(IHandlerService.class)
                    .executeCommand(ParameterizedCommand.generateCommand(command, given), null);
              } catch (CommandException failure) {
                throw new IllegalStateException(failure);
              }
            });
  }

  static void press(String keys) {
    run(("xdotool key " + keys).split(" "));
  }

  static void type(String text) {
    run("xdotool", "type", text);
  }

  static void point(Point at) {
    run("xdotool", "mousemove", Integer.toString(at.x), Integer.toString(at.y));
  }

  /** Where it brings up no hover, and from where the next is a new one. */
  static void pointAway() {
    point(new Point(0, 0));
  }

  /** A link wakes only under a pointer that moves. */
  static void click(Point at) {
    point(new Point(at.x - 1, at.y));
    point(at);
    run("xdotool", "click", "1");
  }

  static void run(String... command) {
    try {
      assertEquals(0, new ProcessBuilder(command).inheritIO().start().waitFor());
    } catch (IOException | InterruptedException failure) {
      throw new AssertionError(failure);
    }
  }

  static Optional<ProcessHandle> serverIfAny() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").endsWith(" lsp"))
        .findFirst();
  }

  static ProcessHandle server() {
    return until("a server", () -> serverIfAny().orElse(null));
  }

  static void theme(String name) {
    act(
        () ->
            PlatformUI.getWorkbench()
                .getService(IThemeEngine.class)
                .setTheme("org.eclipse.e4.ui.css.theme." + name, false));
  }

  static void photograph(String name) {
    act(
        () -> {
          Display display = Display.getCurrent();
          window().update();
          Image image = new Image(display, display.getBounds());
          GC screen = new GC(display);
          screen.copyArea(image, 0, 0);
          ImageLoader file = new ImageLoader();
          file.data = new ImageData[] {image.getImageData()};
          file.save(TARGET.resolve("screenshots/" + name + ".png").toString(), SWT.IMAGE_PNG);
          screen.dispose();
          image.dispose();
        });
  }
}
