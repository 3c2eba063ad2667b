package dev.oxp.cli;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.check.FixRunner;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.format.PlistWriter;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.text.Suppression;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "format", description = "Lay out plists and missions, keeping comments and order.")
final class FormatCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private FormatOption output;

  @Option(names = "--check", description = "Change nothing; exit 1 if a file would change.")
  private boolean check;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A file, a pack's folder, or a folder of packs.")
  private List<String> paths;

  private final List<String> changed = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private int seen;
  private boolean failed;

  @Override
  public Integer call() throws IOException {
    List<CheckTarget> subjects = new ArrayList<>();
    for (String path : paths) {
      subjects.add(open(path));
    }
    for (CheckTarget subject : subjects) {
      for (Pack pack : subject.workspace().subjects()) {
        if (pack.storage() != Pack.Storage.ARCHIVE) {
          pack.failure().ifPresent(reason -> fail(subject.nameOf(pack, Optional.empty()), reason));
        }
        for (PackFile file : pack.files()) {
          if (isWanted(subject.workspace(), pack, file)) {
            seen++;
            format(file, pack.onDisk(file).orElseThrow(), subject.nameOf(pack, Optional.of(file)));
          }
        }
      }
    }
    report(spec.commandLine().getOut());
    if (failed) {
      return Exit.FAILED;
    }
    return skipped.isEmpty() && (!check || changed.isEmpty()) ? Exit.CLEAN : Exit.INPUT_HAS_ERRORS;
  }

  private static CheckTarget open(String name) throws IOException {
    Path path = PathNames.parse(name);
    if (Files.isRegularFile(path)
        && !Layout.hasExtension(name, ".plist")
        && !Layout.hasExtension(name, Layout.MISSION_EXTENSION)) {
      throw new IOException(name + ": only .plist and .mission files can be formatted.");
    }
    return new CheckTarget(name, Workspace.open(path, Game.BUILT_IN, List.of()));
  }

  private static boolean isWanted(Workspace workspace, Pack pack, PackFile file) {
    Path target = workspace.target();
    Path path = pack.onDisk(file).orElse(null);
    if (path == null || !path.startsWith(target) || !(file.isPlist() || file.isMission())) {
      return false;
    }

    return file.plist().format() != Plist.Format.BINARY
        && (path.equals(target)
            || ((file.isInReach() || MissionFiles.counts(file))
                && !workspace.settings(pack).ignores(file)));
  }

  private void format(PackFile file, Path path, String name) {
    try {
      layOut(file, path, name);
    } catch (IOException e) {
      fail(name, IoErrors.of(e));
    }
  }

  private void layOut(PackFile file, Path path, String name) throws IOException {
    Plist plist = file.plist();
    List<Fault> obstacles = PlistWriter.obstacles(plist);
    if (file.failure().isPresent()) {
      fail(name, file.failure().get());
    } else if (!obstacles.isEmpty()) {
      obstacles.forEach(fault -> problems.add(Problem.of(fault, plist.source(), name)));
      skip(name, "it has mistakes to mend first");
    } else if (!file.isUnicode()) {
      skip(name, FixRunner.NOT_UNICODE);
    } else if (plist.source().text().contains("\r") && !plist.source().text().contains("\n")) {
      skip(name, "its lines end in CR alone");
    } else {
      Optional<String> text = PlistWriter.format(plist);
      if (text.isEmpty()) {
        skip(
            name,
            "it would not mean the same afterwards"
                + (Suppression.in(plist.source()).isEmpty()
                    ? ""
                    : ", or an `oxp-ignore` comment would cover something else"));
      } else if (!text.get().equals(plist.source().text())) {
        if (!check) {
          FixRunner.rewrite(file, path, text.get());
        }
        changed.add(name);
      }
    }
  }

  /** Reports a failure that is not caused by the file's text. */
  private void fail(String name, String reason) {
    failed = true;
    skip(name, reason);
  }

  private void skip(String name, String reason) {
    skipped.add(name);
    spec.commandLine()
        .getErr()
        .println(TextReport.printable("Skipped " + name + ": " + reason + "."));
  }

  private void report(PrintWriter out) {
    spec.commandLine().getErr().flush();
    if (output.isJson()) {
      JsonObject document = JsonReport.of(problems);
      document.add("changed", new Gson().toJsonTree(changed));
      document.add("skipped", new Gson().toJsonTree(skipped));
      FormatOption.print(document, out);
      return;
    }
    new TextReport(out).printEach(problems);
    changed.forEach(
        name -> out.println((check ? "Would format " : "Formatted ") + TextReport.printable(name)));
    out.println(
        Wording.count(seen, "file")
            + ": "
            + changed.size()
            + (check ? " to change, " : " changed, ")
            + skipped.size()
            + " skipped.");
  }
}
