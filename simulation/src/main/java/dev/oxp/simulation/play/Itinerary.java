package dev.oxp.simulation.play;

import dev.oxp.simulation.Session;
import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.world.PlayerTravel;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.simulation.world.World;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;

/** The game that {@code oxp run} plays: a little of everything, and all that the pack adds. */
final class Itinerary {
  private static final int MOST_ERRANDS = 3;

  /** No errand is begun after so many, since each arrival fills a system with ships. */
  private static final int ENOUGH_JUMPS = 6;

  private final Session session;
  private final Attempts attempts;
  private final PlayerActions player;
  private final TradeActions trader;
  private final Routines routines;
  private final BadLuck badLuck;
  private final StoryExplorer story;
  private final boolean mayForce;
  private int stepsBeforeLastPart = Integer.MAX_VALUE;

  Itinerary(Session session, Session.Setting setting) {
    this.session = session;
    Random random = new Random(setting.seed());
    attempts = new Attempts(session, random);
    player = attempts.player;
    trader = new TradeActions(player);
    routines = new Routines(session, setting.workspace(), attempts, random);
    badLuck = new BadLuck(attempts, routines);
    story = new StoryExplorer(session, attempts, routines, badLuck);
    // Other start-up orders are compared by their errors, and a forced state gives none.
    mayForce = setting.order() == 0;
  }

  private World world() {
    return session.world();
  }

  /** The trips are for the choices that are left, and as many again for the states. */
  void play(OptionalInt askedTrips) {
    SavedGame equipped = getEquipped();
    travel();
    SavedGame travelled = attempts.lastSave();
    attempts.inFlight(() -> player.pass(5));
    badLuck.play();
    int trips = askedTrips.orElseGet(() -> story.usualTrips(kinds(true).size()));
    story.takeOtherChoices(trips);
    story.replay(equipped, trips / 3);
    if (mayForce) {
      story.forceStatesNotReached(equipped, trips);
    }
    meetShipsThatNeedAnOccasion(travelled);
  }

  /** Only gets equipped, and meets the ships that need an occasion. */
  void playLastPart() {
    meetShipsThatNeedAnOccasion(getEquipped());
  }

  /** More than any count of steps, unless the run has come to that part. */
  int stepsBeforeLastPart() {
    return stepsBeforeLastPart;
  }

  private SavedGame getEquipped() {
    attempts.attempt(player::settle);
    routines.tourStation(false);
    routines.receiveAllowance();
    routines.shop();
    attempts.inDock(() -> trader.trade("food", 2));
    attempts.inDock(() -> trader.trade("food", -1));
    attempts.save();
    return attempts.lastSave();
  }

  private void travel() {
    routines.fly();
    routines.fightThosePresent(true);
    kinds(false).forEach(routines::meet);
    routines.tourStation(false);
    attempts.reload();
    runErrands();
    attempts.inFlight(() -> player.jump(PlayerTravel.Jump.STANDARD, routines.neighbour()));
    routines.fly();
    routines.fightThosePresent(false);
    routines.tourStation(true);
    attempts.save();
    attempts.inFlight(() -> player.jump(PlayerTravel.Jump.MISJUMP, routines.neighbour()));
    attempts.inFlight(() -> player.pass(25));
    attempts.inFlight(
        () -> player.jump(PlayerTravel.Jump.STANDARD, world().player.commander.system));
    attempts.inFlight(
        () -> player.jump(PlayerTravel.Jump.GALACTIC, world().player.commander.system));
    routines.tourStation(false);
    attempts.reload();
  }

  private void runErrands() {
    Set<Integer> visited = new HashSet<>(Set.of(world().universe.systems.here()));
    int jumps = 0;
    for (int errand = 0; errand < MOST_ERRANDS && jumps < ENOUGH_JUMPS; errand++) {
      Integer system = routines.nextErrand(visited).orElse(null);
      if (system == null) {
        return;
      }
      visited.add(system);
      jumps += routines.jumpsTo(system);
      routines.visit(system);
      routines.tourStation(false);
      attempts.save();
    }
  }

  /**
   * These come last, since their scripts may move a mission on to a stage that it has not earned.
   */
  private void meetShipsThatNeedAnOccasion(SavedGame from) {
    List<ShipDesigns.Design> kinds = kinds(true);
    if (kinds.isEmpty()) {
      return;
    }
    stepsBeforeLastPart = session.journal().steps().size();
    attempts.load(from);
    world()
        .faults()
        .doubtMissingValues(
            "the simulation added a ship itself, without whatever happens first in the game");
    kinds.forEach(routines::meet);
    badLuck.loseShips(kinds);
    attempts.inDock(() -> player.pass(2));
  }

  private List<ShipDesigns.Design> kinds(boolean needingAnOccasion) {
    return routines.meetings.kinds(needingAnOccasion);
  }
}
