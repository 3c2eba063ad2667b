package dev.oxp.cli.galaxy;

import dev.oxp.cli.options.Exit;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.systems.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;

/** Ends a command with a message for the user. */
final class GalaxyCommandException extends InvalidInputException {
  private static final long serialVersionUID = 1;

  private final int exitCode;

  GalaxyCommandException(String message) {
    this(message, Exit.FAILED);
  }

  GalaxyCommandException(String message, int exitCode) {
    super(message);
    this.exitCode = exitCode;
  }

  static GalaxyCommandException cannot(String verb, Path file, IOException cause) {
    return new GalaxyCommandException(
        "cannot " + verb + " " + file + ": " + IoErrors.of(cause) + ".");
  }

  int exitCode() {
    return exitCode;
  }
}
