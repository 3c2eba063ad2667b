package dev.oxp.cli.galaxy;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.RuleSet;
import dev.oxp.galaxy.Seed;
import dev.oxp.workspace.packs.NamedPacks;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.systems.Galaxies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** Where every galaxy command gets its galaxies, and the options that shape them. */
final class GalaxySource {
  @Option(
      names = "--classic",
      description = "Use the 1984 game's descriptions and markets, not Oolite's.")
  private boolean classic;

  @Option(
      names = "--with",
      paramLabel = "PATH",
      description = "Lay a pack's planetinfo.plist over the systems. May be repeated.")
  private List<Path> with = new ArrayList<>();

  /** Called once for each run. */
  Function<Seed, Galaxy> open() throws IOException {
    RuleSet rules = classic ? RuleSet.CLASSIC : RuleSet.OOLITE;
    if (with.isEmpty()) {
      return seed -> Galaxy.of(seed, rules);
    }
    List<Pack> packs = NamedPacks.readable(with);
    for (Pack pack : packs) {
      if (pack.plists("planetinfo.plist")
          .anyMatch(file -> file.plist().isRejected() || file.failure().isPresent())) {
        throw new IOException(
            "The game cannot read the planetinfo.plist of "
                + pack.location()
                + ". `oxp check` says why.");
      }
    }
    Galaxies changes = new Galaxies(packs);
    return seed -> changes.layOver(Galaxy.of(seed, rules));
  }
}
