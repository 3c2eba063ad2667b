package dev.oxp.cli;

import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.Output;
import dev.oxp.cli.options.Surroundings;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistJson;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackReader;
import dev.oxp.workspace.packs.Reasons;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "convert",
    description = "Print a plist's value as the game sees it, or a mission file's script.")
final class ConvertCommand implements Callable<Integer> {
  enum Notation {
    JSON,
    JS
  }

  @Spec private CommandSpec spec;
  @Mixin private Output output;
  @Mixin private Surroundings surroundings;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "json|js",
      description = "The form to print.")
  private Notation to;

  @Parameters(
      paramLabel = "FILE",
      description = "A plist: OpenStep, XML or binary. For js, a .mission file.")
  private String file;

  @Override
  public Integer call() throws IOException {
    if (Layout.hasExtension(file, Layout.MISSION_EXTENSION) != (to == Notation.JS)) {
      throw new IOException(file + ": a .mission file converts to js, and a plist to json.");
    }
    return switch (to) {
      case JSON -> printPlist();
      case JS -> new MissionConversion(spec.commandLine(), output, surroundings).print(file);
    };
  }

  private int printPlist() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Plist plist = PlistReader.read(bytes(), PlistKind.PLAIN);
    String name = file.replace(File.separatorChar, '/');
    List<Problem> problems =
        plist.faults().stream().map(fault -> Problem.of(fault, plist.source(), name)).toList();
    Optional<Value> value = plist.root().filter(root -> !plist.isRejected());
    if (value.isEmpty() && output.isJson()) {
      JsonReport.print(problems, out);
    } else {
      new TextReport(spec.commandLine().getErr()).printEach(problems);
    }
    value.ifPresent(root -> Output.print(PlistJson.of(root), out));
    return value.isPresent() ? Exit.CLEAN : Exit.INPUT_HAS_ERRORS;
  }

  private byte[] bytes() throws IOException {
    Path path = CheckCommand.pathOf(file);
    try {
      return PackReader.readFile(path);
    } catch (IOException e) {
      throw new IOException(
          file
              + ": "
              + (Files.isDirectory(path) ? "this is a folder, not a plist" : Reasons.of(e))
              + ".",
          e);
    }
  }
}
