package dev.oxp.simulation.play;

import static java.util.stream.Collectors.joining;

import dev.oxp.simulation.Session;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.world.Screen;
import dev.oxp.simulation.world.Space;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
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
    // A screen may be added to after it opens, so each is read at the end.
    List<Object> seen = new ArrayList<>();
    List<World> worlds = new ArrayList<>();
    List<String> ships = new ArrayList<>();

    Consumer<Session> attach =
        session -> {
          session
              .journal()
              .watch(
                  line -> {
                    if (line.channel() == Journal.Channel.SCREEN) {
                      worlds
                          .get(worlds.size() - 1)
                          .player
                          .screens
                          .latest()
                          .filter(screen -> !seen.contains(screen))
                          .ifPresent(seen::add);
                    } else if (!UNSEEN.contains(line.channel())) {
                      seen.add(line.text());
                    }
                  });
          session.watchLoads(
              world -> {
                worlds.add(world);
                world.beforeEachFrame(freshDice(world, seed));
                world.space.watch(arrivals(ships));
              });
        };
    Session.Setting setting = new Session.Setting(workspace, seed, 0, attach);
    Journal journal =
        Session.play(setting, session -> new Itinerary(session, setting).play(OptionalInt.of(0)));
    return new RunRecord(
        seen.stream()
            .map(
                it -> it instanceof Screen screen ? describe(screen, worlds.get(0)) : it.toString())
            .toList(),
        ships,
        worlds.stream()
            .flatMap(world -> world.player.commander.variables.entrySet().stream())
            .map(variable -> variable.getKey() + " = " + variable.getValue())
            .toList(),
        journal.findings().stream().filter(RunFinding::isError).toList());
  }

  /** So that one draw more, or two in another order, does not change all that follows. */
  private static Runnable freshDice(World world, long seed) {
    SplittableRandom seeds = new SplittableRandom(seed);
    world.host.reseedAlike(seed);
    return () -> world.host.reseedAlike(seeds.nextLong());
  }

  private static String describe(Screen screen, World world) {
    String title =
        screen.title.isEmpty()
            ? world.content.texts.descriptions().text("mission-information", "Mission")
            : screen.title;
    return title
        + ": "
        + screen.text
        + screen.choices.stream().map(choice -> " [" + choice.text() + "]").collect(joining());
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
