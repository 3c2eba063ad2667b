package dev.oxp.cli.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The files that a release wrote or took. Tests work on copies. */
final class ReleasedFiles {
  static final Path RESOURCES = Path.of("src/test/resources/released");

  private ReleasedFiles() {}

  static Path copyTo(Path folder) throws IOException {
    Path files = copy(RESOURCES.resolve("0.1.0"), folder.resolve("files"));
    copy(RESOURCES.resolve("with-stories"), files.resolve("with-stories"));
    return files;
  }

  static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> all = Files.walk(from)) {
      for (Path path : all.toList()) {
        Files.copy(path, to.resolve(from.relativize(path).toString()));
      }
    }
    return to;
  }
}
