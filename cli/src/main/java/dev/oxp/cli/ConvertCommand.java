package dev.oxp.cli;

import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.format.PlistWriter;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistJson;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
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
    description = "Print a plist in another notation, or a mission file's script.")
final class ConvertCommand implements Callable<Integer> {
  enum Notation {
    JSON,
    OPENSTEP,
    XML,
    JS
  }

  @Spec private CommandSpec spec;
  @Mixin private FormatOption output;
  @Mixin private GameOptions gameOptions;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "json|openstep|xml|js",
      description = "The form to print.")
  private Notation to;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A plist: OpenStep, XML or binary; in an archive, pack.oxz!/manifest.plist. For js, a"
              + " .mission file.")
  private String file;

  @Override
  public Integer call() throws IOException {
    if (Layout.hasExtension(file, Layout.MISSION_EXTENSION) != (to == Notation.JS)) {
      throw new IOException(
          file + ": a .mission file converts to js, and a plist to json, openstep or xml.");
    }
    return switch (to) {
      case JSON, OPENSTEP, XML -> printPlist();
      case JS -> new MissionConversion(spec.commandLine(), output, gameOptions).print(file);
    };
  }

  private int printPlist() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Plist plist =
        PackPath.isInArchive(file) ? inArchive() : PlistReader.read(bytes(), PlistKind.PLAIN);
    String name = PathNames.shown(file);
    List<Problem> problems =
        plist.faults().stream().map(fault -> Problem.of(fault, plist.source(), name)).toList();
    Optional<Value> value =
        plist
            .root()
            .filter(
                root ->
                    to == Notation.JSON
                        ? !plist.isRejected()
                        : PlistWriter.obstacles(plist).isEmpty());
    if (value.isEmpty() && output.isJson()) {
      JsonReport.print(problems, out);
    } else {
      new TextReport(spec.commandLine().getErr()).printEach(problems);
    }
    if (value.isEmpty()) {
      return Exit.INPUT_HAS_ERRORS;
    }
    if (to == Notation.JSON) {
      FormatOption.print(PlistJson.of(value.get()), out);
    } else {
      out.print(rewritten(plist));
    }
    return Exit.CLEAN;
  }

  private String rewritten(Plist plist) throws IOException {
    String text =
        PlistWriter.write(plist, to == Notation.XML ? Plist.Format.XML : Plist.Format.OPENSTEP)
            .orElseThrow(
                () -> new IOException(file + ": it would not mean the same in that notation."));
    if (to == Notation.OPENSTEP && plist.format() != Plist.Format.OPENSTEP && text.contains("<*")) {
      spec.commandLine()
          .getErr()
          .println(
              "Numbers and truth values keep their types, as in <*I5>. The game reads those on"
                  + " Windows and Linux, but not on macOS. `oxp migrate --only openstep` writes"
                  + " plain ones.");
    }
    return text;
  }

  private Plist inArchive() throws IOException {
    PackFile entry = PackPath.open(file, gameOptions, spec.commandLine().getErr()).file();
    if (!entry.isPlist()) {
      throw new IOException(file + ": this is not a plist.");
    }
    return entry.plist();
  }

  private byte[] bytes() throws IOException {
    Path path = PathNames.parse(file);
    try {
      return PackReader.readFile(path);
    } catch (IOException e) {
      throw new IOException(
          file
              + ": "
              + (Files.isDirectory(path) ? "this is a folder, not a plist" : IoErrors.of(e))
              + ".",
          e);
    }
  }
}
