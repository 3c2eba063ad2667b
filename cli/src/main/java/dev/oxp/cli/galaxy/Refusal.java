package dev.oxp.cli.galaxy;

import dev.oxp.cli.options.Exit;
import dev.oxp.ide.galaxy.SpecException;
import dev.oxp.workspace.packs.Reasons;
import java.io.IOException;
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

  static Refusal cannot(String verb, Path file, IOException cause) {
    return new Refusal("cannot " + verb + " " + file + ": " + Reasons.of(cause) + ".");
  }

  int exitCode() {
    return exitCode;
  }
}
