package dev.oxp.cli.play;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.oxp.cli.options.PathNames;
import dev.oxp.simulation.saves.InvalidSaveException;
import dev.oxp.simulation.saves.SaveFile;
import dev.oxp.simulation.saves.WrittenSave;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.SavedGameFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The folder of {@code --saves}. It may be where the player keeps real games, so only an earlier
 * save of ours is replaced; and not even that under Tests, where {@code game.load} reads.
 */
final class SaveFolder {
  private static final int LONGEST_NAME = 60;

  private final Path folder;
  private final boolean holdsInputs;
  private final Set<String> taken = new HashSet<>();

  SaveFolder(Path folder, List<Pack> packs) throws IOException {
    this.folder = folder;
    try {
      holdsInputs = isUnderTests(Files.createDirectories(folder).toRealPath(), packs);
    } catch (IOException failure) {
      throw failure(folder, failure);
    }
  }

  private static boolean isUnderTests(Path folder, List<Pack> packs) throws IOException {
    for (Pack pack : packs) {
      Path root = pack.location().toRealPath();
      if (folder.startsWith(root)
          && root.relativize(folder).getName(0).toString().equalsIgnoreCase(Layout.TESTS)) {
        return true;
      }
    }
    return false;
  }

  /** Writes it under its name, with a number if that is taken, and returns the file. */
  Path write(WrittenSave save) throws IOException {
    byte[] bytes = save.text().getBytes(UTF_8);
    String stem = stemOf(save.name());
    for (int number = 1; ; number++) {
      String name = stem + (number == 1 ? "" : "-" + number) + SavedGameFiles.EXTENSION;
      Path file = folder.resolve(name);
      try {
        if (taken.add(name.toLowerCase(Locale.ROOT)) && mayWrite(file, bytes)) {
          AtomicFiles.writeIfDifferent(file, bytes);
          return file;
        }
      } catch (IOException failure) {
        throw failure(file, failure);
      }
    }
  }

  private boolean mayWrite(Path file, byte[] bytes) throws IOException {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return !Files.exists(file, NOFOLLOW_LINKS);
    }
    try {
      return holdsInputs
          ? Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes)
          : WrittenSave.isOurs(SaveFile.read(file));
    } catch (InvalidSaveException notOurs) {
      return false;
    }
  }

  /** A name that every file system takes, and that leads nowhere else. */
  private static String stemOf(String name) {
    String stem = plain(name, "[^\\p{L}\\p{N}_]+");
    try {
      return Path.of(stem).toString();
    } catch (InvalidPathException notInThisLocale) {
      return plain(name, "\\W+");
    }
  }

  private static String plain(String name, String unwanted) {
    String stem =
        name.replaceAll(unwanted, "-")
            .replaceFirst("(.{" + LONGEST_NAME + "}).*", "$1")
            .replaceAll("^-|-$", "");
    return stem.matches("(?i)|con|prn|aux|nul|(com|lpt)\\d") ? stem + "_save" : stem;
  }

  private static IOException failure(Path path, IOException cause) {
    return new IOException(
        PathNames.shown(path) + " cannot be written: " + IoErrors.of(cause) + ".", cause);
  }
}
