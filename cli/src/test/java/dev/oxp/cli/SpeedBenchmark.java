package dev.oxp.cli;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.oxp.cli.lsp.EditingBenchmark;
import dev.oxp.cli.lsp.LargeFileBenchmark;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times the launcher and the server. docs/measurements.md says how to run it. */
@Command(name = "SpeedBenchmark", description = "Run this from the checkout's root.")
final class SpeedBenchmark implements Callable<Integer> {
  private static final int CATALOGUE = 800;

  private enum Part {
    STARTS,
    PACKS,
    GROWTH,
    EXTREMES,
    PLANETINFO,
    SHIPDATA,
    RUN,
    MIGRATION,
    EDITING,
    CATALOGUE
  }

  @Parameters(index = "0", description = "A folder of packs.")
  private Path folder = Path.of("");

  @Parameters(index = "1", description = "The largest of them, which has a shipdata.plist.")
  private Path largest = Path.of("");

  @Option(names = "--game", required = true, description = "The game's folder.")
  private Path game = Path.of("");

  @Option(names = "--against", description = "Another checkout, to time in turns with this one.")
  private @Nullable Path other;

  @Option(
      names = "--only",
      split = ",",
      description = "Some of: ${COMPLETION-CANDIDATES}. The last two run only if named.")
  private List<Part> parts = List.of(Part.values()).subList(0, Part.values().length - 2);

  private final List<Checkout> checkouts = new ArrayList<>(List.of(Checkout.THIS));
  private final Path scratch;

  private SpeedBenchmark(Path scratch) {
    this.scratch = scratch;
  }

