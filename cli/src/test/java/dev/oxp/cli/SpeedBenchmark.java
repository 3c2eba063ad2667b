package dev.oxp.cli;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.oxp.cli.lsp.EditingBenchmark;
import dev.oxp.migration.writing.NewFolder;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times the launcher, cold. docs/measurements.md says how to run it, and what it prints. */
final class SpeedBenchmark {
  private static final String LAUNCHER =
      System.getProperty("os.name").startsWith("Windows") ? "oxp.cmd" : "./oxp";
  private static final int CATALOGUE = 800;

  private final Path scratch;

  private SpeedBenchmark(Path scratch) {
    this.scratch = scratch;
  }

  public static void main(String[] arguments) throws Exception {
    if (arguments.length < 2) {
      throw new IllegalArgumentException(
          "Give a folder of packs and its largest pack, and run this from the checkout's root.");
    }
    List<Path> packs;
    try (Stream<Path> all = Files.list(Path.of(arguments[0]))) {
      packs = all.sorted().toList();
    }
    Path scratch = Files.createTempDirectory("oxp-benchmark");
    try {
      SpeedBenchmark benchmark = new SpeedBenchmark(scratch);
      benchmark.starts(packs, Path.of(arguments[1]));
      benchmark.migration(Path.of(arguments[1]));
      benchmark.growth();
      benchmark.catalogue(packs);
      EditingBenchmark.main(new String[] {arguments[1], "1000"});
    } finally {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private void starts(List<Path> packs, Path largest) throws Exception {
    List<String> convert =
        List.of(
            LAUNCHER,
            "convert",
            "--to",
            "json",
            SyntheticPacks.ships(scratch, 1).resolve("manifest.plist").toString());
    // The first run builds, and fills the disk cache.
    seconds(check(packs), "");
    print("oxp --help", medians(7, List.of(List.of(LAUNCHER, "--help")))[0]);
    print(
        "oxp galaxy describe",
        medians(7, List.of(List.of(LAUNCHER, "galaxy", "describe", "lave")))[0]);
    print("All " + packs.size() + " packs in one check", medians(3, List.of(check(packs)))[0]);
    double[] each = medians(1, packs.stream().map(pack -> check(List.of(pack))).toList());
    Path typical =
        packs.get(
            IntStream.range(0, each.length)
                .boxed()
                .sorted(Comparator.comparing(i -> each[i]))
                .toList()
                .get(each.length / 2));
    double[] times =
        medians(7, List.of(StockXtext.command(scratch), check(List.of(typical)), convert));
    print("A bare Xtext start", times[0]);
    print("The median pack, " + typical.getFileName(), times[1], times[0]);
    print("The same, against oxp convert of a manifest", times[1], times[2]);

    Path empty = PackFolder.at(scratch.resolve("empty.oxp")).path();
    double[] small =
        medians(11, List.of(check(List.of(empty)), check(List.of(largest))), "-Xmx256m");
    print("An empty pack, in 256 MB", small[0]);
    print("The largest pack, in 256 MB", small[1], small[0]);
  }

  /** Each run is on a new copy. */
  private void migration(Path pack) throws Exception {
    double[] times = new double[3];
    for (int run = 0; run < times.length; run++) {
      Path copy = scratch.resolve("migrated" + run).resolve(pack.getFileName());
      NewFolder.write(PackReader.read(pack), copy);
      times[run] = seconds(List.of(LAUNCHER, "migrate", "--game", "none", copy.toString()), "");
    }
    Arrays.sort(times);
    print("Migrating the largest pack", times[1]);
  }

  /** The sizes are such that the start of Java is a small part of the time. */
  private void growth() throws Exception {
    tenfold(
        "1,000 ships", SyntheticPacks.ships(scratch, 1000), SyntheticPacks.ships(scratch, 10_000));
    tenfold(
        "1,000 states",
        SyntheticPacks.states(scratch, 1000),
        SyntheticPacks.states(scratch, 10_000));
    tenfold(
        "500 functions",
        SyntheticPacks.functions(scratch, 500),
        SyntheticPacks.functions(scratch, 5000));
    Path many = SyntheticPacks.packs(scratch, 800);
    tenfold("80 packs", SyntheticPacks.packs(scratch, 80), many);
    double[] times = medians(1, List.of(check(List.of(many)), conflicts(many)), "-Xmx1g");
    print("oxp conflicts on those 800, against check, in 1 GB", times[1], times[0]);
  }

  private static void tenfold(String what, Path small, Path large) throws Exception {
    double[] times = medians(1, List.of(check(List.of(small)), check(List.of(large))));
    print(what, times[0]);
    print("Ten times as many", times[1], times[0]);
  }

  private void catalogue(List<Path> packs) throws Exception {
    Path addOns = Files.createDirectory(scratch.resolve("AddOns"));
    for (int i = 0; i < CATALOGUE; i++) {
      Path pack = packs.get(i % packs.size());
      Files.createSymbolicLink(addOns.resolve(i + "-" + pack.getFileName()), pack.toAbsolutePath());
    }
    double checking = seconds(check(List.of(addOns)), "-Xmx1g");
    print(CATALOGUE + " packs in one folder, in 1 GB", checking);
    print("oxp conflicts on the same", seconds(conflicts(addOns), "-Xmx1g"), checking);
    print("The same, opened in the server", EditingBenchmark.secondsToOpen(addOns, "-Xmx1g"));
  }

  private static List<String> conflicts(Path folder) {
    return List.of(LAUNCHER, "conflicts", "--game", "none", folder.toString());
  }

  private static List<String> check(List<Path> paths) {
    return Stream.concat(
            Stream.of(LAUNCHER, "check", "--game", "none"), paths.stream().map(Path::toString))
        .toList();
  }

  private static double[] medians(int runs, List<List<String>> commands) throws Exception {
    return medians(runs, commands, "");
  }

  /** The commands take turns, so that noise falls on all. */
  private static double[] medians(int runs, List<List<String>> commands, String options)
      throws Exception {
    double[][] times = new double[commands.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < commands.size(); i++) {
        times[i][run] = seconds(commands.get(i), options);
      }
    }
    return Stream.of(times)
        .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[runs / 2])
        .toArray();
  }

  private static double seconds(List<String> arguments, String options) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(arguments)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("OXP_JAVA_OPTS", options);
    long start = System.nanoTime();
    if (builder.start().waitFor() > 1) {
      throw new IOException("oxp failed: " + arguments);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static void print(String what, double seconds) {
    System.out.printf(Locale.ROOT, "%-60s %6.2f s%n", what, seconds);
  }

  private static void print(String what, double seconds, double base) {
    System.out.printf(Locale.ROOT, "%-60s %6.2f s, %.2f times%n", what, seconds, seconds / base);
  }
}
