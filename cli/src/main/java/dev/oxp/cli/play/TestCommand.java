package dev.oxp.cli.play;

import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.check.Watch;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.saves.WrittenSave;
import dev.oxp.simulation.testing.TestCase;
import dev.oxp.simulation.testing.TestResult;
import dev.oxp.simulation.testing.TestRunner;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Dialect;
import dev.oxp.workspace.scripts.Script;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code oxp test}. */
@Command(name = "test", description = "Run the tests in a pack's Tests folder.")
public final class TestCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    JUNIT
  }

  @Spec private CommandSpec spec;
  @Mixin private GameOptions gameOptions;
  @Mixin private PlayOptions playOptions;
  @Mixin private CoverageOption coverage;

  @Option(
      names = "--format",
      paramLabel = "text|json|junit",
      description = "How to print results (default: text).")
  private Format format = Format.TEXT;

  @Option(names = "--list", description = "List the tests, and run no script.")
  private boolean list;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description =
          "Only the tests of this name. May be repeated. For one file's tests, give that file as"
              + " PACK.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--verbose", description = "Show the whole log of every test.")
  private boolean verbose;

  @Option(names = "--watch", description = "Run again whenever a file changes, until Ctrl+C.")
  private boolean watch;

  @Option(
      names = "--saves",
      paramLabel = "DIR",
      description = "Write each game.save() there, as a file that the real game opens.")
  private Optional<String> saves = Optional.empty();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (list && format == Format.JUNIT) {
      throw new ParameterException(
          spec.commandLine(), "--list has no results to give as JUnit's XML.");
    }
    if (list && coverage.isGiven()) {
      throw new ParameterException(
          spec.commandLine(), "--list runs nothing, so it has no coverage.");
    }
    PrintWriter err = spec.commandLine().getErr();
    CheckTarget given = playOptions.open(gameOptions, err);
    if (!watch) {
      return test(given);
    }
    Watch.repeat(
        List.of(given),
        now -> {
          try {
            test(now.get(0));
          } catch (IOException forNow) {
            err.println(TextReport.printable("oxp: " + forNow.getMessage()));
          }
        },
        spec.commandLine().getOut(),
        err);
    return Exit.FAILED;
  }

  private int test(CheckTarget given) throws IOException, InterruptedException {
    // Listing needs no game, and an editor shows the tests of a pack that does not load yet.
    LoadedPacks loaded =
        list ? new LoadedPacks(given, List.of()) : LoadedPacks.of(given, gameOptions.with());
    CheckTarget subject = loaded.played();
    Workspace workspace = subject.workspace();
    List<TestCase> found = new ArrayList<>();
    List<Problem> obstacles = new ArrayList<>(loaded.problems());
    obstacles.addAll(list ? List.of() : PlayOptions.missionErrors(subject));
    for (Pack pack : workspace.subjects()) {
      for (PackFile file : playOptions.testFiles(pack)) {
        found.addAll(TestCase.in(pack, file));
        unreadable(subject, file).ifPresent(obstacles::add);
      }
    }
    List<TestCase> tests =
        found.stream()
            .filter(
                test ->
                    names.isEmpty()
                        || names.stream()
                            .anyMatch(name -> TestCase.named(name, found).contains(test)))
            .toList();
    boolean failed = obstacles.stream().anyMatch(Problem::isError);
    if (!failed) {
      requireAll(subject, tests);
    }
    TestReport report = new TestReport(subject, obstacles, verbose, spec.commandLine().getOut());
    if (list) {
      report.list(tests, format);
    } else {
      coverage.start();
      List<TestResult> results = new ArrayList<>();
      for (TestCase test :
          obstacles.stream()
                  .anyMatch(
                      problem -> Layout.hasExtension(problem.file(), Layout.MISSION_EXTENSION))
              ? List.<TestCase>of()
              : tests) {
        results.add(TestRunner.run(workspace, test, playOptions.seed, coverage::follow));
      }
      report.print(results, format);
      if (saves.isPresent()) {
        writeSaves(PathNames.parse(saves.get()), workspace, results);
      }
      if (!results.isEmpty()) {
        coverage.finish(subject, notes());
      }
      failed |= results.stream().anyMatch(result -> result.failure().isPresent());
    }
    return failed ? Exit.INPUT_HAS_ERRORS : Exit.CLEAN;
  }

  /** Where to print what would spoil a report for programs. */
  private PrintWriter notes() {
    return format == Format.TEXT ? spec.commandLine().getOut() : spec.commandLine().getErr();
  }

  private void writeSaves(Path path, Workspace workspace, List<TestResult> results)
      throws IOException {

    List<WrittenSave> made = results.stream().flatMap(result -> result.saves().stream()).toList();
    if (made.isEmpty()) {
      notes().println("No test called game.save(), so no saved game was written.");
      return;
    }
    SaveFolder folder = new SaveFolder(path, workspace.subjects());
    for (WrittenSave save : made) {
      notes().println(TextReport.printable("Wrote " + PathNames.shown(folder.write(save))));
    }
  }

  /** Reports a test file that does not parse, which would otherwise seem to have no tests. */
  static Optional<Problem> unreadable(CheckTarget subject, PackFile file) {
    return file.failure()
        .map(why -> new Dialect.Problem(Span.START, "This file cannot be read: " + why))
        .or(() -> Script.of(file).problem())
        .map(
            problem ->
                new Problem(
                    "script-syntax",
                    Severity.ERROR,
                    problem.message() + ".",
                    PlayOptions.nameOf(subject, file),
                    file.source(),
                    problem.span(),
                    Optional.empty()));
  }

  /** Fails if the tests that were asked for do not exist, so that an empty run cannot pass. */
  private void requireAll(CheckTarget subject, List<TestCase> tests) throws IOException {
    for (String name : names) {
      if (TestCase.named(name, tests).isEmpty()) {
        throw new IOException(
            subject.path()
                + ": no test is named "
                + Wording.code(name)
                + ". --list shows the names.");
      }
    }
    if (tests.isEmpty() && !list) {
      throw new IOException(
          subject.path()
              + ": there is no test here. Write `test(\"name\", function () { ... });` in a file"
              + " Tests/NAME.js.");
    }
  }
}
