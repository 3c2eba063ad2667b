package dev.oxp.cli.galaxy;

import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.Output;
import dev.oxp.cli.report.TextReport;
import dev.oxp.ide.galaxy.Atlas;
import dev.oxp.ide.galaxy.SpecException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every galaxy command has: its galaxies, its output, and a way to refuse. */
abstract class Tool implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin Output output;
  @Mixin GalaxySource source;

  abstract void run(Atlas atlas, PrintWriter out) throws IOException;

  @Override
  public final Integer call() throws IOException {
    try {
      StringWriter text = new StringWriter();
      run(new Atlas(source.open()), new PrintWriter(text));
      // A pack may have named the systems.
      text.toString()
          .lines()
          .map(TextReport::printable)
          .forEach(spec.commandLine().getOut()::println);
      return Exit.CLEAN;
    } catch (SpecException refusal) {
      ("oxp: " + refusal.getMessage()).lines().map(TextReport::printable).forEach(err()::println);
      return refusal instanceof Refusal own ? own.exitCode() : Exit.FAILED;
    }
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
