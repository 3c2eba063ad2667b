package dev.oxp.api;

import dev.oxp.validators.Analysis;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;

/** The file behind a resource, in the workspace of its pack. */
record LoadedFile(URI uri, Workspace workspace, Pack pack, PackFile file) {
  /** A check of a pack passes over a file that the game never looks at, so that gets its syntax. */
  List<ResourceFinding> findings() {
    boolean isChecked =
        pack.storage() == Pack.Storage.LONE_FILE
            || (file.isMission() ? MissionFiles.counts(file) : file.isInReach());
    if (!isChecked) {
      return file.plist().faults().stream()
          .map(
              f ->
                  new ResourceFinding(
                      uri, f.kind().ruleName(), f.severity(), f.message(), file.source(), f.span()))
          .toList();
    }
    return Analysis.of(workspace, pack).stream()
        .filter(d -> d.file().equals(Optional.of(file)))
        .map(
            d ->
                new ResourceFinding(uri, d.rule(), d.severity(), d.message(), d.source(), d.span()))
        .toList();
  }
}
