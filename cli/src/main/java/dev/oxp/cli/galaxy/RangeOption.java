package dev.oxp.cli.galaxy;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.route.JumpGraph;
import picocli.CommandLine.Option;

/** The -d option, where it is a ship's range. */
final class RangeOption {
  @Option(
      names = {"-d", "--range"},
      paramLabel = "DIST",
      converter = Tenths.class,
      description = "The longest jump, in light years (default: 7).")
  private int tenths = JumpGraph.STANDARD_RANGE;

  int tenths() {
    return tenths;
  }

  JumpGraph graph(Galaxy galaxy) {
    return new JumpGraph(galaxy.systems(), tenths);
  }
}
