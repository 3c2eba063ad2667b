package dev.oxp.eclipse.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.eclipse.platform.Ui;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.osgi.framework.FrameworkUtil;

/** The {@code oxp} command that the plug-in carries, on the Java that runs Eclipse. */
public final class BundledCommand {
  static final List<String> SERVE = List.of("lsp");

  /** Java's own warnings go to standard output unless told otherwise. */
  private static final List<String> OPTIONS =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseSerialGC",
          "-XX:NewRatio=5",
          "-Xlog:disable",
          "-Xlog:all=warning:stderr",
          "-Dfile.encoding=UTF-8",
          "-Dstdout.encoding=UTF-8",
          "-Dstderr.encoding=UTF-8");

  private BundledCommand() {}

  /**
   * On Windows, Java loses the letters of an argument that are outside the system's code page. So
   * it runs in the jar's folder, and the other arguments are escaped. Paths in them must be
   * absolute.
   */
  public static ProcessBuilder command(List<String> arguments) throws IOException {
    URL url =
        FileLocator.toFileURL(
            FrameworkUtil.getBundle(BundledCommand.class).getEntry("server/oxp.jar"));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(OPTIONS);
    if (!arguments.equals(SERVE)) {
      // The optimising compiler only slows a short run.
      command.add("-XX:TieredStopAtLevel=1");
    }
    // The URL is not escaped, so it cannot be converted to a URI.
    File jar = new File(url.getPath());
    command.addAll(List.of("-Doxp.arguments=escaped", "-jar", jar.getName()));
    for (String argument : arguments) {
      // Java would take a star for a wildcard.
      command.add(URLEncoder.encode(argument, UTF_8).replace("*", "%2A"));
    }
    return new ProcessBuilder(command).directory(jar.getParentFile());
  }

  /** Runs a command until it ends or is cancelled, passing on each line. Gives its exit code. */
  public static int run(List<String> arguments, Consumer<String> reader, IProgressMonitor monitor)
      throws IOException, InterruptedException {
    return follow(command(arguments).redirectErrorStream(true).start(), reader, monitor);
  }

  /** The same for one that has been started. */
  public static int follow(Process process, Consumer<String> reader, IProgressMonitor monitor)
      throws InterruptedException {
    try {
      Thread reading = read(process.getInputStream(), reader);
      while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
        if (monitor.isCanceled()) {
          throw new InterruptedException();
        }
      }
      reading.join();
      return process.exitValue();
    } finally {
      // On Windows a process is given no time to end the game that it has started.
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
  }

  public static Thread read(InputStream stream, Consumer<String> reader) {
    Thread thread =
        daemon(
            () -> {
              try (BufferedReader lines =
                  new BufferedReader(new InputStreamReader(stream, UTF_8))) {
                lines.lines().forEach(reader);
              } catch (IOException | UncheckedIOException ended) {
                // The process was stopped.
              }
            });
    thread.start();
    return thread;
  }

  public static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, Ui.TITLE);
    thread.setDaemon(true);
    return thread;
  }
}
