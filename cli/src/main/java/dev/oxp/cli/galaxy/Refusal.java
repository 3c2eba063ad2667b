package dev.oxp.cli.galaxy;

import dev.oxp.cli.options.Exit;
import dev.oxp.ide.galaxy.SpecException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Ends a command with a message for the user. */
final class Refusal extends SpecException {
  private static final long serialVersionUID = 1;

  private final int exitCode;

  Refusal(String message) {
    this(message, Exit.FAILED);
  }

  Refusal(String message, int exitCode) {
    super(message);
    this.exitCode = exitCode;
  }

  /** Java's own messages are often no more than the path. */
  static Refusal cannot(String verb, Path file, IOException cause) {
    String reason =
        cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new Refusal("cannot " + verb + " " + file + ": " + reason + ".");
  }

  int exitCode() {
    return exitCode;
  }
}
