package dev.oxp.workspace.packs;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Replaces files in one step, so that nothing reads half of one and a failure loses nothing. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** A link at the path is replaced, not followed. */
  public static void write(Path file, byte[] bytes) throws IOException {
    Path draft = draftOf(file);
    try {
      Files.write(draft, bytes, CREATE_NEW);
      PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (old != null && Files.isRegularFile(file)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** An unused, hidden name beside a path. */
  public static Path draftOf(Path path) {
    return path.resolveSibling("." + path.getFileName() + "." + UUID.randomUUID());
  }
}
