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

/** Read-only files for what an editor cannot otherwise open: rules' pages, and archived files. */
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

  /** Copies a text file out of an archive. */
  Optional<Path> copy(FileView view) {
    return copy(view.pack().name(), view.file().name(), view.source().text());
  }

  /** Only plain characters of the names reach the path. */
  synchronized Optional<Path> copy(String source, String file, String text) {
    String name =
        Stream.of(source + "-" + Integer.toHexString(text.hashCode()), file)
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

  /** Empty if the file cannot be written. A finding then has no link to its rule. */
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
