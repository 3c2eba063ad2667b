package dev.oxp.cli;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.OutputFiles;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.ReleaseChecks;
import dev.oxp.validators.catalogue.CatalogueChecks;
import dev.oxp.validators.packs.FileNameCase;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.release.AsciiNames;
import dev.oxp.workspace.release.Release;
import dev.oxp.workspace.release.ReleaseWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
  @Mixin private GameOptions gameOptions;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description =
          "An .oxz to write, or an .oxp folder for AddOns (default: IDENTIFIER-VERSION.oxz in the"
              + " current folder).")
  private @Nullable Path destination;

  @Option(names = "--catalogue", description = "Also apply the rules of the expansion catalogue.")
  private boolean catalogue;

  @Option(
      names = "--into",
      paramLabel = "FOLDER",
      description = "Write there, and not in the current folder.")
  private Path folder = Path.of("");

  @Parameters(paramLabel = "PACK", description = "A pack's folder.")
  private String path;

  @Override
  public Integer call() throws IOException {
    Workspace workspace = gameOptions.open(PathNames.parse(path), spec.commandLine().getErr());
    Pack pack = onlyPack(workspace);
    Path target = target(pack);
    CheckTarget source = new CheckTarget(path, workspace);
    List<Problem> problems = new ArrayList<>(source.problems(unused -> {}));
    if (problems.stream().anyMatch(Problem::isError)) {
      return refuse(problems, "Mend the errors first.");
    }
    Release release = Release.of(workspace, pack);
    ReleaseChecks checks = new ReleaseChecks(workspace, release);
    List<Problem> rejected = source.named(checks.rejectedFiles());
    if (!rejected.isEmpty()) {
      problems.removeIf(graded -> rejected.stream().anyMatch(graded::isSameFinding));
      problems.addAll(rejected);
      return refuse(
          problems,
          "The game rejects a file with such an error, so no comment or setting hides it from a"
              + " build. Mend the file, or move it out of the pack.");
    }
    if (catalogue) {
      problems.addAll(source.named(CatalogueChecks.of(pack, release)));
      if (problems.stream().anyMatch(Problem::isError)) {
        return refuse(problems, "The game would load it, but the catalogue asks for more.");
      }
    }
    List<Problem> added = newInATrial(checks, target);
    problems.addAll(added);
    List<Problem> errors = added.stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      return refuse(
          problems,
          errors.stream().allMatch(error -> error.rule().equals(LETTER_CASE))
              ? "In an OXZ letter case counts, on Windows too. Mend the "
                  + LETTER_CASE
                  + " warnings first; `oxp check --fix` mends those in the text."
              : "It would have errors that the pack's folder does not have.");
    }
    write(release, target);
    report(problems, release, PathNames.shown(target));
    return Exit.CLEAN;
  }

  private int refuse(List<Problem> problems, String reason) {
    PrintWriter out = spec.commandLine().getOut();
    if (output.isJson()) {
      JsonReport.print(problems, out);
    } else {
      new TextReport(out).print(problems, "1 pack");
    }
    out.flush();
    spec.commandLine().getErr().println("Nothing was built. " + reason);
    return Exit.INPUT_HAS_ERRORS;
  }

  private void report(List<Problem> problems, Release release, String written) {
    PrintWriter out = spec.commandLine().getOut();
    if (output.isJson()) {
      JsonObject document = JsonReport.of(problems);
      document.addProperty("output", written);
      document.add("files", new Gson().toJsonTree(release.files().keySet()));
      document.add("leftOut", new Gson().toJsonTree(release.leftOut()));
      FormatOption.print(document, out);
    } else {
      new TextReport(out).print(problems, "1 pack");
      release.leftOut().forEach(file -> out.println("Left out " + TextReport.printable(file)));
      out.println("Wrote " + written + " (" + Wording.count(release.files().size(), "file") + ")");
    }
  }

  /** Builds in a temporary folder, and gives what is found only there, under the target's name. */
  private static List<Problem> newInATrial(ReleaseChecks checks, Path target) throws IOException {
    Path folder = Files.createTempDirectory("oxp-");
    try {
      Path trial = folder.resolve(isFolder(target) ? "trial.oxp" : "trial.oxz");
      write(checks.release(), trial);
      Workspace built = checks.open(trial);
      return new CheckTarget(target.toString(), built).named(checks.newIn(built));
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private Pack onlyPack(Workspace workspace) throws IOException {
    Pack pack = workspace.subjects().get(0);
    if (pack.storage() == Pack.Storage.FOLDER && pack.failure().isPresent()) {
      throw new IOException(path + ": " + pack.failure().get() + ".");
    }
    if (pack.storage() != Pack.Storage.FOLDER || !pack.location().equals(workspace.target())) {
      throw new IOException(path + ": name a pack's folder, the one that holds manifest.plist.");
    }
    if (pack.plists("manifest.plist").findAny().isEmpty()) {
      throw new IOException(
          path
              + ": this pack has no manifest.plist, which an OXZ needs. `oxp migrate --only"
              + " manifest` writes one.");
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
        Manifest.of(pack).version().map(v -> "-" + AsciiNames.forFile(v.toString())).orElse("");
    Path target =
        folder.resolve(
            destination != null ? destination : Path.of(Release.stem(pack) + version + ".oxz"));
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
    OutputFiles.write(
        target,
        () -> {
          if (isFolder(target)) {
            ReleaseWriter.folder(release, absolute);
          } else {
            ReleaseWriter.archive(release, absolute);
          }
        });
  }
}
