package dev.oxp.cli.galaxy;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.workspace.systems.SystemLookup;
import picocli.CommandLine.Option;

/** The -g option. */
final class GalaxyOption {
  @Option(
      names = {"-g", "--galaxy"},
      paramLabel = "GALAXY",
      description = "Counted from 1, where pack files count from 0 (default: 1).")
  private String spec = "1";

  Galaxy in(SystemLookup lookup) {
    return lookup.galaxy(spec);
  }
}
