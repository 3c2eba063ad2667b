package dev.oxp.cli.check;

import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.Problem;
import dev.oxp.validators.Analysis;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A PATH as the user gave it, and the workspace that was opened there. */
public record CheckTarget(String path, Workspace workspace) {
  public CheckTarget refreshed() {
    return new CheckTarget(path, workspace.refreshed(Map.of()));
  }

  /** Checks it, and calls {@code finished} for each pack, from any thread. */
  public List<Problem> problems(Consumer<Pack> finished) {
    return named(Analysis.of(workspace, finished));
  }

  public List<Problem> named(List<Diagnostic> found) {
    return found.stream().map(d -> Problem.of(d, nameOf(d.pack(), d.file()))).toList();
  }

  /** A file's name in reports: the PATH as it was given, and then the path below it. */
  public String nameOf(Pack pack, Optional<PackFile> file) {
    Path onDisk = file.flatMap(pack::onDisk).orElse(pack.location());
    String below = workspace.target().relativize(onDisk).toString();
    String name = PathNames.shown(path);
    if (!below.isEmpty()) {
      name += (name.endsWith("/") || name.isEmpty() ? "" : "/") + PathNames.shown(below);
    }
    boolean inArchive = pack.storage() == Pack.Storage.ARCHIVE && file.isPresent();
    return inArchive ? name + "!/" + pack.wrapper() + file.get().path() : name;
  }
}
