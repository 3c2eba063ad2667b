package dev.oxp.eclipse.packs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Guesses whether a folder has a pack, so that the server is started only then. */
final class PackHeuristics {
  static final int DEEPEST = 3;

  private static final int MOST_FOLDERS = 2000;
  private static final int MOST_BYTES = 65_536;

  private PackHeuristics() {}

  /** The search is bounded, as it runs in every project. */
  static boolean holdsPack(Path root) {
    List<Path> level = List.of(root);
    for (int depth = 0; depth <= DEEPEST; depth++) {
      if (level.stream().anyMatch(PackHeuristics::seemsPack)) {
        return true;
      }
      level =
          level.stream()
              .flatMap(folder -> children(folder).stream())
              .filter(
                  child -> !name(child).matches("\\..*|node_modules") && Files.isDirectory(child))
              .limit(MOST_FOLDERS)
              .toList();
    }
    return false;
  }

  /** A folder with oxp.json is a pack, or holds some. */
  static boolean seemsPack(Path folder) {
    return isPack(folder) || Files.exists(folder.resolve("oxp.json"));
  }

  static boolean isPack(Path folder) {
    return name(folder).endsWith(".oxp")
        || children(folder).stream()
            .anyMatch(
                child ->
                    switch (name(child)) {
                      case "requires.plist" -> true;
                      case "manifest.plist" -> mentionsOolite(child);
                      default -> false;
                    });
  }

  static String name(Path path) {
    return Objects.toString(path.getFileName(), "").toLowerCase(Locale.ROOT);
  }

  /** Apps for iOS have a manifest.plist too. Without its zero bytes, UTF-16 reads as ASCII. */
  private static boolean mentionsOolite(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String text = new String(in.readNBytes(MOST_BYTES), StandardCharsets.ISO_8859_1);
      return text.replace("\0", "").toLowerCase(Locale.ROOT).contains("oolite");
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }
}
