package dev.oxp.ide;

import com.google.common.collect.Lists;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.text.Source;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A file, with the pack and the workspace that it is in. */
public record FileView(Workspace workspace, Pack pack, PackFile file) {
  public Source source() {
    return file.source();
  }

  public SchemaBinding binding() {
    return SchemaBinding.of(workspace, file);
  }

  /** The parsed value of a text plist or a mission file. A binary plist has no positions. */
  public Optional<Value> root() {
    return (file.isPlist() || file.isMission()) && file.plist().format() != Plist.Format.BINARY
        ? file.plist().root()
        : Optional.empty();
  }

  /** Whether the author can change it: it is not the game's, a dependency's or in an archive. */
  public boolean isEditable() {
    return workspace.subjects().contains(pack) && pack.storage() != Pack.Storage.ARCHIVE;
  }

  /** Another file of the same workspace. */
  public FileView at(PackFile other) {
    return new FileView(workspace, pack.holds(other) ? pack : workspace.layerOf(other), other);
  }

  /** The same file with another text, unless it is in an archive. */
  public Optional<FileView> edited(String text) {
    return pack.onDisk(file).flatMap(path -> of(workspace.edited(Map.of(path, text)), path));
  }

  /** The file at a place on disk, be it a pack's, a dependency's or the game's. */
  public static Optional<FileView> of(Workspace workspace, Path path) {
    return Stream.concat(
            Lists.reverse(workspace.subjects()).stream(),
            Lists.reverse(workspace.layers()).stream())
        .flatMap(
            pack ->
                pack
                    .fileAt(path)
                    .map(file -> new FileView(workspace.around(pack), pack, file))
                    .stream())
        .findFirst();
  }

  /** The files of every pack that the game may read, and their missions and tests. */
  public static Stream<FileView> all(Workspace workspace) {
    return workspace.packs().stream()
        .flatMap(
            pack ->
                pack.files().stream()
                    .filter(file -> file.isInReach() || MissionFiles.counts(file) || file.isTest())
                    .map(file -> new FileView(workspace, pack, file)));
  }
}
