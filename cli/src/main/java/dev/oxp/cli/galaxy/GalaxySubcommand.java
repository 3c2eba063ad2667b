package dev.oxp.cli.galaxy;

import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.report.TextReport;
import dev.oxp.workspace.systems.InvalidInputException;
import dev.oxp.workspace.systems.SystemLookup;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The base of every galaxy command: its galaxies, its output and its error handling. */
abstract class GalaxySubcommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin FormatOption output;
  @Mixin GalaxySource source;

  abstract void run(SystemLookup lookup, PrintWriter out) throws IOException;

  @Override
  public final Integer call() throws IOException {
    try {
      StringWriter text = new StringWriter();
      run(new SystemLookup(source.open()), new PrintWriter(text));
      // A system's name may come from a pack, so control characters are removed.
      text.toString()
          .lines()
          .map(TextReport::printable)
          .forEach(spec.commandLine().getOut()::println);
      return Exit.CLEAN;
    } catch (InvalidInputException refusal) {
      ("oxp: " + refusal.getMessage()).lines().map(TextReport::printable).forEach(err()::println);
      return refusal instanceof GalaxyCommandException own ? own.exitCode() : Exit.FAILED;
    }
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
