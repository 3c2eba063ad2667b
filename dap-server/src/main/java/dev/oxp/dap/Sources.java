package dev.oxp.dap;

import static java.util.Objects.requireNonNullElse;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.Source;

/** Files and places, as the client names them and as the packs do. */
final class Sources {
  private final List<PackFile> inArchives = new ArrayList<>();

  /** The client's own spelling of a file's path, which may lead through a link. */
  private final Map<PackFile, String> spellings = new HashMap<>();

  private Optional<Workspace> workspace = Optional.empty();
  private int lineShift;
  private int columnShift;
  private boolean usesUris;

  void suit(InitializeRequestArguments client) {
    lineShift = Boolean.FALSE.equals(client.getLinesStartAt1()) ? 1 : 0;
    columnShift = Boolean.FALSE.equals(client.getColumnsStartAt1()) ? 1 : 0;
    usesUris = "uri".equals(client.getPathFormat());
  }

  void open(Workspace played) {
    workspace = Optional.of(played);
  }

  /** Empty before the launch. */
  Optional<Workspace> workspace() {
    return workspace;
  }

  int lineForClient(int line) {
    return line - lineShift;
  }

  int lineOfClient(int line) {
    return line + lineShift;
  }

  int columnForClient(int column) {
    return column - columnShift;
  }

  /** A file in an archive has no path, so the client asks for its text by a number. */
  Source sourceOf(PackFile file) {
    Source source = new Source();
    source.setName(file.name());
    Pack pack = workspace.orElseThrow().layerOf(file);
    if (pack.storage() == Pack.Storage.ARCHIVE) {
      if (!inArchives.contains(file)) {
        inArchives.add(file);
      }
      source.setSourceReference(inArchives.indexOf(file) + 1);
      source.setOrigin(pack.name());
    } else {
      Path path = pack.onDisk(file).orElseThrow();
      source.setPath(
          spellings.getOrDefault(file, usesUris ? path.toUri().toString() : path.toString()));
    }
    return source;
  }

  Optional<PackFile> fileOf(int reference) {
    return reference > 0 && reference <= inArchives.size()
        ? Optional.of(inArchives.get(reference - 1))
        : Optional.empty();
  }

  Optional<PackFile> fileOf(Source source) {
    Optional<PackFile> numbered = fileOf(requireNonNullElse(source.getSourceReference(), 0));
    String spelling = source.getPath();
    if (numbered.isPresent() || spelling == null) {
      return numbered;
    }
    try {
      Optional<PackFile> file =
          fileAt(spelling.startsWith("file:") ? Path.of(URI.create(spelling)) : Path.of(spelling));
      file.ifPresent(found -> spellings.put(found, spelling));
      return file;
    } catch (IOException | IllegalArgumentException noSuchFile) {
      return Optional.empty();
    }
  }

  private Optional<PackFile> fileAt(Path path) throws IOException {
    Path real = path.toRealPath();
    for (Pack pack : workspace.orElseThrow().layers()) {
      Path root = pack.location().toRealPath();
      Optional<PackFile> file =
          pack.fileAt(
              real.startsWith(root) ? pack.location().resolve(root.relativize(real)) : path);
      if (file.isPresent()) {
        return file;
      }
    }
    return Optional.empty();
  }
}
