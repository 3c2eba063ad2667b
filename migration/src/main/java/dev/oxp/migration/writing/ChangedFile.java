package dev.oxp.migration.writing;

import com.google.common.collect.Sets;
import dev.oxp.dsl.text.DecodedText;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * A file before and after a migration.
 *
 * @param before empty for a new file
 * @param after empty for one that goes
 */
public record ChangedFile(String path, Optional<byte[]> before, Optional<byte[]> after) {
  /** By path. Throws if a file no longer holds what was read from it. */
  public static List<ChangedFile> between(Pack before, Pack after) throws IOException {
    Set<String> paths = new TreeSet<>();
    Sets.symmetricDifference(Set.copyOf(before.files()), Set.copyOf(after.files()))
        .forEach(file -> paths.add(file.path()));
    List<ChangedFile> changed = new ArrayList<>();
    for (String path : paths) {
      ChangedFile file = new ChangedFile(path, bytes(before, path), bytes(after, path));
      if (!Arrays.equals(file.before.orElse(null), file.after.orElse(null))) {
        changed.add(file);
      }
    }
    return changed;
  }

  private static Optional<byte[]> bytes(Pack pack, String path) throws IOException {
    PackFile file = pack.file(path).orElse(null);
    if (file == null) {
      return Optional.empty();
    }
    byte[] bytes = file.bytes();
    if (!DecodedText.of(bytes).text().equals(file.text())) {
      throw new IOException(path + " has changed since it was read");
    }
    return Optional.of(bytes);
  }
}
