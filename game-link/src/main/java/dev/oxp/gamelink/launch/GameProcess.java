package dev.oxp.gamelink.launch;

import com.google.common.base.Throwables;
import com.google.common.collect.EvictingQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The game's process, and those that its launcher starts. It ends when ours does. */
final class GameProcess implements AutoCloseable {
  private static final int SECONDS_TO_END = 5;
  private static final int LINES_SHOWN = 5;

  /** Those of SIGHUP, SIGINT and SIGTERM, and of Ctrl+C on Windows. */
  private static final Set<Integer> ASKED_TO_END = Set.of(129, 130, 143, 0xC000013A);

  private final Process process;
  private final Path output;
  private final Thread atExit = new Thread(this::stop);
  private volatile boolean isStopped;

  GameProcess(ProcessBuilder command, PlayFolder folder) throws IOException {
    output = folder.logs().resolve("output.txt");
    try {
      process = command.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    } catch (IOException failure) {
      String why = String.valueOf(Throwables.getRootCause(failure).getMessage());
      throw new IOException(
          "Oolite could not be started: %s: %s."
              .formatted(command.command().get(0), why.replaceFirst("^.*error=\\d+, ", "")),
          failure);
    }
    Runtime.getRuntime().addShutdownHook(atExit);
    process.getOutputStream().close();
    folder.noteUser(process.toHandle());
  }

  boolean hasEndedWithin(Duration time) throws InterruptedException {
    return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Whether it was we who ended it, or Ctrl+C. */
  boolean wasStopped() {
    return isStopped || ASKED_TO_END.contains(process.exitValue());
  }

  int exitCode() {
    return process.exitValue();
  }

  /** The end of what it printed, where the system says why a program cannot run. */
  List<String> lastOutput() throws IOException {
    Queue<String> last = EvictingQueue.create(LINES_SHOWN);
    new GrowingFile(output).finish(last::add);
    return last.stream().filter(line -> !line.isBlank()).toList();
  }

  void stop() {
    isStopped = true;
    List<ProcessHandle> all =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    all.forEach(ProcessHandle::destroy);
    CompletableFuture.allOf(
            all.stream().map(ProcessHandle::onExit).toArray(CompletableFuture[]::new))
        .completeOnTimeout(null, SECONDS_TO_END, TimeUnit.SECONDS)
        .join();
    all.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    stop();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException exiting) {
      // The hook is running already.
    }
  }
}
