package dev.oxp.lsp;

import dev.oxp.ide.FileView;
import dev.oxp.ide.Projects;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.Location;

/** All that the server knows at one moment, and how the client names its files. */
record Snapshot(
    List<Workspace> workspaces,
    Map<Path, Document> open,
    Game game,
    ClientFeatures features,
    ReadOnlyCopies copies) {
  Optional<FileView> view(String uri) {
    return Uris.pathOf(uri).flatMap(path -> Projects.view(workspaces, path));
  }

  /** A file's URI. An open file keeps the client's own spelling of it. */
  String uri(Path path) {
    return document(path).map(Document::uri).orElseGet(() -> Uris.of(path));
  }

  Optional<Document> document(Path path) {
    return Optional.ofNullable(open.get(path));
  }

  Optional<Location> location(dev.oxp.ide.Location location) {
    FileView view = location.view();
    return view.pack()
        .onDisk(view.file())
        .or(() -> copies.copy(view))
        .map(path -> new Location(uri(path), Positions.range(view.source(), location.span())));
  }
}
