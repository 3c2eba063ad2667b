package dev.oxp.simulation.saves;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.LoadPlan;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How a run starts: from a scenario where the packs under test have one, else at Lave.
 *
 * @param workspace the packs that are loaded for it
 * @param unusable the scenarios that were tried first, and would not open
 */
public record NewGame(Workspace workspace, LoadPlan plan, List<Unusable> unusable) {
  /** A scenario, and why the game cannot start it. */
  public record Unusable(Scenario scenario, InvalidSaveException why) {}

  /**
   * Takes the first of the scenarios that load the most of those packs. One that would leave out
   * more of them than a standard game does is taken only if its pack is all that is under test.
   *
   * @param roots as for {@link LoadPlan#of}
   */
  public static NewGame choose(Workspace all, List<Path> roots) {
    LoadPlan standard = all.plan(roots, Optional.empty());
    List<LoadPlan> candidates =
        Scenario.offeredBy(standard.loaded()).stream()
            .map(scenario -> all.plan(roots, Optional.of(scenario)))
            .filter(plan -> isWanted(all, plan, standard))
            .sorted(Comparator.comparingLong(plan -> -played(all, plan)))
            .toList();
    List<Unusable> unusable = new ArrayList<>();
    for (LoadPlan plan : candidates) {
      Scenario scenario = plan.scenario().orElseThrow();
      Workspace loaded = all.loadedBy(plan);
      try {
        SaveFile.read(scenario.save()).open(loaded);
        return new NewGame(loaded, plan, unusable);
      } catch (InvalidSaveException why) {
        unusable.add(new Unusable(scenario, why));
      }
    }
    return new NewGame(all.loadedBy(standard), standard, unusable);
  }

  /** Starts from a player's saved game, with the packs that it allows. */
  public static NewGame from(Path file, Workspace all, List<Path> roots)
      throws InvalidSaveException {
    PackFile save = SaveFile.at(file);
    LoadPlan plan = all.plan(roots, Optional.of(Scenario.of(save)));
    Workspace loaded = all.loadedBy(plan);
    SaveFile.read(save).open(loaded);
    return new NewGame(loaded, plan, List.of());
  }

  private static boolean isWanted(Workspace all, LoadPlan plan, LoadPlan standard) {
    Pack owner = plan.scenario().orElseThrow().pack().orElseThrow();
    boolean isForASubject =
        all.subjects().contains(owner)
            || all.subjects().stream()
                .anyMatch(
                    pack -> Manifest.of(pack).isScenarioOnly() && plan.loaded().contains(pack));
    return all.subjects().equals(List.of(owner))
        || (isForASubject && played(all, plan) >= played(all, standard));
  }

  private static long played(Workspace all, LoadPlan plan) {
    return all.subjects().stream().filter(plan.loaded()::contains).count();
  }
}
