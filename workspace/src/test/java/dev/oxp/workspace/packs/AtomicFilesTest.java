package dev.oxp.workspace.packs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each needs a process of its own, to limit or to end. */
@DisabledOnOs(OS.WINDOWS)
class AtomicFilesTest {
  private static final int REFUSED = 3;

  @TempDir Path folder;

  static final class LargeWrite {
    private LargeWrite() {}

    public static void main(String[] file) {
      try {
        AtomicFiles.write(Path.of(file[0]), new byte[1 << 20]);
      } catch (IOException full) {
        System.exit(REFUSED);
      }
    }
  }

  /** Starts to exit in the middle of its writing, as Ctrl+C makes it. */
  static final class StoppedWrite {
    private StoppedWrite() {}

    public static void main(String[] file) throws IOException {
      CountDownLatch ending = new CountDownLatch(1);
      Runtime.getRuntime().addShutdownHook(new Thread(ending::countDown));
      AtomicFiles.beforeExit(
          () -> {
            new Thread(() -> System.exit(0)).start();
            Uninterruptibles.awaitUninterruptibly(ending);
            // Time for an exit that does not wait to show itself.
            Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(100));
            Files.writeString(Path.of(file[0]), "whole");
          });
    }
  }

  /** No file of the process may grow past a few kilobytes. */
  private static int run(Class<?> main, Path file) throws IOException, InterruptedException {
    return new ProcessBuilder(
            "sh",
            "-c",
            "ulimit -f 8; exec \"$@\"",
            "sh",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:-UsePerfData",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName(),
            file.toString())
        .start()
        .waitFor();
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther() throws Exception {
    Path file = Files.writeString(folder.resolve("a"), "old");

    assertEquals(REFUSED, run(LargeWrite.class, file));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> all = Files.list(folder)) {
      assertEquals(List.of(file), all.toList());
    }
  }

  @Test
  void anExitWaitsForTheWriting() throws Exception {
    Path file = folder.resolve("a");

    assertEquals(0, run(StoppedWrite.class, file));
    assertEquals("whole", Files.readString(file));
  }
}
