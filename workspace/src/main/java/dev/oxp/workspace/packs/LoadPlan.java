package dev.oxp.workspace.packs;

import dev.oxp.workspace.game.Version;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Which packs the game loads, in what order, and why it leaves the others out.
 *
 * <p>It differs from the game in one thing: a required pack that is not among those given is taken
 * to be installed, since an author seldom supplies them all.
 *
 * @param loaded in load order, which in the game is the file system's and here is that of the names
 * @param scenario empty for a standard game
 */
public record LoadPlan(List<Pack> loaded, List<LeftOut> leftOut, Optional<Scenario> scenario) {
  /**
   * Plans a game.
   *
   * @param roots the paths that the user named, each a pack or a folder of packs. Of two packs with
   *     one identifier, that of the earlier root is loaded.
   */
  public static LoadPlan of(
      List<Pack> packs, List<Path> roots, Version game, Optional<Scenario> scenario) {
    return new LoadPlanner(packs, roots, game).plan(scenario);
  }

  public Restriction restriction() {
    return scenario.map(Scenario::restriction).orElse(Restriction.NONE);
  }
}
