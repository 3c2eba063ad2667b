package dev.oxp.workspace.packs;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;

/** Replaces files in one step, so that nothing reads half of one and a failure loses nothing. */
public final class AtomicFiles {
  private static final Duration LONGEST_WAIT_AT_EXIT = Duration.ofSeconds(10);

  /** A write that removes its own temporary files. */
  public interface Writing {
    void run() throws IOException;
  }

  private AtomicFiles() {}

  /** A link at the path is replaced, not followed. A read-only file is not replaced. */
  public static void write(Path file, byte[] bytes) throws IOException {
    boolean replaces = Files.isRegularFile(file, NOFOLLOW_LINKS);
    if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
      throw new IOException("it is a folder");
    }
    if (replaces && !Files.isWritable(file)) {
      throw new IOException("it is read-only");
    }
    Path draft = draftOf(file);
    beforeExit(
        () -> {
          try {
            try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
              if (replaces) {
                copyRights(file, draft);
              }
              Channels.newOutputStream(channel).write(bytes);
              // A full network drive may say so only now, and a power cut could empty the file.
              channel.force(false);
            }
            HeldFiles.move(draft, file);
          } finally {
            Files.deleteIfExists(draft);
          }
        });
  }

  /** Leaves a file alone that would stay the same, so that {@code --watch} sees no change. */
  public static void writeIfDifferent(Path file, byte[] bytes) throws IOException {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)
        || Files.size(file) != bytes.length
        || !Arrays.equals(Files.readAllBytes(file), bytes)) {
      write(file, bytes);
    }
  }

  /** Renames a file or a folder in one step. */
  public static void move(Path from, Path to) throws IOException {
    HeldFiles.move(from, to);
  }

  /** An unused name beside a path. It is hidden, so a leftover is not taken for a pack's file. */
  public static Path draftOf(Path path) {
    return path.resolveSibling(".oxp-" + UUID.randomUUID() + ".tmp");
  }

  /** Makes Ctrl+C wait for some writing. Java would stop it, and run no {@code finally}. */
  public static void beforeExit(Writing writing) throws IOException {
    CountDownLatch done = new CountDownLatch(1);
    Thread waiter =
        new Thread(
            () -> {
              boolean unused = Uninterruptibles.awaitUninterruptibly(done, LONGEST_WAIT_AT_EXIT);
            });
    try {
      Runtime.getRuntime().addShutdownHook(waiter);
    } catch (IllegalStateException ending) {
      throw new IOException("the command was stopped", ending);
    }
    try {
      writing.run();
    } finally {
      done.countDown();
      try {
        Runtime.getRuntime().removeShutdownHook(waiter);
      } catch (IllegalStateException ending) {
        // The JVM is already shutting down, and the hook will now finish.
      }
    }
  }

  private static void copyRights(Path file, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away, and a memory stick has no rights to keep.
    }
  }
}
