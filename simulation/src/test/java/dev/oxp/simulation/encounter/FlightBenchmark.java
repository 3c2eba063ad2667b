package dev.oxp.simulation.encounter;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.gson.Gson;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.cast.AuthorFunction;
import dev.oxp.simulation.cast.StrictObject;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.journal.EncounterOutcome;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.schema.GameData;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times twenty ships for ten minutes, by the processor time of their one thread.
 * docs/measurements.md says how to run it.
 */
public final class FlightBenchmark {
  private static final int RUNS = 15;
  private static final int WARM_UP = 5;
  private static final Map<String, String> CASTS =
      ImmutableMap.of(
          "ready casts",
              """
              "trader": {"like": "trader", "count": 8}, "pirates": {"like": "pirates", "count": 7}, "police": {"like": "police", "count": 5}\
              """,
          "the game's plist AIs",
              """
              "trader": {"ship": "[cobra3-trader]", "role": "trader", "ai": "route1traderAI.plist", "count": 8},
              "pirates": {"ship": "[sidewinder]", "role": "pirate", "bounty": 40, "ai": "pirateAI.plist", "count": 7},
              "police": {"ship": "[viper]", "ai": "route1patrolAI.plist", "count": 5}\
              """,
          "the game's JavaScript AIs",
              """
              "trader": {"ship": "[cobra3-trader]", "role": "trader", "count": 8},
              "pirates": {"ship": "[sidewinder]", "role": "pirate", "bounty": 40, "count": 7}, "police": {"ship": "[viper]", "count": 5}\
              """);

  /** The fighting is real, but a ship has energy enough to last. */
  static final AuthorFunction STRENGTHEN =
      args -> {
        Ship ship = (Ship) args[0];
        ship.maxEnergy = 1e6;
        ship.energy = ship.maxEnergy;
        return 0;
      };

  private FlightBenchmark() {}

  /** The arguments are the game's folder or "none", and any pack. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    boolean hasGame = !arguments[0].equals("none");
    Workspace workspace =
        Workspace.open(
            Path.of(arguments[1]),
            hasGame ? Game.at(Path.of(arguments[0])) : Game.BUILT_IN,
            List.of());
    Session.play(
        new Session.Setting(workspace, 1, 0),
        session ->
            CASTS.entrySet().stream()
                .limit(hasGame ? CASTS.size() : 1)
                .forEach(cast -> time(session.world(), cast.getKey(), cast.getValue())));
  }

  private static void time(World world, String title, String ships) {
    Map<String, Object> cast =
        Maps.transformValues(
            GameData.of(new Gson().fromJson("{" + ships + "}", Object.class)).values(),
            entry -> GameData.of(entry).and("setUp", STRENGTHEN).values());
    Encounter encounter =
        new Encounter(
            world, new StrictObject("", GameData.with("seconds", 600).and("ships", cast)));
    List<Double> speeds = new ArrayList<>();
    long left = 0;
    long hits = 0;
    for (int run = 0; run < RUNS; run++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      EncounterOutcome outcome = encounter.run(run);
      speeds.add(
          outcome.seconds()
              / ((ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9));
      left +=
          outcome.ships().values().stream().filter(ship -> ship.fate().equals("flying")).count();
      hits += outcome.ships().values().stream().mapToInt(EncounterOutcome.Ending::hits).sum();
    }
    List<Double> warm = speeds.stream().skip(WARM_UP).sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "%s: %.0f times real time cold; warm, median %.0f and at least %.0f. On average %.1f ships"
            + " left and %d hits%n",
        title,
        speeds.get(0),
        warm.get(warm.size() / 2),
        warm.get(0),
        left / (double) RUNS,
        hits / RUNS);
  }
}
