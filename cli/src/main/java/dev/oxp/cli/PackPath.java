package dev.oxp.cli;

import static java.util.Objects.requireNonNull;

import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.PathNames;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens one file of a pack by its path, which in an archive is {@code pack.oxz!/AIs/x.plist}. */
final class PackPath {
  private static final Pattern INTO_ARCHIVE = Pattern.compile("(?i)(?<=\\.oxz)![/\\\\]");

  private PackPath() {}

  static boolean isInArchive(String file) {
    return INTO_ARCHIVE.matcher(file).find();
  }

  /** Whether it names a folder or an archive, and not a file in one. */
  static boolean isWhole(String file) throws IOException {
    return Layout.hasExtension(file, ".oxz") || Files.isDirectory(PathNames.parse(file));
  }

  /** Opens a whole pack, at its planetinfo.plist if it has one. */
  static FileView openWhole(String path, GameOptions gameOptions, PrintWriter err)
      throws IOException {
    Workspace workspace = gameOptions.open(PathNames.parse(path), err);
    if (workspace.subjects().size() > 1) {
      throw new IOException(
          path + ": this holds several packs. Name one, and the others with --with.");
    }
    Pack pack = workspace.subjects().get(0);
    if (pack.failure().isPresent()) {
      throw new IOException(path + ": " + pack.failure().get() + ".");
    }
    // Prefers these files, since a mistake in the chosen one is shown on the preview.
    return Stream.of(
            pack.plists("planetinfo.plist"),
            pack.plists("manifest.plist"),
            pack.plists("requires.plist"),
            pack.files().stream())
        .flatMap(files -> files)
        .findFirst()
        .map(file -> new FileView(workspace, pack, file))
        .orElseThrow(() -> new IOException(path + ": this pack is empty."));
  }

  /** Opens one file. One that is in no pack is read together with the files beside it. */
  static FileView open(String file, GameOptions gameOptions, PrintWriter err) throws IOException {
    String[] parts = INTO_ARCHIVE.split(file, 2);
    Workspace given = gameOptions.open(PathNames.parse(parts[0]), err);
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
