package dev.oxp.cli.options;

import dev.oxp.workspace.Workspace;
import picocli.CommandLine.Option;

/** The --complete option, of the commands that judge a folder of packs. */
public final class CompleteOption {
  @Option(
      names = "--complete",
      description =
          "No other pack is installed, so one that needs an absent pack does not load (default: in"
              + " a folder named AddOns).")
  private boolean isComplete;

  public Workspace applyTo(Workspace workspace) {
    return isComplete ? workspace.complete() : workspace;
  }
}
