package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A large folder made of a few packs. Each round of copies has identifiers of its own. */
final class PackCopies {
  /** Enough of an image or a sound for its header. */
  private static final int HEAD = 4096;

  private PackCopies() {}

  static Path of(List<Path> originals, int count, Path folder) throws IOException {
    List<Pack> packs = originals.stream().map(PackReader::read).toList();
    Pattern identifier =
        Pattern.compile(
            packs.stream()
                .flatMap(pack -> Manifest.of(pack).identifier().stream())
                .map(Pattern::quote)
                .collect(
                    joining(
                        "|",
                        "(identifier\"?\\s*=\\s*\"?|identifier</key>\\s*<string>)(",
                        ")(?=[\";<\\s])")));
    for (int i = 0; i < count; i++) {
      Pack pack = packs.get(i % packs.size());
      for (PackFile file : pack.files()) {
        Path copy = folder.resolve(i + "-" + pack.name() + ".oxp").resolve(file.path());
        Files.createDirectories(copy.getParent());
        Files.write(
            copy,
            file.is("manifest.plist")
                ? identifier
                    .matcher(file.text())
                    .replaceAll("$1$2.copy" + i / packs.size())
                    .getBytes(UTF_8)
                : file.isCode() || file.isModel() || file.isShader()
                    ? file.bytes()
                    : file.head(HEAD));
      }
    }
    return folder;
  }
}
