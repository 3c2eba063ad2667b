package dev.oxp.simulation.play;

import dev.oxp.simulation.Session;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.simulation.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Tries the player's actions for {@code oxp run}. Scripts can move or kill the player at any time,
 * so each attempt first answers any screen, and goes back to the last saved game after a death.
 */
final class Attempts {
  /** A pack that works hard in every frame would otherwise take many minutes. */
  private static final long MOST_INSTRUCTIONS = 1_500_000_000;

  final PlayerActions player;
  final ScreenExplorer screens;
  private final Session session;
  private final List<Runnable> watchers = new ArrayList<>();
  private SavedGame saved;

  Attempts(Session session, Random random) {
    this.session = session;
    player = new PlayerActions(session);
    saved = session.world().loadedFrom();
    screens = new ScreenExplorer(player, random, () -> saved);
  }

  World world() {
    return session.world();
  }

  /** Has something run before and after each attempt. */
  void watch(Runnable watcher) {
    watchers.add(watcher);
  }

  void attempt(Runnable deed) {
    if (session.sandbox().spent() > MOST_INSTRUCTIONS) {
      world()
          .faults()
          .skipped(
              "the rest of the run, since the scripts had done as much work as a run allows",
              Optional.empty());
      return;
    }
    try {
      if (world().ship().isDead()) {
        player.load(saved);
      }
      screens.answerScreens();
      watchers.forEach(Runnable::run);
      deed.run();
      watchers.forEach(Runnable::run);
      screens.answerScreens();
    } catch (PlayerActions.Impossible impossible) {
      session.journal().step("(not possible: " + impossible.getMessage() + ")");
    }
  }

  void inFlight(Runnable deed) {
    attempt(
        () -> {
          if (world().player.travel.isDocked()) {
            player.launch();
          }
        });
    attempt(deed);
  }

  void inDock(Runnable deed) {
    attempt(
        () -> {
          if (world().player.travel.isInFlight()) {
            player.dock(Optional.empty());
          }
        });
    attempt(deed);
  }

  SavedGame lastSave() {
    return saved;
  }

  void save() {
    inDock(() -> saved = player.save());
  }

  void reload() {
    inDock(
        () -> {
          saved = player.save();
          player.load(saved);
        });
  }

  /** Leaves the present game as it is, even with the player dead, for an earlier one. */
  void load(SavedGame game) {
    saved = game;
    if (session.sandbox().spent() <= MOST_INSTRUCTIONS) {
      player.load(game);
    }
  }
}
