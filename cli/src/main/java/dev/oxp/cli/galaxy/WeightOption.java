package dev.oxp.cli.galaxy;

import dev.oxp.galaxy.route.Weight;
import picocli.CommandLine.Option;

/** The -w option of the commands that always find a route. */
final class WeightOption {
  @Option(
      names = {"-w", "--weight"},
      paramLabel = "WEIGHT",
      description = Journey.WEIGHTS + " (default: hops).")
  private Weight weight = Weight.HOPS;

  Weight get() {
    return weight;
  }
}
