package dev.oxp.cli.diff;

import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.PathNames;
import dev.oxp.dsl.text.Severity;
import dev.oxp.workspace.diff.PackDiff;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code oxp diff}. */
@Command(name = "diff", description = "Show what an update changes, and what it would harm.")
public final class DiffCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private FormatOption output;
  @Mixin private GameOptions gameOptions;

  @Option(
      names = "--fail-on",
      paramLabel = "error|warning|info",
      description =
          "The mildest finding that gives exit code 1 (default: error, which is harm to a saved"
              + " game).")
  private Severity failOn = Severity.ERROR;

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "What players have: a pack's folder, an .oxz, or a folder of packs.")
  private String oldPath;

  @Parameters(index = "1", paramLabel = "NEW", description = "What they would get.")
  private String newPath;

  @Override
  public Integer call() throws IOException {
    CheckTarget before = open(oldPath);
    CheckTarget after = open(newPath);
    PackDiff diff = PackDiff.of(before.workspace(), after.workspace());
    DiffReport report = new DiffReport(diff, before, after);
    PrintWriter out = spec.commandLine().getOut();
    if (output.isJson()) {
      FormatOption.print(report.json(), out);
    } else {
      report.print(out);
    }
    return report.problems().stream().anyMatch(problem -> problem.reaches(failOn))
        ? Exit.INPUT_HAS_ERRORS
        : Exit.CLEAN;
  }

  private CheckTarget open(String path) throws IOException {
    return new CheckTarget(
        path, gameOptions.open(PathNames.parse(path), spec.commandLine().getErr()));
  }
}
