package dev.oxp.cli;

import static java.util.Objects.requireNonNull;

import dev.oxp.cli.options.Surroundings;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Opens one file of a pack by its path, which in an archive is {@code pack.oxz!/AIs/x.plist}. */
final class PackPath {
  private PackPath() {}

  /** A file in no pack still sees those beside it. */
  static FileView open(String file, Surroundings surroundings, PrintWriter err) throws IOException {
    String[] parts = file.split("(?i)(?<=\\.oxz)![/\\\\]", 2);
    Workspace given =
        Workspace.open(
            CheckCommand.pathOf(parts[0]), surroundings.game(err), surroundings.dependencies());
    Path path = given.target();
    Workspace workspace =
        given.subjects().get(0).storage() == Pack.Storage.LONE_FILE
            ? given.refreshed(List.of(requireNonNull(path.getParent())), Map.of())
            : given;
    Pack pack = workspace.subjects().get(0);
    if (pack.failure().isPresent()) {
      throw new IOException(parts[0] + ": " + pack.failure().get() + ".");
    }
    FileView view =
        (parts.length > 1 ? pack.fileInAnyCase(parts[1].replace('\\', '/')) : pack.fileAt(path))
            .map(found -> new FileView(workspace, pack, found))
            .orElseThrow(
                () ->
                    new IOException(
                        file
                            + (parts.length > 1
                                ? ": there is no such file in the pack."
                                : ": name one file of the pack, such as Config/shipdata.plist.")));
    if ((view.file().isPlist() || view.file().isScript() || view.file().isMission())
        && view.file().failure().isPresent()) {
      throw new IOException(file + ": " + view.file().failure().get() + ".");
    }
    return view;
  }
}
