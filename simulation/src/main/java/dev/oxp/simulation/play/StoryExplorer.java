package dev.oxp.simulation.play;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.play.StoryState.Figure;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.simulation.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Steers {@code oxp run} to the parts of a story that have not run: by the choices that it has not
 * taken, and then by forcing the states that the scripts wait for.
 */
final class StoryExplorer {
  /** Each is a load, a flight and a docking. They bound the time that a large pack takes. */
  private static final int MOST_TRIPS_FOR_CHOICES = 16;

  private static final int MOST_FORCED_STATES = 24;
  private static final int LONGEST_STORY = 4;

  private final Session session;
  private final Attempts attempts;
  private final Routines routines;
  private final BadLuck badLuck;
  private final List<StoryState> notReached;
  private int trips;

  StoryExplorer(Session session, Attempts attempts, Routines routines, BadLuck badLuck) {
    this.session = session;
    this.attempts = attempts;
    this.routines = routines;
    this.badLuck = badLuck;
    notReached = new ArrayList<>(StoryState.awaitedIn(world().content.workspace));
    attempts.watch(() -> notReached.removeIf(state -> state.holdsFor(world().player.commander)));
  }

  private World world() {
    return session.world();
  }

  /** Goes back to the game that was saved before a screen, chooses otherwise, and plays on. */
  void takeOtherChoices() {
    ScreenExplorer screens = attempts.screens;
    while (trips < MOST_TRIPS_FOR_CHOICES && !screens.occasionsLeft().isEmpty()) {
      ScreenExplorer.Occasion occasion = screens.occasionsLeft().get(0);
      int taken = screens.choicesTaken();
      attempts.load(occasion.saved());
      trip(
          occasion.galaxy() == world().player.commander.galaxy && routines.isNear(occasion.system())
              ? occasion.system()
              : world().player.commander.system);
      if (screens.choicesTaken() == taken) {
        screens.abandon(occasion);
      } else {
        followStory();
      }
    }
    leftOut(screens.occasionsLeft().size(), "choice", "of mission screens");
  }

  /** Plays on for as long as that leads somewhere new, with a reload before each trip. */
  private void followStory() {
    int left = Integer.MAX_VALUE;
    for (int chapter = 0; chapter < LONGEST_STORY && notReached.size() < left; chapter++) {
      left = notReached.size();
      attempts.reload();
      trip(routines.nextErrand(Set.of()).orElseGet(this::nextDoor));
    }
  }

  /** Loads a saved game with each state put into it, and plays a trip from there. */
  void forceStatesNotReached(SavedGame base) {
    // A state that is part of another is reached along with it.
    List<StoryState> all = List.copyOf(notReached);
    notReached.removeIf(
        part -> all.stream().anyMatch(whole -> !whole.equals(part) && whole.includes(part)));
    for (int forced = 0; forced < MOST_FORCED_STATES && !notReached.isEmpty(); forced++) {
      StoryState state = notReached.remove(0);
      session.journal().step(state.asStep());
      session.journal().force(state.asStep());
      attempts.load(put(state, base));
      Optional<Integer> system = state.figure(Figure.SYSTEM);
      if (system.isPresent()) {
        // Out and back, so that both a launch and an arrival happen there.
        attempts.inFlight(() -> attempts.player.pass(5));
        attempts.inFlight(() -> attempts.player.goTo(nextDoor()));
      }
      trip(system.orElseGet(this::nextDoor));
    }
    session.journal().endForcing();
    leftOut(notReached.size(), "state", "that the scripts test for");
  }

  private static SavedGame put(StoryState state, SavedGame base) {
    return base.edited(
        commander -> {
          commander.variables.putAll(state.variables());
          state.figure(Figure.GALAXY).ifPresent(galaxy -> commander.galaxy = galaxy);
          state.figure(Figure.SYSTEM).ifPresent(system -> commander.system = system);
          state.figure(Figure.SCORE).ifPresent(score -> commander.score = score);
          commander.targetSystem = commander.system;
        });
  }

  /** This system, if no other is in range. */
  private int nextDoor() {
    try {
      return routines.neighbour();
    } catch (PlayerActions.Impossible isolated) {
      return world().player.commander.system;
    }
  }

  /** From where the player is to the main station of a system, with all that is new tried. */
  private void trip(int system) {
    trips++;
    attempts.attempt(attempts.player::settle);
    if (world().player.travel.isDocked()) {
      routines.useInterfaces(false);
      if (routines.shop()) {
        badLuck.tryOddTargets();
      }
    }
    attempts.inFlight(() -> attempts.player.pass(5));
    routines.useEquipment();
    routines.transmit();
    routines.visit(system);
    attempts.inDock(() -> attempts.player.pass(2));
    routines.useInterfaces(false);
  }

  private void leftOut(int count, String noun, String ofWhat) {
    if (count > 0) {
      world()
          .faults()
          .skipped(
              Wording.count(count, noun) + " " + ofWhat + ", since a run tries only so many",
              Optional.empty());
    }
  }
}
