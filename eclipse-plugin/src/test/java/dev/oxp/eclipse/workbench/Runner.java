package dev.oxp.eclipse.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs the tests beside the UI thread once the workbench is up, and then closes it. */
public final class Runner implements IStartup {
  private static final List<Class<?>> ALL =
      List.of(
          ProblemsIT.class,
          EditingIT.class,
          NamesIT.class,
          ScriptsIT.class,
          PreviewIT.class,
          CommandsIT.class,
          DebugIT.class,
          GameIT.class,
          ServerIT.class);

  @Override
  public void earlyStartup() {
    Thread thread = new Thread(Runner::run, "Tests");
    thread.setContextClassLoader(Runner.class.getClassLoader());
    thread.start();
  }

  /** Tells of each test at once, in case the time runs out before the summary. */
  private static final class Progress implements TestExecutionListener {
    private Instant last = Instant.now();

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
      if (test.isTest()) {
        Instant now = Instant.now();
        System.out.printf(
            "%-10s %6d ms  %s%n",
            result.getStatus(), Duration.between(last, now).toMillis(), test.getDisplayName());
        last = now;
      }
    }
  }

  private static void run() {
    try {
      Bench.prepare();
      String only = System.getProperty("oxp.only");
      SummaryGeneratingListener listener = new SummaryGeneratingListener();
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(
                      ALL.stream()
                          .filter(type -> type.getSimpleName().matches("(" + only + ").*"))
                          .map(DiscoverySelectors::selectClass)
                          .toList())
                  .build(),
              listener,
              new Progress());
      TestExecutionSummary summary = listener.getSummary();
      summary.printFailuresTo(new PrintWriter(System.out, true, UTF_8), 12);
      System.out.printf(
          "%d of %d tests passed.%n",
          summary.getTestsSucceededCount(), summary.getTestsFoundCount());
      if (summary.getTotalFailureCount() == 0 && summary.getTestsSucceededCount() > 0) {
        // The script sees to it that this process has ended with the workbench.
        Files.writeString(
            Bench.TARGET.resolve("workbench/run/passed"), Bench.server().pid() + "\n");
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
