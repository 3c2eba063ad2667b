package dev.oxp.cli;

import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.validators.Analysis;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine;

/** Prints a mission file's script. The file is read in its pack, which may rename systems. */
record MissionConversion(CommandLine command, FormatOption output, GameOptions gameOptions) {
  int print(String name) throws IOException {
    Workspace workspace = gameOptions.open(PathNames.parse(name), command.getErr());
    Pack pack = workspace.subjects().get(0);
    PackFile file =
        pack.fileAt(workspace.target())
            .orElseThrow(() -> new IOException(name + ": this is not a mission file."));
    if (file.failure().isPresent()) {
      throw new IOException(name + ": " + file.failure().get() + ".");
    }
    List<Problem> problems =
        Analysis.of(workspace).stream()
            .map(found -> Problem.of(found, PathNames.shown(name)))
            .toList();
    boolean failed = problems.stream().anyMatch(Problem::isError);
    if (failed && output.isJson()) {
      JsonReport.print(problems, command.getOut());
    } else {
      new TextReport(command.getErr()).printEach(problems);
    }
    if (failed) {
      return Exit.INPUT_HAS_ERRORS;
    }
    command.getOut().print(MissionFiles.compile(workspace, pack, file));
    command.getOut().flush();
    return Exit.CLEAN;
  }
}
