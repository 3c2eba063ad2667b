package dev.oxp.workspace.packs;

import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.PlistKind;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/** Reads the files of saved games, within the {@link Limits}. */
public final class SavedGameFiles {
  public static final String EXTENSION = ".oolite-save";

  private record Reading(Optional<Plist> plist, String failure) {}

  private SavedGameFiles() {}

  /** A file that is in no pack. */
  public static PackFile at(Path path) throws IOException {
    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
    if (!file.isRegularFile()) {
      throw new IOException(file.isDirectory() ? "it is a folder" : "it is not a plain file");
    }
    return new PackFile(
        path.getFileName().toString(),
        file.lastModifiedTime(),
        file.size(),
        most -> {
          try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(most);
          }
        });
  }

  /** Its model, parsed once. */
  public static Plist parse(PackFile file) throws IOException {
    Reading reading = file.derived(Reading.class, SavedGameFiles::read);
    return reading.plist.orElseThrow(() -> new IOException(reading.failure));
  }

  public static Plist parse(byte[] bytes) throws IOException {
    Limits.checkSavedGame(bytes);
    return PlistReader.read(bytes, PlistKind.PLAIN);
  }

  private static Reading read(PackFile file) {
    try {
      Limits.checkSize(file.size());
      return new Reading(Optional.of(parse(file.bytes())), "");
    } catch (IOException unreadable) {
      return new Reading(Optional.empty(), IoErrors.of(unreadable));
    }
  }
}
