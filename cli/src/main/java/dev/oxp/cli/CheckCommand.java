package dev.oxp.cli;

import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.Output;
import dev.oxp.cli.options.Surroundings;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.Analysis;
import dev.oxp.validators.Diagnostic;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Game;
import dev.oxp.workspace.packs.Pack;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Report the problems in packs.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Output output;
  @Mixin private Surroundings surroundings;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description =
          "A pack's folder, an .oxz, a file in a pack, or a folder of packs. Each is checked on its"
              + " own.")
  private List<String> paths;

  private record Opened(String path, Workspace workspace) {}

  @Override
  public Integer call() throws IOException {
    PlistReader.prepare();
    PrintWriter out = spec.commandLine().getOut();
    Game game = surroundings.game(spec.commandLine().getErr());
    List<Pack> dependencies = surroundings.dependencies();
    List<Opened> opened = new ArrayList<>();
    for (String path : paths) {
      opened.add(new Opened(path, Workspace.open(pathOf(path), game, dependencies)));
    }
    int packs = opened.stream().mapToInt(each -> each.workspace.subjects().size()).sum();
    // Each workspace is let go as soon as it is checked, so memory does not grow with their number.
    List<Problem> problems =
        IntStream.range(0, opened.size())
            .parallel()
            .boxed()
            .flatMap(i -> check(opened.set(i, null)))
            .toList();
    if (output.isJson()) {
      JsonReport.print(problems, out);
    } else {
      new TextReport(out).print(problems, Wording.count(packs, "pack"));
    }
    return problems.stream().anyMatch(Problem::isError) ? Exit.INPUT_HAS_ERRORS : Exit.CLEAN;
  }

  static Path pathOf(String path) throws IOException {
    try {
      return Path.of(path);
    } catch (InvalidPathException e) {
      throw new IOException(path + ": this is not a valid path.", e);
    }
  }

  private static Stream<Problem> check(Opened opened) {
    return Analysis.of(opened.workspace).stream().map(d -> Problem.of(d, fileName(opened, d)));
  }

  /** The PATH as it was given, and then the way down from it. */
  private static String fileName(Opened opened, Diagnostic diagnostic) {
    Pack pack = diagnostic.pack();
    Path onDisk = diagnostic.file().flatMap(pack::onDisk).orElse(pack.location());
    String below = opened.workspace.target().relativize(onDisk).toString();
    String name = opened.path.replace(File.separatorChar, '/');
    if (!below.isEmpty()) {
      name +=
          (name.endsWith("/") || name.isEmpty() ? "" : "/")
              + below.replace(File.separatorChar, '/');
    }
    boolean inArchive = pack.storage() == Pack.Storage.ARCHIVE && diagnostic.file().isPresent();
    return inArchive ? name + "!/" + pack.wrapper() + diagnostic.file().get().path() : name;
  }
}
