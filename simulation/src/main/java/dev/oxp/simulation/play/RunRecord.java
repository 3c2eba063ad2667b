package dev.oxp.simulation.play;

import dev.oxp.simulation.Session;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.world.Space;
import dev.oxp.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What a player would see in one run, to compare two versions of a pack by. The run makes no trips,
 * since those are planned from how the scripts are written.
 *
 * @param texts the screens and messages, in order
 * @param ships the keys of the ships that appeared, in order
 * @param variables the mission variables, as each game of the run was left
 * @param exceptions what the scripts threw, where that is surely their own doing
 */
public record RunRecord(
    List<String> texts, List<String> ships, List<String> variables, List<RunFinding> exceptions) {
  private static final Set<Journal.Channel> UNSEEN =
      Set.of(Journal.Channel.LOG, Journal.Channel.SOUND);

  public static RunRecord of(Workspace workspace, long seed) throws InterruptedException {
    List<String> texts = new ArrayList<>();
    List<String> ships = new ArrayList<>();
    List<Map<String, String>> games = new ArrayList<>();
    Consumer<Session> attach =
        session -> {
          session
              .journal()
              .watch(
                  line -> {
                    if (!UNSEEN.contains(line.channel())) {
                      texts.add(line.text());
                    }
                  });
          session.watchLoads(
              world -> {
                games.add(world.player.commander.variables);
                world.space.watch(arrivals(ships));
              });
        };
    Session.Setting setting = new Session.Setting(workspace, seed, 0, attach);
    Journal journal =
        Session.play(setting, session -> new Itinerary(session, setting).play(OptionalInt.of(0)));
    return new RunRecord(
        texts,
        ships,
        games.stream()
            .flatMap(game -> game.entrySet().stream())
            .map(variable -> variable.getKey() + " = " + variable.getValue())
            .toList(),
        journal.findings().stream().filter(RunFinding::isError).toList());
  }

  private static Space.Watcher arrivals(List<String> ships) {
    return new Space.Watcher() {
      @Override
      public void entered(Entity entity) {
        if (entity instanceof Ship ship) {
          ships.add(ship.design.key());
        }
      }

      @Override
      public void left(Entity entity) {}
    };
  }
}
