package dev.oxp.workspace.packs;

import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.LeftOut.Reason;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which packs the game loads, in what order, and why it leaves the others out.
 *
 * <p>It differs from the game in one thing: unless the packs are {@linkplain #isComplete complete},
 * a required pack that is not among them is taken to be installed, since an author seldom supplies
 * them all.
 */
public final class LoadPlan {
  private final List<Pack> loaded;
  private final Map<Pack, LeftOut> leftOut;
  private final Map<String, Pack> providers;
  private final Optional<Scenario> scenario;
  private final boolean isComplete;

  LoadPlan(
      List<Pack> loaded,
      Map<Pack, LeftOut> leftOut,
      Map<String, Pack> providers,
      Optional<Scenario> scenario,
      boolean isComplete) {
    this.loaded = loaded;
    this.leftOut = leftOut;
    this.providers = providers;
    this.scenario = scenario;
    this.isComplete = isComplete;
  }

  /**
   * Plans a game.
   *
   * @param roots the paths that the user named, each a pack or a folder of packs. Of two packs with
   *     one identifier, that of the earlier root is loaded.
   */
  public static LoadPlan of(
      List<Pack> packs, List<Path> roots, Version game, Optional<Scenario> scenario) {
    return of(packs, roots, game, scenario, false);
  }

  public static LoadPlan of(
      List<Pack> packs,
      List<Path> roots,
      Version game,
      Optional<Scenario> scenario,
      boolean isComplete) {
    return new LoadPlanner(packs, roots, game, isComplete).plan(scenario);
  }

  /** In load order, which in the game is the file system's and here is that of the names. */
  public List<Pack> loaded() {
    return loaded;
  }

  public List<LeftOut> leftOut() {
    return List.copyOf(leftOut.values());
  }

  /** Empty for a standard game. */
  public Optional<Scenario> scenario() {
    return scenario;
  }

  /** Whether these are all the packs that the player has. */
  public boolean isComplete() {
    return isComplete;
  }

  public boolean loads(Pack pack) {
    return !leftOut.containsKey(pack);
  }

  public Optional<LeftOut> refusal(Pack pack) {
    return Optional.ofNullable(leftOut.get(pack));
  }

  public boolean isLeftOut(Pack pack, Reason reason) {
    return refusal(pack).filter(out -> out.reason() == reason).isPresent();
  }

  /** Whether the game still has the pack when it comes to this step. */
  public boolean reaches(Pack pack, Reason step) {
    return refusal(pack).filter(out -> out.reason().compareTo(step) < 0).isEmpty();
  }

  /** The pack that the game takes for an identifier, or else the first that it refuses. */
  public Optional<Pack> provider(String identifier) {
    return Optional.ofNullable(providers.get(identifier));
  }

  /** Whether a pack is for another release of the game than a twin that loads. */
  public boolean isSpareVariant(Pack pack) {
    return isLeftOut(pack, Reason.GAME_VERSION)
        && Manifest.of(pack).identifier().flatMap(this::provider).filter(this::loads).isPresent();
  }

  public Restriction restriction() {
    return scenario.map(Scenario::restriction).orElse(Restriction.NONE);
  }
}
