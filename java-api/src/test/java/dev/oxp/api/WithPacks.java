package dev.oxp.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Packs on disk, in a folder whose name a URI must escape. */
abstract class WithPacks {
  Path folder;

  @BeforeEach
  void makeFolder(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("my #1 packs 100%"));
  }

  /** Writes a file, and a manifest for its pack if that has none. */
  Path write(String path, String text) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    String pack = path.split("/")[0];
    Path manifest = folder.resolve(pack + "/manifest.plist");
    if (pack.endsWith(".oxp") && !Files.exists(manifest)) {
      Files.writeString(
          manifest,
          "{ identifier = %s; title = t; version = 1; required_oolite_version = 1.90; }"
              .formatted(pack));
    }
    return Files.writeString(file, text);
  }

  Path zip(String pack) throws IOException {
    Path root = folder.resolve(pack);
    Path archive = folder.resolve(pack.replace(".oxp", ".oxz"));
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(archive));
        Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new ZipEntry(root.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return archive;
  }
}
