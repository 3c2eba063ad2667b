package dev.oxp.cli.game;

import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.PathNames;
import dev.oxp.dsl.text.Severity;
import dev.oxp.gamelink.blame.Diagnosis;
import dev.oxp.gamelink.blame.FaultLocator;
import dev.oxp.gamelink.install.GameInstall;
import dev.oxp.gamelink.log.LogFile;
import dev.oxp.gamelink.log.LogReader;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code oxp log}. */
@Command(
    name = "log",
    description = "Report the faults in the game's log, at their places in packs.")
public final class LogCommand implements Callable<Integer> {
  private static final String STANDARD_INPUT = "-";

  @Spec private CommandSpec spec;
  @Mixin private GameOptions gameOptions;
  @Mixin private FormatOption format;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A log or a part of one, or - for standard input (default: the game's latest).")
  private @Nullable String file;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Game game = gameOptions.game(err);
    List<Pack> packs = gameOptions.dependencies();
    String name = file != null ? file : latest(err).toString();
    LogReader log = read(name);
    FaultLocator locator = new FaultLocator(log.game(), packs, game);
    List<Diagnosis> found = locator.diagnose(log.faults());
    LogReport report = new LogReport(PathNames.shown(name), gameOptions.with());
    PrintWriter out = spec.commandLine().getOut();
    if (format.isJson()) {
      FormatOption.print(report.json(log, locator, found), out);
    } else {
      report.print(log, locator, found, out);
    }
    return found.stream().anyMatch(each -> each.fault().severity() == Severity.ERROR)
        ? Exit.INPUT_HAS_ERRORS
        : Exit.CLEAN;
  }

  private Path latest(PrintWriter err) throws IOException {
    Path log = GameInstall.latestLogOf(gameOptions.install());
    err.println("Reading " + log);
    err.flush();
    return log;
  }

  private static LogReader read(String name) throws IOException {
    if (!name.equals(STANDARD_INPUT)) {
      return LogFile.read(PathNames.parse(name));
    }
    try {
      return LogFile.read(System.in);
    } catch (IOException e) {
      throw new IOException("standard input: " + IoErrors.of(e) + ".", e);
    }
  }
}
