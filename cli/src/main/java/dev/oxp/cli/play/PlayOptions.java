package dev.oxp.cli.play;

import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.testing.TestCase;
import dev.oxp.validators.Analysis;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackFinder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code oxp run} and {@code oxp test} share, apart from what is installed. */
final class PlayOptions {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides all chance. The same seed gives the same run (default: 1).")
  long seed = 1;

  @Parameters(
      paramLabel = "PACK",
      description =
          "A pack's folder, an .oxz, a file in a pack, or a folder of packs that load together.")
  private String path = "";

  /** For a path that does not come from the command line. */
  static PlayOptions of(String path) {
    PlayOptions options = new PlayOptions();
    options.path = path;
    return options;
  }

  /** Those of a pack's test files that the path takes in. */
  List<PackFile> testFiles(Pack pack) throws IOException {
    Path target = target();
    return TestCase.files(pack).stream()
        .filter(file -> pack.onDisk(file).orElse(pack.location()).startsWith(target))
        .toList();
  }

  /** The path that was given, which may be only a part of a pack. */
  Path target() throws IOException {
    return PathNames.parse(path).toAbsolutePath().normalize();
  }

  /** Opens the pack, and warns of each file that cannot be read and so is missing from the run. */
  CheckTarget open(GameOptions gameOptions, PrintWriter err) throws IOException {
    CheckTarget subject = find(gameOptions, err);
    for (Pack pack : subject.workspace().subjects()) {
      for (PackFile file : pack.files()) {
        if (file.isCode() && file.isInReach()) {
          file.failure()
              .ifPresent(
                  why ->
                      err.println(
                          TextReport.printable(
                              "oxp: " + nameOf(subject, file) + " is left out: " + why + ".")));
        }
      }
    }
    return subject;
  }

  /** A whole pack is played even if a part was named, and its files are named from its root. */
  private CheckTarget find(GameOptions gameOptions, PrintWriter err) throws IOException {
    Path target = target();
    String above = path.replaceFirst("(?i)(^|[/\\\\])tests([/\\\\]([^/\\\\]+\\.js)?)?$", "$1");
    boolean inTests =
        Files.exists(target)
            && !above.equals(path)
            && (Files.isRegularFile(target) || PackFinder.find(target).isEmpty());
    Workspace workspace = gameOptions.open(Path.of(inTests ? above : path), err);
    for (Pack pack : workspace.subjects()) {
      if (pack.failure().isPresent() || pack.storage() == Pack.Storage.LONE_FILE) {
        throw new IOException(path + ": " + pack.failure().orElse("this file is in no pack") + ".");
      }
    }
    Path root = workspace.subjects().get(0).location();
    if (workspace.target().startsWith(root) && !workspace.target().equals(root)) {
      Path given = Path.of(path).resolve(target.relativize(root)).normalize();
      return new CheckTarget(
          given.toString(), Workspace.open(given, workspace.game(), gameOptions.dependencies()));
    }
    return new CheckTarget(inTests ? above : path, workspace);
  }

  /** The errors of mission files. Such a file gives no script, so it cannot be played. */
  static List<Problem> missionErrors(CheckTarget subject) {
    boolean any =
        subject.workspace().subjects().stream()
            .flatMap(pack -> pack.files().stream())
            .anyMatch(MissionFiles::counts);
    return !any
        ? List.of()
        : Analysis.of(subject.workspace()).stream()
            .filter(
                found ->
                    found.severity() == Severity.ERROR
                        && found.file().filter(MissionFiles::counts).isPresent())
            .map(found -> Problem.of(found, subject.nameOf(found.pack(), found.file())))
            .toList();
  }

  /** A file of the game's, or of another pack, is named by its whole path. */
  static String nameOf(CheckTarget subject, PackFile file) {
    Pack pack = subject.workspace().layerOf(file);
    return subject.workspace().isSubject(file)
        ? subject.nameOf(pack, Optional.of(file))
        : PathNames.shown(pack.location())
            + (pack.storage() == Pack.Storage.ARCHIVE ? "!/" : "/")
            + file.path();
  }

  static String nameOf(CheckTarget subject, Pack pack) {
    return subject.workspace().subjects().contains(pack)
        ? subject.nameOf(pack, Optional.empty())
        : PathNames.shown(pack.location());
  }

  static Problem problem(CheckTarget subject, RunFinding finding) {
    return new Problem(
        finding.kind().rule(),
        finding.severity(),
        finding.message(),
        finding
            .place()
            .map(place -> nameOf(subject, place.file()))
            .orElse(PathNames.shown(subject.path())),
        finding.place().map(place -> place.file().source()).orElse(Source.EMPTY),
        finding.place().map(ScriptLine::span).orElse(Span.START),
        Optional.empty());
  }
}
