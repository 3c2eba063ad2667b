package dev.oxp.cli.galaxy;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.RuleSet;
import dev.oxp.galaxy.Seed;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** Where every galaxy command gets its galaxies, and the options that shape them. */
final class GalaxySource {
  @Option(
      names = "--classic",
      description = "Use the 1984 game's descriptions and markets, not Oolite's.")
  private boolean classic;

  /** Called once for each run. */
  Function<Seed, Galaxy> open() {
    RuleSet rules = classic ? RuleSet.CLASSIC : RuleSet.OOLITE;
    return seed -> Galaxy.of(seed, rules);
  }
}
