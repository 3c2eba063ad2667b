package dev.oxp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times cold checks of a pack against those of an empty one. docs/measurements.md says how to run
 * it.
 */
final class ColdCheckBenchmark {
  private static final int RUNS = 11;

  private ColdCheckBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 0) {
      throw new IllegalArgumentException(
          "Give the PATH of a pack, and run this from the checkout's root.");
    }
    Path empty = Files.createDirectories(Path.of("target/benchmark/empty.oxp"));
    Files.writeString(
        empty.resolve("manifest.plist"),
        "{ identifier = empty; title = Empty; version = 1; required_oolite_version = 1.90; }");
    double[] ofEmpty = new double[RUNS];
    double[] ofPack = new double[RUNS];
    // The first run builds, and fills the disk cache. The two alternate, so noise falls on both.
    seconds(arguments);
    for (int i = 0; i < RUNS; i++) {
      ofEmpty[i] = seconds(empty.toString());
      ofPack[i] = seconds(arguments);
    }
    System.out.printf(
        Locale.ROOT,
        "Median of %d cold runs in a 256 MB heap: empty pack %.2f s, given %.2f s, ratio %.2f%n",
        RUNS,
        median(ofEmpty),
        median(ofPack),
        median(ofPack) / median(ofEmpty));
  }

  private static double seconds(String... paths) throws IOException, InterruptedException {
    String launcher = System.getProperty("os.name").startsWith("Windows") ? "oxp.cmd" : "./oxp";
    List<String> command = new ArrayList<>(List.of(launcher, "check", "--game", "none"));
    command.addAll(List.of(paths));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("OXP_JAVA_OPTS", "-Xmx256m");
    long start = System.nanoTime();
    if (builder.start().waitFor() > 1) {
      throw new IOException("oxp check failed.");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
