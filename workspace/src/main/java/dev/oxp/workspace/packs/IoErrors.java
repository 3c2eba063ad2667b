package dev.oxp.workspace.packs;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Says why a file could not be read or written; Java's own messages often hold only the path. */
public final class IoErrors {
  private IoErrors() {}

  /** A clause, without the path or a full stop. */
  public static String of(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    if (reason == null) {
      return "the file system refused";
    }
    // The older classes, ZipFile among them, say "path (reason)".
    return (failure instanceof FileNotFoundException
            ? reason.replaceFirst("(?s).* \\((.*)\\)$", "$1")
            : reason)
        .replaceFirst("[.\\s]+$", "");
  }
}
