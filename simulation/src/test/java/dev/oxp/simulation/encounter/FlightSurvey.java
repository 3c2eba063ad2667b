package dev.oxp.simulation.encounter;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.cast.StrictObject;
import dev.oxp.simulation.journal.EncounterOutcome;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Flies every AI of the game and of a pack for ten minutes. docs/measurements.md says how to run
 * it.
 */
public final class FlightSurvey {
  private static final String SETTING =
      """
      {"seconds": 600, "at": "%s", "ships": {
        "ship": {"ship": "[%s]", "ai": "%s", "target": "pirates"},
        "trader": {"like": "trader"},
        "pirates": {"like": "pirates", "relations": {"ship": "%s"}},
        "police": {"like": "police", "position": [0, 0, 30000]},
        "pods": {"ship": "cargopod", "count": 3}, "rock": {"ship": "asteroid"}}}
      """;

  /** The figures of one folder of AIs. */
  record Tally(int ais, long calls, long notModelled, List<RunFinding> findings) {}

  private FlightSurvey() {}

  /** Flies each AI near the station, and then under attack in the lane with extra energy. */
  static Tally fly(Workspace workspace, Pack pack, Predicate<PackFile> kind, Consumer<String> lines)
      throws InterruptedException {
    List<PackFile> ais = pack.files().stream().filter(kind).toList();
    List<EncounterOutcome> outcomes = new ArrayList<>();
    Journal journal =
        Session.play(
            new Session.Setting(workspace, 1, 0),
            session -> {
              for (PackFile ai : ais) {
                for (List<String> scene :
                    List.of(List.of("station", "neutral"), List.of("lane", "enemy"))) {
                  String setting =
                      SETTING.formatted(
                          scene.get(0),
                          AiTrials.designFor(session.world(), ai).key(),
                          ai.name(),
                          scene.get(1));
                  GameData data = GameData.of(new Gson().fromJson(setting, Object.class));
                  GameData ships = data.data("ships");
                  if (scene.get(0).equals("lane")) {
                    ships =
                        ships.and(
                            "ship",
                            ships.data("ship").and("setUp", FlightBenchmark.STRENGTHEN).values());
                  }
                  EncounterOutcome outcome =
                      new Encounter(
                              session.world(),
                              new StrictObject("", data.and("ships", ships.values())))
                          .run(1);
                  outcomes.add(outcome);
                  lines.accept(
                      ai.name()
                          + " at the "
                          + scene.get(0)
                          + ": "
                          + OutcomeReports.line(requireNonNull(outcome.ships().get("ship"))));
                }
              }
            });
    return new Tally(
        ais.size(),
        outcomes.stream().mapToLong(EncounterOutcome::calls).sum(),
        outcomes.stream().mapToLong(EncounterOutcome::callsNotModelled).sum(),
        journal.findings());
  }

  /** The arguments are the game's folder, and a pack; or "plist" or "js" for the game's own AIs. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Game game = Game.at(Path.of(arguments[0]));
    boolean isGames = arguments[1].matches("plist|js");
    Workspace workspace =
        Workspace.open(
            Path.of(isGames ? "examples/courier-run.oxp" : arguments[1]), game, List.of());
    Tally tally =
        fly(
            workspace,
            isGames ? workspace.layers().get(0) : workspace.subjects().get(0),
            file -> arguments[1].equals("js") ? file.path().matches("AIs/.*\\.js") : file.isAi(),
            System.out::println);
    tally.findings.forEach(
        finding ->
            System.out.println(
                finding.kind().rule()
                    + ": "
                    + finding.message()
                    + finding
                        .place()
                        .map(place -> " " + place.file().name() + ":" + place.line())
                        .orElse("")));
    System.out.printf(
        Locale.ROOT,
        "%d AIs: %d method calls, %d not modelled%n",
        tally.ais,
        tally.calls,
        tally.notModelled);
  }
}
