package dev.oxp.cli;

import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.cli.report.TraceReport;
import dev.oxp.ide.FileView;
import dev.oxp.simulation.ai.LoadedAi;
import dev.oxp.simulation.ai.Stepper;
import dev.oxp.workspace.packs.Layout;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "ai", description = "Send messages to an AI plist, and print what it does.")
final class AiCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private FormatOption output;
  @Mixin private GameOptions gameOptions;

  @Parameters(
      paramLabel = "FILE",
      description = "An AI plist; in an archive, pack.oxz!/AIs/NAME.plist.")
  private String file;

  @Option(
      names = "--send",
      arity = "1..*",
      paramLabel = "MESSAGE",
      description = "Sent in turn. UPDATE also delivers the messages that are waiting.")
  private List<String> messages = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    FileView ai = open();
    if (ai.file().plist().isRejected()) {
      List<Problem> problems =
          ai.file().plist().faults().stream()
              .map(fault -> Problem.of(fault, ai.source(), PathNames.shown(file)))
              .toList();
      if (output.isJson()) {
        JsonReport.print(problems, out);
      } else {
        new TextReport(out).printEach(problems);
      }
      return Exit.INPUT_HAS_ERRORS;
    }
    Stepper stepper =
        new Stepper(
            ai.workspace(),
            LoadedAi.of(ai.file())
                .filter(unused -> ai.file().known().isEmpty())
                .orElseThrow(
                    () ->
                        new IOException(
                            file + ": this is not an AI, which is a dictionary of states.")));
    messages.forEach(stepper::send);
    if (output.isJson()) {
      FormatOption.print(TraceReport.json(stepper), out);
    } else {
      TraceReport.print(stepper, out);
    }
    return stepper.trace().stream().anyMatch(event -> event.kind() == Stepper.Kind.ERROR)
        ? Exit.INPUT_HAS_ERRORS
        : Exit.CLEAN;
  }

  private FileView open() throws IOException {
    if (!Layout.hasExtension(file, ".plist")) {
      throw new IOException(
          file + ": this is not an AI plist. A JavaScript AI needs a world: see `oxp test`.");
    }
    return PackPath.open(file, gameOptions, spec.commandLine().getErr());
  }
}
