package dev.oxp.cli;

import com.google.common.io.MoreFiles;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.Analysis;
import dev.oxp.validators.packs.FileNameCase;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.release.Release;
import dev.oxp.workspace.release.ReleaseWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "build", description = "Check a pack, compile its missions, and make its OXZ.")
final class BuildCommand implements Callable<Integer> {
  private static final String LETTER_CASE = new FileNameCase().name();

  @Spec private CommandSpec spec;
  @Mixin private FormatOption output;
  @Mixin private GameOptions surroundings;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description =
          "An .oxz to write, or an .oxp folder for AddOns (default: IDENTIFIER-VERSION.oxz in the"
              + " current folder).")
  private @Nullable Path destination;

  @Parameters(paramLabel = "PACK", description = "A pack's folder.")
  private String path;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Workspace workspace =
        Workspace.open(
            PathNames.parse(path),
            surroundings.game(spec.commandLine().getErr()),
            surroundings.dependencies());
    Pack pack = onlyPack(workspace);
    Path target = target(pack);
    List<Problem> problems = new CheckTarget(path, workspace).problems(unused -> {});
    JsonObject document = JsonReport.of(problems);
    if (!output.isJson()) {
      new TextReport(out).print(problems, "1 pack");
    }
    Optional<String> obstacle = obstacle(workspace, pack, problems, target);
    if (obstacle.isPresent()) {
      out.flush();
      spec.commandLine().getErr().println("Nothing was built. " + obstacle.get());
    } else {
      Release release = Release.of(workspace, pack);
      write(release, target);
      String written = PathNames.shown(target);
      document.addProperty("output", written);
      document.add("files", new Gson().toJsonTree(release.files().keySet()));
      document.add("leftOut", new Gson().toJsonTree(release.leftOut()));
      if (!output.isJson()) {
        release.leftOut().forEach(file -> out.println("Left out " + TextReport.printable(file)));
        out.println(
            "Wrote " + written + " (" + Wording.count(release.files().size(), "file") + ")");
      }
    }
    if (output.isJson()) {
      FormatOption.print(document, out);
    }
    return obstacle.isPresent() ? Exit.INPUT_HAS_ERRORS : Exit.CLEAN;
  }

  private Optional<String> obstacle(
      Workspace workspace, Pack pack, List<Problem> problems, Path target) throws IOException {
    if (problems.stream().anyMatch(Problem::isError)) {
      return Optional.of("Mend the errors first.");
    }
    if (!isFolder(target)
        && problems.stream()
            .anyMatch(each -> each.rule().equals(LETTER_CASE) && each.reaches(Severity.WARNING))
        && failsOnLetterCase(workspace, pack)) {
      return Optional.of(
          "In an OXZ letter case counts, on Windows too. Mend the "
              + LETTER_CASE
              + " warnings first; `oxp check --fix` mends those in the text.");
    }
    return Optional.empty();
  }

  /**
   * Letter case does no harm in the author's folder, but in an OXZ the game minds it everywhere.
   * Not every such warning becomes an error there, so a trial OXZ is checked.
   */
  private boolean failsOnLetterCase(Workspace workspace, Pack pack) throws IOException {
    Release release = Release.of(workspace, pack);
    Path trial = Files.createTempFile("oxp-", ".oxz");
    try {
      write(release, trial);
      return Analysis.of(Workspace.open(trial, workspace.game(), surroundings.dependencies()))
          .stream()
          .anyMatch(
              found -> found.rule().equals(LETTER_CASE) && found.severity() == Severity.ERROR);
    } finally {
      Files.deleteIfExists(trial);
    }
  }

  private Pack onlyPack(Workspace workspace) throws IOException {
    Pack pack = workspace.subjects().get(0);
    if (pack.storage() == Pack.Storage.FOLDER && pack.failure().isPresent()) {
      throw new IOException(path + ": " + pack.failure().get() + ".");
    }
    if (pack.storage() != Pack.Storage.FOLDER
        || !pack.location().equals(workspace.target())
        || pack.plists("manifest.plist").findAny().isEmpty()) {
      throw new IOException(path + ": name a pack's folder, the one that holds manifest.plist.");
    }
    if (workspace.subjects().size() > 1) {
      throw new IOException(
          path
              + ": this holds another pack, "
              + workspace.subjects().get(1).name()
              + ", and an OXZ holds only one. Move it out.");
    }
    return pack;
  }

  private Path target(Pack pack) throws IOException {
    String version =
        Manifest.of(pack).version().map(v -> "-" + Release.safe(v.toString())).orElse("");
    Path target =
        destination != null ? destination : Path.of(Release.stem(pack) + version + ".oxz");
    Path absolute = target.toAbsolutePath().normalize();
    if (!isFolder(target) && !Layout.hasExtension(absolute.toString(), ".oxz")) {
      throw new IOException(
          target + ": end the name in .oxz for an archive, or .oxp for a folder.");
    }
    if (isFolder(target)
        && (absolute.startsWith(pack.location()) || pack.location().startsWith(absolute))) {
      throw new IOException(target + ": choose a folder outside the pack.");
    }
    return target;
  }

  private static boolean isFolder(Path target) {
    return Layout.hasExtension(target.toAbsolutePath().normalize().toString(), ".oxp");
  }

  private static void write(Release release, Path target) throws IOException {
    Path absolute = target.toAbsolutePath().normalize();
    try {
      MoreFiles.createParentDirectories(absolute);
      if (isFolder(target)) {
        ReleaseWriter.folder(release, absolute);
      } else {
        ReleaseWriter.archive(release, absolute);
      }
    } catch (IOException e) {
      throw new IOException(target + ": cannot write this: " + IoErrors.of(e) + ".", e);
    }
  }
}
