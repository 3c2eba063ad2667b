package dev.oxp.cli;

import dev.oxp.cli.check.Baseline;
import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.check.FixRunner;
import dev.oxp.cli.check.Progress;
import dev.oxp.cli.check.Watch;
import dev.oxp.cli.options.CompleteOption;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.ReportFiles;
import dev.oxp.cli.report.ReportFormat;
import dev.oxp.cli.report.Terminal;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Report the problems in packs.")
final class CheckCommand implements Callable<Integer> {

  @Spec private CommandSpec spec;
  @Mixin private GameOptions gameOptions;
  @Mixin private ReportFiles reportFiles;
  @Mixin private CompleteOption complete;

  @Option(
      names = "--format",
      paramLabel = "text|json|sarif|github|gitlab|junit|markdown",
      description = "How to print results (default: text).")
  private ReportFormat format = ReportFormat.TEXT;

  @Option(
      names = "--fail-on",
      paramLabel = "error|warning|info",
      description = "The mildest finding that gives exit code 1 (default: error).")
  private Severity failOn = Severity.ERROR;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Leave out the findings that this file accepts.")
  private @Nullable Path baselineFile;

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description = "Accept all present findings, and record them in this file.")
  private @Nullable Path newBaseline;

  @Option(names = "--fix", description = "Make the safe fixes, and report what is left.")
  private boolean fix;

  @Option(names = "--diff", description = "Show what --fix would change, and change nothing.")
  private boolean diff;

  @Option(names = "--watch", description = "Check again whenever a file changes, until Ctrl+C.")
  private boolean watch;

  @Parameters(
      arity = "1..*",
      // Set by the pre-commit hook, whose users may give options and no path.
      defaultValue = "${env:OXP_DEFAULT_PATH}",
      paramLabel = "PATH",
      description =
          "A pack's folder, an .oxz, a file in a pack, or a folder of packs. Each is checked on its"
              + " own.")
  private List<String> paths;

  @Override
  public Integer call() throws IOException, InterruptedException {
    checkOptions();
    PlistReader.prepare();
    Optional<Baseline> baseline =
        baselineFile == null ? Optional.empty() : Optional.of(Baseline.read(baselineFile));

    List<CheckTarget> subjects = new ArrayList<>();
    for (String path : paths) {
      subjects.add(
          new CheckTarget(path, complete.applyTo(gameOptions.open(PathNames.parse(path), err()))));
    }
    if (diff) {
      return showFixes(subjects);
    }
    boolean wroteAll = true;
    for (int i = 0; fix && i < subjects.size(); i++) {
      wroteAll &= FixRunner.apply(subjects.get(i).refreshed(), err());
      subjects.set(i, subjects.get(i).refreshed());
    }
    if (newBaseline != null) {
      List<Problem> problems = check(subjects);
      Baseline.write(newBaseline, problems);
      err().println("Accepted " + Wording.count(problems.size(), "finding") + " in " + newBaseline);
      return Exit.CLEAN;
    }
    int exit = watch ? watch(subjects, baseline) : report(subjects, baseline);
    return wroteAll ? exit : Exit.FAILED;
  }

  private void checkOptions() {
    if (Stream.of(fix || diff, watch, newBaseline != null).filter(given -> given).count() > 1) {
      throw new ParameterException(
          spec.commandLine(), "Use only one of --fix or --diff, --watch and --write-baseline.");
    }
    if (reportFiles.isGiven() && (diff || watch || newBaseline != null)) {
      throw new ParameterException(
          spec.commandLine(), "--report does not go with --diff, --watch or --write-baseline.");
    }
    if (format != ReportFormat.TEXT && (diff || newBaseline != null)) {
      throw new ParameterException(
          spec.commandLine(),
          "--diff and --write-baseline print no findings, so they take no --format.");
    }
  }

  private int showFixes(List<CheckTarget> subjects) throws IOException {
    boolean any = false;
    for (CheckTarget subject : subjects) {
      any |= FixRunner.show(subject, spec.commandLine().getOut());
    }
    if (!any) {
      err().println("There is no safe fix to make.");
    }
    return any ? Exit.INPUT_HAS_ERRORS : Exit.CLEAN;
  }

  private int watch(List<CheckTarget> first, Optional<Baseline> baseline)
      throws InterruptedException {
    Watch.repeat(
        first, now -> report(new ArrayList<>(now), baseline), spec.commandLine().getOut(), err());
    return Exit.FAILED;
  }

  private int report(List<CheckTarget> subjects, Optional<Baseline> baseline) {
    String checked = Wording.count(packsIn(subjects), "pack");
    List<Problem> all = check(subjects);
    List<Problem> problems = baseline.map(accepted -> accepted.newAmong(all)).orElse(all);
    if (problems.size() < all.size()) {
      checked +=
          " (the baseline hides " + Wording.count(all.size() - problems.size(), "finding") + ")";
    }
    format.print(problems, checked, failOn, spec.commandLine().getOut());
    try {
      reportFiles.write(problems, checked, failOn);
    } catch (IOException e) {
      err().println("oxp: " + e.getMessage());
      return Exit.FAILED;
    }
    return problems.stream().anyMatch(problem -> problem.reaches(failOn))
        ? Exit.INPUT_HAS_ERRORS
        : Exit.CLEAN;
  }

  /** Each workspace leaves the list as it is checked, so memory does not grow with their number. */
  private List<Problem> check(List<CheckTarget> subjects) {
    try (Progress progress = new Progress(err(), packsIn(subjects), Terminal.isAttached())) {
      return IntStream.range(0, subjects.size())
          .parallel()
          .boxed()
          .flatMap(i -> subjects.set(i, null).problems(pack -> progress.advance()).stream())
          .toList();
    }
  }

  private static int packsIn(List<CheckTarget> subjects) {
    return subjects.stream().mapToInt(each -> each.workspace().subjects().size()).sum();
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
