package dev.oxp.gamelink.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.gamelink.Logs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.stream.IntStream;

/** Times the reading of 200 MB logs. docs/measurements.md says how to run it. */
public final class LogBenchmark {
  private static final int SIZE = 200_000_000;

  private LogBenchmark() {}

  public static void main(String[] unused) throws IOException {
    time("a broken pack's log, repeated", Logs.text("ordinary"));
    String thrown =
        "10:00:00.000 [script.javaScript.exception.notDefined]: ***** JavaScript exception (Tug"
            + " 1.0): ReferenceError: v%d is not defined\n";
    time("an exception in every frame", thrown.formatted(1).repeat(100));
    time(
        "100,000 different exceptions",
        String.join("", IntStream.range(0, 100_000).mapToObj(thrown::formatted).toList()));
  }

  private static void time(String name, String part) throws IOException {
    byte[] bytes = part.getBytes(UTF_8);
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    LogReader log =
        LogFile.read(
            new SequenceInputStream(
                Collections.enumeration(
                    IntStream.rangeClosed(0, SIZE / bytes.length)
                        .mapToObj(i -> new ByteArrayInputStream(bytes))
                        .toList())));
    double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    System.out.printf("%s: %.1f s of CPU, %d faults%n", name, seconds, log.faults().size());
  }
}
