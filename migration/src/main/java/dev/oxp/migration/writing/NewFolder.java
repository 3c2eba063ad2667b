package dev.oxp.migration.writing;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Writes a whole pack into a folder that is not there yet, as for a migrated OXZ. */
public final class NewFolder {
  private NewFolder() {}

  /** The folder appears whole or not at all. */
  public static void write(Pack pack, Path folder) throws IOException {
    AtomicFiles.beforeExit(
        () -> {
          MoreFiles.createParentDirectories(folder);
          Path draft = Files.createDirectory(AtomicFiles.draftOf(folder));
          try {
            for (PackFile file : pack.files()) {
              copy(file, draft);
            }
            Files.move(draft, folder);
          } finally {
            if (Files.exists(draft)) {
              MoreFiles.deleteRecursively(draft, RecursiveDeleteOption.ALLOW_INSECURE);
            }
          }
        });
  }

  private static void copy(PackFile file, Path folder) throws IOException {
    try {
      Path target = folder.resolve(file.path()).normalize();
      if (!target.startsWith(folder) || Files.exists(target)) {
        throw new IOException("it has no place of its own in a folder");
      }
      MoreFiles.createParentDirectories(target);
      AtomicFiles.write(target, file.bytes());
    } catch (InvalidPathException e) {
      throw new IOException(file.path() + ": this system allows no such name", e);
    } catch (IOException e) {
      throw new IOException(file.path() + ": " + IoErrors.of(e), e);
    }
  }
}
