package dev.oxp.cli.play;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.report.TextReport;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.coverage.Coverage;
import dev.oxp.simulation.coverage.FileCoverage;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.packs.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --coverage}, of {@code oxp run} and {@code oxp test}. */
final class CoverageOption {
  private static final int GAPS_SHOWN = 6;

  @Option(
      names = "--coverage",
      paramLabel = "FILE",
      description = "Write which lines and functions ran to this file, as LCOV, and print a table.")
  private @Nullable Path file;

  private Coverage coverage = new Coverage();

  boolean isGiven() {
    return file != null;
  }

  /** Counts afresh. It refuses a file that holds something else, before any time is spent. */
  void start() throws IOException {
    coverage = new Coverage();
    if (file != null && Files.exists(file) && !isLcov(file)) {
      throw new IOException(
          file + ": this is not a coverage file, so --coverage does not replace it. Name another.");
    }
  }

  private static boolean isLcov(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(FileCoverage.LCOV_START.length()), UTF_8);
      return List.of("", FileCoverage.LCOV_START, "SF:").contains(start);
    } catch (IOException e) {
      throw new IOException(file + ": " + IoErrors.of(e) + ".", e);
    }
  }

  void follow(Session session) {
    if (file != null) {
      coverage.follow(session);
    }
  }

  /** Writes the file, and prints the table. */
  void finish(CheckTarget subject, PrintWriter table) throws IOException, InterruptedException {
    if (file == null) {
      return;
    }
    List<FileCoverage> files = coverage.files(subject.workspace());
    write(
        file,
        files.stream()
            .map(each -> each.lcov(PlayOptions.nameOf(subject, each.file())))
            .collect(joining())
            .getBytes(UTF_8));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Coverage", "Lines", "Functions", "Lines that never ran"));
    for (FileCoverage each : files) {
      rows.add(row(PlayOptions.nameOf(subject, each.file()), List.of(each), each.gaps()));
    }
    rows.add(row("In all", files, List.of()));
    table.println();
    print(rows, table);
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      AtomicFiles.writeIfDifferent(file, bytes);
    } catch (IOException e) {
      throw new IOException(file + ": cannot write here: " + IoErrors.of(e) + ".", e);
    }
  }

  private static List<String> row(String name, List<FileCoverage> files, List<String> gaps) {
    return List.of(
        TextReport.printable(name),
        share(files, FileCoverage::linesRun, each -> each.lines().size()),
        share(files, FileCoverage::functionsRun, each -> each.functions().size()),
        gaps.stream().limit(GAPS_SHOWN).collect(joining(", "))
            + (gaps.size() > GAPS_SHOWN ? ", ..." : ""));
  }

  /** It is rounded down, so that 100% means all. */
  private static String share(
      List<FileCoverage> files, ToIntFunction<FileCoverage> run, ToIntFunction<FileCoverage> all) {
    long part = files.stream().mapToInt(run).sum();
    int whole = files.stream().mapToInt(all).sum();
    return whole == 0 ? "-" : part * 100 / whole + "% (" + part + "/" + whole + ")";
  }

  private static void print(List<List<String>> rows, PrintWriter out) {
    String format =
        IntStream.range(0, rows.get(0).size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(1))
            .mapToObj(width -> "%-" + width + "s")
            .collect(joining("  "));
    rows.forEach(row -> out.println(format.formatted(row.toArray()).stripTrailing()));
  }
}
