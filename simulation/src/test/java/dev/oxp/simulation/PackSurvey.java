package dev.oxp.simulation;

import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.play.Playthrough;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Plays many packs, each on its own, and prints every exception and the share of API calls that are
 * not modelled. docs/measurements.md says how to run it.
 */
public final class PackSurvey {
  private PackSurvey() {}

  /** The arguments are the game's folder or "none", a seed, and the packs. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Game game = arguments[0].equals("none") ? Game.BUILT_IN : Game.at(Path.of(arguments[0]));
    long calls = 0;
    long notModelled = 0;
    for (String pack : List.of(arguments).subList(2, arguments.length)) {
      long start = System.nanoTime();
      Playthrough run =
          Playthrough.of(
              Workspace.open(Path.of(pack), game, List.of()), Long.parseLong(arguments[1]), 0);
      calls += run.journal().calls();
      notModelled += run.journal().callsNotModelled();
      System.out.printf(
          Locale.ROOT,
          "%s: %d of %d calls not modelled, %.1f s%n",
          Path.of(pack).getFileName(),
          run.journal().callsNotModelled(),
          run.journal().calls(),
          (System.nanoTime() - start) / 1e9);
      run.findings().stream()
          .filter(finding -> finding.kind() != RunFinding.Kind.NOT_MODELLED)
          .forEach(
              finding ->
                  System.out.println(
                      "  "
                          + finding.severity().label()
                          + " "
                          + finding
                              .place()
                              .map(place -> place.file().name() + ":" + place.line())
                              .orElse("")
                          + " "
                          + finding.message()));
    }
    System.out.printf(
        Locale.ROOT,
        "In all: %d of %d calls not modelled, %.2f%%%n",
        notModelled,
        calls,
        100.0 * notModelled / calls);
  }
}
