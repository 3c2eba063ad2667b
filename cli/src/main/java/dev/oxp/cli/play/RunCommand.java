package dev.oxp.cli.play;

import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.play.Playthrough;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code oxp run}. */
@Command(
    name = "run",
    description = "Play a pack without the game, and report what its scripts throw.")
public final class RunCommand implements Callable<Integer> {
  private static final int MOST_ORDERS = 1000;

  @Spec private CommandSpec spec;
  @Mixin private GameOptions gameOptions;
  @Mixin private FormatOption output;
  @Mixin private PlayOptions playOptions;
  @Mixin private CoverageOption coverage;

  @Option(
      names = "--orders",
      paramLabel = "N",
      description =
          "Play again with the world scripts started in N other orders, and report what depends on"
              + " it.")
  private int orders;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Start from this saved game, which is only read.")
  private Optional<String> save = Optional.empty();

  @Option(
      names = "--trips",
      paramLabel = "N",
      description =
          "Make up to N trips for the choices that have not been taken, and N for the states that"
              + " the scripts wait for (default: 2 to 24, by the pack's size).")
  private @Nullable Integer trips;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (orders < 0 || orders > MOST_ORDERS) {
      throw new ParameterException(
          spec.commandLine(), "--orders must be from 0 to " + MOST_ORDERS + ".");
    }
    if (trips != null && trips < 0) {
      throw new ParameterException(spec.commandLine(), "--trips must not be negative.");
    }

    CheckTarget given = playOptions.open(gameOptions, spec.commandLine().getErr());
    LoadedPacks loaded =
        save.isPresent()
            ? LoadedPacks.of(given, gameOptions.with(), save.get())
            : LoadedPacks.of(given, gameOptions.with());
    CheckTarget subject = loaded.played();
    PrintWriter out = spec.commandLine().getOut();
    List<Problem> obstacles =
        loaded.isEmpty() ? loaded.problems() : PlayOptions.missionErrors(subject);
    if (!obstacles.isEmpty()) {
      if (output.isJson()) {
        JsonReport.print(obstacles, out);
      } else {
        new TextReport(out)
            .print(
                obstacles,
                (loaded.isEmpty() ? "what the game loads" : "the mission files")
                    + ", and played nothing");
      }
      return Exit.INPUT_HAS_ERRORS;
    }
    coverage.start();
    Playthrough run =
        Playthrough.of(
            subject.workspace(),
            playOptions.seed,
            orders,
            trips == null ? OptionalInt.empty() : OptionalInt.of(trips),
            coverage::follow);
    RunReport report = new RunReport(subject, loaded.withAssumptions(), run, playOptions.seed);
    if (output.isJson()) {
      FormatOption.print(report.json(), out);
    } else {
      report.print(out);
    }
    coverage.finish(subject, output.isJson() ? spec.commandLine().getErr() : out);
    return exitCode(run, loaded);
  }

  static int exitCode(Playthrough run, LoadedPacks loaded) {
    if (run.hasFailed()) {
      return Exit.FAILED;
    }
    return run.findings().stream().anyMatch(RunFinding::isError)
            || loaded.problems().stream().anyMatch(Problem::isError)
        ? Exit.INPUT_HAS_ERRORS
        : Exit.CLEAN;
  }
}