  public static void main(String[] arguments) throws Exception {
    Path scratch = Files.createTempDirectory("oxp-benchmark");
    int status;
    try {
      status =
          new CommandLine(new SpeedBenchmark(scratch))
              .setCaseInsensitiveEnumValuesAllowed(true)
              .execute(arguments);
    } finally {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    System.exit(status);
  }

  @Override
  public Integer call() throws Exception {
    List<Path> packs;
    try (Stream<Path> all = Files.list(folder)) {
      packs = all.sorted().toList();
    }
    if (other != null) {
      checkouts.add(new Checkout(other.toAbsolutePath()));
    }
    // The first run builds.
    medians(1, checkouts.stream().map(checkout -> checkout.check(List.of(largest))).toList(), "");
    System.out.printf("%-66s %9s %9s %9s%n", "", "This", "Against", "Ratio");
    for (Part part : parts) {
      switch (part) {
        case STARTS -> starts(packs);
        case PACKS ->
            compare(
                "All " + packs.size() + " packs in one check",
                7,
                checkout -> checkout.check(packs));
        case GROWTH -> growth();
        case EXTREMES -> extremes();
        case PLANETINFO -> planetinfo();
        case SHIPDATA -> typing(largest, "shipdata.plist");
        case RUN ->
            compare(
                "oxp run on the largest pack, with the game",
                7,
                checkout -> checkout.oxp("run", "--game", game, largest));
        case MIGRATION -> migration();
        case EDITING -> EditingBenchmark.main(new String[] {largest.toString(), "1000"});
        case CATALOGUE -> catalogue(packs);
      }
    }
    return 0;
  }

  private void starts(List<Path> packs) throws Exception {
    compare("oxp --help", 5, checkout -> checkout.oxp("--help"));
    compare("oxp galaxy describe", 5, checkout -> checkout.oxp("galaxy", "describe", "lave"));
    Path typical =
        packs.stream()
            .sorted(Comparator.comparingLong(SpeedBenchmark::sizeOfCode))
            .toList()
            .get(packs.size() / 2);
    compare(
        "The pack of median size, " + typical.getFileName(),
        5,
        checkout -> checkout.check(List.of(typical)));
    print("A bare Xtext start, in s", medians(5, List.of(StockXtext.command(scratch)), ""));
    List<Path> empty = List.of(PackFolder.at(scratch.resolve("empty.oxp")).path());
    compare("A pack of only a manifest", 5, checkout -> checkout.check(empty));
    print(
        "The largest pack, in a 256 MB heap, in s",
        medians(
            3,
            checkouts.stream().map(checkout -> checkout.check(List.of(largest))).toList(),
            "-Xmx256m"));
  }

  private static long sizeOfCode(Path pack) {
    return PackReader.read(pack).files().stream()
        .filter(PackFile::isCode)
        .mapToLong(file -> file.text().length())
        .sum();
  }

  /** The sizes are such that the start of Java is a small part of the time. */
  private void growth() throws Exception {
    for (int times : List.of(1, 10)) {
      alone(1000 * times + " ships", SyntheticPacks.ships(scratch, 1000 * times));
      alone(1000 * times + " states", SyntheticPacks.states(scratch, 1000 * times));
      alone(500 * times + " functions", SyntheticPacks.functions(scratch, 500 * times));
      alone(80 * times + " packs", SyntheticPacks.packs(scratch, 80 * times));
    }
  }

  private void extremes() throws Exception {
    once("A plist of 100000 `(`", SyntheticPacks.brackets(scratch, 100_000));
    for (int count : List.of(1500, 3000)) {
      once(count + " ships in a like_ship chain", SyntheticPacks.chain(scratch, count));
    }
    for (int count : List.of(2500, 5000)) {
      once(count + " undefined text keys", SyntheticPacks.undefinedKeys(scratch, count));
    }
  }

  private void planetinfo() throws Exception {
    Path planetinfo = Game.resourcesIn(game).orElseThrow().resolve("Config/planetinfo.plist");
    PackFolder pack = PackFolder.at(scratch.resolve("systems.oxp"));
    pack.write("Config/planetinfo.plist", Files.readString(planetinfo));
    typing(pack.path(), "planetinfo.plist");
  }

  private void typing(Path pack, String name) throws Exception {
    List<Map<String, Double>> figures = new ArrayList<>();
    for (Checkout checkout : checkouts) {
      figures.add(LargeFileBenchmark.run(checkout, pack, "Config/" + name));
    }
    for (String label : figures.get(0).keySet()) {
      print(
          name + ": " + label,
          figures.stream().mapToDouble(each -> each.getOrDefault(label, Double.NaN)).toArray());
    }
  }

  private void migration() throws Exception {
    Path copy =
        PackCopies.of(List.of(largest), 1, scratch.resolve("old"))
            .resolve("0-" + largest.getFileName() + ".oxp");
    print(
        "oxp migrate on the largest pack, in s",
        Checkout.seconds(Checkout.THIS.oxp("migrate", "--game", "none", copy), ""));
  }

  private void catalogue(List<Path> packs) throws Exception {
    Path addOns = PackCopies.of(packs, CATALOGUE, scratch.resolve("AddOns"));
    String heap = "-Xmx2g";
    print(
        CATALOGUE + " packs in one folder, in a 2 GB heap, in s",
        Checkout.seconds(Checkout.THIS.check(List.of(addOns)), heap));
    print(
        "oxp conflicts on the same, in a 1 GB heap, in s",
        Checkout.seconds(Checkout.THIS.oxp("conflicts", "--game", "none", addOns), "-Xmx1g"));
    print("The same, opened in the server, in s", EditingBenchmark.secondsToOpen(addOns, heap));
  }

  private static void alone(String what, Path pack) throws Exception {
    print(what + ", in s", Checkout.seconds(Checkout.THIS.check(List.of(pack)), ""));
  }

  private void once(String what, Path pack) throws Exception {
    compare(what, 1, checkout -> checkout.check(List.of(pack)));
  }

  private void compare(String what, int runs, Function<Checkout, List<String>> command)
      throws Exception {
    print(what + ", in s", medians(runs, checkouts.stream().map(command).toList(), ""));
  }

  /** The commands take turns, so that noise falls on all. */
  private static double[] medians(int runs, List<List<String>> commands, String options)
      throws Exception {
    double[][] times = new double[commands.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < commands.size(); i++) {
        times[i][run] = Checkout.seconds(commands.get(i), options);
      }
    }
    return Stream.of(times)
        .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[runs / 2])
        .toArray();
  }

  /** This checkout's figure, and perhaps the other's. */
  private static void print(String what, double... figures) {
    System.out.printf(Locale.ROOT, "%-66s %9.2f", what, figures[0]);
    if (figures.length > 1) {
      System.out.printf(Locale.ROOT, " %9.2f %9.2f", figures[1], figures[0] / figures[1]);
    }
    System.out.println();
  }
}
