package dev.oxp.simulation.play;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.play.StoryState.Figure;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.simulation.world.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Steers {@code oxp run} to the parts of a story that have not run: by the choices that it has not
 * taken, and then by forcing the states that the scripts wait for.
 */
final class StoryExplorer {
  private static final int FEWEST_TRIPS = 2;
  private static final int MOST_TRIPS = 24;

  /** The length that a run tries to keep to, and that of a usual trip, both in steps. */
  private static final int RUN_STEPS = 900;

  private static final int TRIP_STEPS = 15;
  private static final int LONGEST_STORY = 4;

  private final Session session;
  private final Attempts attempts;
  private final Routines routines;
  private final BadLuck badLuck;
  private final List<StoryState> awaited;
  private final List<StoryState> notReached;
  private final Set<Set<Map.Entry<String, String>>> stagesReloaded = new HashSet<>();
  private int trips;

  StoryExplorer(Session session, Attempts attempts, Routines routines, BadLuck badLuck) {
    this.session = session;
    this.attempts = attempts;
    this.routines = routines;
    this.badLuck = badLuck;
    awaited = StoryState.awaitedIn(world().content.workspace);
    notReached = new ArrayList<>(awaited);
    attempts.watch(() -> notReached.removeIf(state -> state.holdsFor(world().player.commander)));
  }

  private World world() {
    return session.world();
  }

  /**
   * For the choices, and again for the states. A pack whose tour is long gets fewer. To meet a ship
   * takes half as many steps as a trip.
   */
  int usualTrips(int shipsToMeet) {
    int room = (RUN_STEPS - session.journal().steps().size()) / TRIP_STEPS - shipsToMeet / 2;
    return Math.max(FEWEST_TRIPS, Math.min(MOST_TRIPS, room));
  }

  /** Goes back to the game that was saved before a screen, chooses otherwise, and plays on. */
  void takeOtherChoices(int mostTrips) {
    ScreenExplorer screens = attempts.screens;
    while (trips < mostTrips && !screens.occasionsLeft().isEmpty()) {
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
        followStory(LONGEST_STORY);
      }
    }
    leftOut(screens.occasionsLeft().size(), "choice", "of mission screens");
  }

  /** Plays the story again from an early game, to reload at the stages that the tour flew past. */
  void replay(SavedGame start, int mostTrips) {
    if (mostTrips > 0 && awaited.stream().anyMatch(state -> !state.variables().isEmpty())) {
      attempts.load(start);
      followStory(mostTrips);
    }
  }

  /** Plays on for as long as that leads somewhere new, and reloads at each new stage. */
  private void followStory(int mostTrips) {
    attempts.reload();
    stagesReloaded.add(stage());
    for (int made = 0; made < mostTrips; made++) {
      int left = notReached.size();
      int stages = stagesReloaded.size();
      attempts.inFlight(() -> attempts.player.pass(5));
      reloadIfStageIsNew();
      trip(awaitedSystem().or(() -> routines.nextErrand(Set.of())).orElseGet(this::nextDoor));
      boolean isLast = notReached.size() == left && stagesReloaded.size() == stages;
      if (!reloadIfStageIsNew() && isLast) {
        return;
      }
    }
  }

  /** The mission variables that have a value which a script waits for. */
  private Set<Map.Entry<String, String>> stage() {
    return awaited.stream()
        .flatMap(state -> state.variables().entrySet().stream())
        .filter(world().player.commander.variables.entrySet()::contains)
        .collect(Collectors.toSet());
  }

  private boolean reloadIfStageIsNew() {
    boolean isNew = stagesReloaded.add(stage());
    if (isNew) {
      attempts.reload();
    }
    return isNew;
  }

  /** A system nearby in which a script waits for the player, as things stand. */
  private Optional<Integer> awaitedSystem() {
    return notReached.stream()
        .filter(state -> state.anywhere().holdsFor(world().player.commander))
        .flatMap(state -> state.figure(Figure.SYSTEM).stream())
        .filter(routines::isNear)
        .findFirst();
  }

  /** Loads a saved game with each state put into it, and plays a trip from there. */
  void forceStatesNotReached(SavedGame base, int mostTrips) {
    // A state that is part of another is reached along with it.
    List<StoryState> all = List.copyOf(notReached);
    notReached.removeIf(
        part -> all.stream().anyMatch(whole -> !whole.equals(part) && whole.includes(part)));
    Set<Object> tried = new HashSet<>();
    for (int forced = 0; forced < mostTrips && !notReached.isEmpty(); forced++) {
      // Where there are too many, those with the most values that are new come first.
      StoryState state =
          Collections.max(
              notReached,
              Comparator.comparingLong(
                  each -> each.settings().filter(setting -> !tried.contains(setting)).count()));
      notReached.remove(state);
      state.settings().forEach(tried::add);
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
    leftOut(notReached.size(), "state", "that the scripts wait for");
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
              Wording.count(count, noun) + " " + ofWhat + " (raise `--trips` to try them)",
              Optional.empty());
    }
  }
}
