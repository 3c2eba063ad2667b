package dev.oxp.api;

import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;

/** Translates between EMF's URIs and the files of packs. One in an OXZ has an archive: URI. */
final class FileUris {
  private FileUris() {}

  static URI of(Pack pack, PackFile file) {
    URI onDisk = URI.createFileURI(pack.onDisk(file).orElse(pack.location()).toString());
    if (pack.storage() != Pack.Storage.ARCHIVE) {
      return onDisk;
    }
    return URI.createURI("archive:" + onDisk + "!/")
        .appendSegments(
            Arrays.stream((pack.wrapper() + file.path()).split("/"))
                .map(name -> URI.encodeSegment(name, false))
                .toArray(String[]::new));
  }

  /** The file, or the archive that holds it; empty if the URI is of neither kind. */
  static Optional<Path> onDisk(URI uri) {
    URI outer = uri.isArchive() ? URI.createURI(uri.authority().replaceFirst("!$", "")) : uri;
    return outer.isFile()
        ? Optional.of(Path.of(outer.toFileString()).toAbsolutePath().normalize())
        : Optional.empty();
  }

  static Optional<PackFile> inArchive(URI uri, Pack pack) {
    String entry = uri.segmentsList().stream().map(URI::decode).collect(Collectors.joining("/"));
    return entry.startsWith(pack.wrapper())
        ? pack.file(entry.substring(pack.wrapper().length()))
        : Optional.empty();
  }
}
