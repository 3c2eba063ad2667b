package dev.oxp.cli.options;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Paths as arguments give them and as reports show them. */
public final class PathNames {
  private PathNames() {}

  public static Path parse(String argument) throws IOException {
    try {
      return Path.of(argument);
    } catch (InvalidPathException e) {
      throw new IOException(argument + ": this is not a valid path.", e);
    }
  }

  /** With forward slashes, on every system. */
  public static String shown(String path) {
    return path.replace(File.separatorChar, '/');
  }

  public static String shown(Path path) {
    return shown(path.toString());
  }
}
