package dev.oxp.workspace.packs;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;

/**
 * On Windows, a program that has a file open can keep others from it. A virus scanner or an editor
 * that saves lets go in a moment, so these try again before they give up.
 */
final class HeldFiles {
  private static final boolean ON_WINDOWS = File.separatorChar == '\\';
  private static final int TRIES = 5;
  private static final Duration PAUSE = Duration.ofMillis(50);

  private HeldFiles() {}

  static InputStream open(Path file) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        return Files.newInputStream(file);
      } catch (FileSystemException e) {
        // Java has no class for this failure, and its message is in the user's language.
        if (!ON_WINDOWS || e.getClass() != FileSystemException.class || tries == TRIES) {
          throw e;
        }
        Uninterruptibles.sleepUninterruptibly(PAUSE);
      }
    }
  }

  /** Renames in one step, over any file that is there. */
  static void move(Path from, Path to) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (FileSystemException e) {
        boolean isDenied = e instanceof AccessDeniedException;
        if (!ON_WINDOWS || !(isDenied || e.getClass() == FileSystemException.class)) {
          throw e;
        } else if (tries == TRIES) {
          // Windows says "denied" of an open file, and of a folder with one in it.
          throw isDenied && Files.isWritable(from) && (!Files.exists(to) || Files.isWritable(to))
              ? new IOException("another program has it open", e)
              : e;
        }
        Uninterruptibles.sleepUninterruptibly(PAUSE);
      }
    }
  }
}
