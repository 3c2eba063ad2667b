package dev.oxp.workspace.release;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.oxp.workspace.packs.AtomicFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Puts a release on disk, whole or not at all. */
public final class ReleaseWriter {
  /** Marks a folder as made by a build, and so as one that the next may replace. */
  private static final String MARK = ".oxp-build";

  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private ReleaseWriter() {}

  /** The same files give the same bytes, whenever and in whatever time zone they were saved. */
  public static void archive(Release release, Path file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> each : release.files().entrySet()) {
        ZipEntry entry = new ZipEntry(each.getKey());
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        zip.write(each.getValue());
      }
    }
    AtomicFiles.write(file, bytes.toByteArray());
  }

  public static void folder(Release release, Path folder) throws IOException {
    boolean replaces = Files.exists(folder, LinkOption.NOFOLLOW_LINKS);
    if (replaces && !Files.isRegularFile(folder.resolve(MARK))) {
      throw new IOException("it exists and no build made it, so it is left alone");
    }
    AtomicFiles.beforeExit(() -> swap(release, folder, replaces));
  }

  private static void swap(Release release, Path folder, boolean replaces) throws IOException {
    Path draft = Files.createDirectory(AtomicFiles.draftOf(folder));
    Path old = AtomicFiles.draftOf(folder);
    try {
      Files.writeString(
          draft.resolve(MARK),
          "The next `oxp build` replaces this folder, and all that is in it.\n");
      for (Map.Entry<String, byte[]> each : release.files().entrySet()) {
        MoreFiles.createParentDirectories(draft.resolve(each.getKey()));
        Files.write(draft.resolve(each.getKey()), each.getValue());
      }
      if (replaces) {
        AtomicFiles.move(folder, old);
      }
      AtomicFiles.move(draft, folder);
    } finally {
      if (Files.exists(old) && !Files.exists(folder)) {
        AtomicFiles.move(old, folder);
      }
      delete(draft);
      try {
        delete(old);
      } catch (IOException held) {
        // The new build is in place, and the game does not load what is left of the old.
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
