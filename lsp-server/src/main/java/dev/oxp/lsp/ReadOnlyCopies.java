package dev.oxp.lsp;

import static java.util.stream.Collectors.joining;

import dev.oxp.ide.FileView;
import dev.oxp.validators.RulePages;
import dev.oxp.validators.Rules;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Read-only copies of what an editor can open only as a file: rules' pages, and files in archives.
 */
final class ReadOnlyCopies {
  private final Map<String, Path> pages = new HashMap<>();
  private @Nullable Path folder;
  private boolean isDeleted;

  synchronized Optional<Path> page(String rule) {
    return Optional.ofNullable(pages.get(rule))
        .filter(Files::exists)
        .or(
            () ->
                Rules.named(rule)
                    .flatMap(found -> write(rule + ".md", RulePages.page(found)))
                    .map(
                        path -> {
                          pages.put(rule, path);
                          return path;
                        }));
  }

  /**
   * None for a file that is no text. The path holds nothing of the archive's but plain characters.
   */
  synchronized Optional<Path> copy(FileView view) {
    String text = view.source().text();
    String name =
        Stream.of(
                view.pack().name() + "-" + Integer.toHexString(text.hashCode()), view.file().name())
            .map(part -> part.replaceAll("[^\\w.-]|^\\.", "_"))
            .collect(joining("/"));
    return text.isEmpty() ? Optional.empty() : write(name, text);
  }

  synchronized boolean holds(Path path) {
    return folder != null && path.startsWith(folder);
  }

  synchronized void delete() {
    isDeleted = true;
    if (folder != null) {
      delete(folder.toFile());
    }
  }

  private static void delete(File file) {
    Stream.ofNullable(file.listFiles()).flatMap(Arrays::stream).forEach(ReadOnlyCopies::delete);
    file.setWritable(true);
    file.delete();
  }

  /** With a full disk, a finding goes without its link. */
  private Optional<Path> write(String name, String text) {
    if (isDeleted) {
      return Optional.empty();
    }
    try {
      if (folder == null) {
        folder = Files.createTempDirectory("oxp-").toRealPath();
      }
      Path path = folder.resolve(name);
      if (!Files.exists(path)) {
        Files.createDirectories(path.getParent());
        Files.writeString(path, text).toFile().setReadOnly();
      }
      return Optional.of(path);
    } catch (IOException unwritable) {
      return Optional.empty();
    }
  }
}
