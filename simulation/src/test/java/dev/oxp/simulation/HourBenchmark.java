package dev.oxp.simulation;

import dev.oxp.simulation.play.PlayerActions;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times an hour of flight with a pack, in a warm JVM. docs/measurements.md says how to run it. */
public final class HourBenchmark {
  private static final int RUNS = 11;

  private HourBenchmark() {}

  /** The arguments are the game's folder or "none", and the pack. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Game game = arguments[0].equals("none") ? Game.BUILT_IN : Game.at(Path.of(arguments[0]));
    Workspace workspace = Workspace.open(Path.of(arguments[1]), game, List.of());
    List<Double> seconds = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      Session.play(
          new Session.Setting(workspace, run, 0),
          session -> {
            PlayerActions pilot = new PlayerActions(session);
            pilot.launch();
            pilot.pass(3600);
          });
      seconds.add((System.nanoTime() - start) / 1e9);
    }
    List<Double> warm = seconds.stream().skip(2).sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "A new game, a launch and an hour: %.3f s cold; warm, median %.3f s and at most %.3f s%n",
        seconds.get(0),
        warm.get(warm.size() / 2),
        warm.get(warm.size() - 1));
  }
}
