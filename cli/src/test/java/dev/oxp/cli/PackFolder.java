package dev.oxp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A pack on disk for a test to fill. */
record PackFolder(Path path) {
  static PackFolder at(Path path) throws IOException {
    PackFolder pack = new PackFolder(path);
    pack.write(
        "manifest.plist",
        "{ identifier = \"%s\"; title = t; version = 1; required_oolite_version = 1.90; }"
            .formatted(path.getFileName()));
    return pack;
  }

  Path write(String file, String text) throws IOException {
    Files.createDirectories(path.resolve(file).getParent());
    return Files.writeString(path.resolve(file), text);
  }

  /** Each finding as its severity, rule and line. */
  List<String> findings(Object... options) {
    return Run.check(
            Stream.concat(Stream.of("--format", "json", path), Arrays.stream(options)).toArray())
        .diagnostics()
        .stream()
        .map(
            d ->
                d.get("severity").getAsString()
                    + " "
                    + d.get("rule").getAsString()
                    + " "
                    + d.get("line"))
        .toList();
  }
}
