package dev.oxp.simulation;

import dev.oxp.simulation.host.FaultAttribution;
import dev.oxp.simulation.host.Sandbox;
import dev.oxp.simulation.host.ScriptHost;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.systems.SystemKey;
import java.util.List;
import java.util.function.Consumer;

/** A new game in which no script is ever loaded, for what follows from the plists alone. */
public final class ScriptlessWorld {
  private ScriptlessWorld() {}

  /** Runs an action on a new world. False if it ran out of memory or stack. */
  public static boolean show(
      Workspace workspace, SystemKey where, long seed, Consumer<World> viewer)
      throws InterruptedException {
    Journal journal = new Journal();
    Sandbox sandbox = new Sandbox(workspace, journal);
    FaultAttribution faults = new FaultAttribution(sandbox, journal, List.of());
    return sandbox.run(
        () -> {
          World world =
              new World(
                  workspace,
                  clock -> new ScriptHost(sandbox, journal, faults, seed, clock::absolute),
                  SavedGame.fresh());
          world.startWithoutScripts(where.galaxy(), where.system());
          viewer.accept(world);
        });
  }
}
