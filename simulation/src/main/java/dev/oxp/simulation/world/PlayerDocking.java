package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import java.util.Optional;

/** The player's docking clearance and docking computer. No traffic ever makes the player wait. */
public final class PlayerDocking {
  /** How long a clearance lasts, and how long before its end the station warns, in seconds. */
  private static final double WINDOW = 126;

  private static final double WARNING = 30;

  /** A guess at the time for lining up with the port. */
  private static final double APPROACH = 60;

  private static final int FUGITIVE = 50;
  private static final String AUTOPILOT = "STATUS_AUTOPILOT_ENGAGED";

  /** As {@code player.dockingClearanceStatus} ends. */
  public enum Clearance {
    NONE,
    NOT_REQUIRED,
    GRANTED,
    TIMING_OUT
  }

  private final World world;
  private Clearance clearance = Clearance.NONE;
  private Optional<Station> station = Optional.empty();
  private double expiry;

  PlayerDocking(World world) {
    this.world = world;
  }

  public Clearance clearance() {
    return world.player.travel.dockedAt().isPresent() ? Clearance.GRANTED : clearance;
  }

  private boolean isOnAutopilot() {
    return world.ship().status.equals(AUTOPILOT);
  }

  private void set(Clearance given, Station by) {
    clearance = given;
    station = Optional.of(by);
    expiry = world.time.clock.absolute() + WINDOW;
  }

  private void forget() {
    clearance = Clearance.NONE;
    station = Optional.empty();
  }

  void update() {
    if (station.isEmpty()) {
      return;
    }
    double left = expiry - world.time.clock.absolute();
    if (station.get().isDead() || world.player.travel.dockedAt().isPresent()) {
      disengageAutopilot();
      forget();
    } else if (!isOnAutopilot() && left < 0) {
      boolean wasGranted = clearance != Clearance.NOT_REQUIRED;
      forget();
      if (wasGranted) {
        world.events.toPlayer("playerDockingClearanceExpired");
      }
    } else if (!isOnAutopilot() && left < WARNING && clearance == Clearance.GRANTED) {
      clearance = Clearance.TIMING_OUT;
    }
  }

  public void request(Station asked) {
    if (clearance() == Clearance.GRANTED) {
      return;
    }
    world.events.to(asked, "stationReceivedDockingRequest", world.ship());
    String answer = answer(asked);
    world.events.toPlayer("playerRequestedDockingClearance", "DOCKING_CLEARANCE_" + answer);
    if (answer.equals("GRANTED")) {
      world.events.toPlayer("playerDockingClearanceGranted");
    }
  }

  private String answer(Station asked) {
    Ship ship = world.ship();
    if (clearance == Clearance.TIMING_OUT && station.equals(Optional.of(asked))) {
      set(Clearance.GRANTED, asked);
      return "EXTENDED";
    }
    forget();
    if (world.space.isMainStation(asked) && ship.bounty > FUGITIVE) {
      return "DENIED_SHIP_FUGITIVE";
    } else if (ship.liveTarget().orElse(null) instanceof Ship target
        && world.flight().isAttacking(target, ship)) {
      return "DENIED_SHIP_HOSTILE";
    }
    Clearance given = asked.requiresClearance() ? Clearance.GRANTED : Clearance.NOT_REQUIRED;
    // The game keeps that none is needed only while a station is the target.
    if (given == Clearance.GRANTED || ship.target.orElse(null) instanceof Station) {
      set(given, asked);
    }
    world.flight().react(asked, "DOCKING_REQUESTED");
    world.events.to(asked, "stationAcceptedDockingRequest", ship);
    return given.name();
  }

  public void cancel(Station asked) {
    if (!station.equals(Optional.of(asked))) {
      disengageAutopilot();
    } else if (clearance == Clearance.GRANTED && !isOnAutopilot()) {
      world.events.to(asked, "stationReceivedDockingRequest", world.ship());
      forget();
      world.events.toPlayer("playerDockingClearanceCancelled");
    }
  }

  /** The ship does not fly the course: it docks when it would have got there. */
  public boolean engageAutopilot(Station goal) {
    Ship ship = world.ship();
    if (isOnAutopilot() && station.equals(Optional.of(goal))) {
      return true;
    }
    world.player.travel.cancelCountdown();
    if (!world.player.travel.isInFlight() && !isOnAutopilot()) {
      return false;
    }
    ship.target = Optional.empty();
    ship.status = AUTOPILOT;
    set(Clearance.GRANTED, goal);
    double speed = Math.max(1, ship.figure("max_flight_speed"));
    world.player.travel.then(
        APPROACH + ship.distanceTo(goal) / speed, () -> world.player.travel.dock(goal));
    world.events.toPlayer("playerStartedAutoPilot", goal);
    return true;
  }

  public void disengageAutopilot() {
    if (isOnAutopilot()) {
      world.player.travel.carryOn();
      world.ship().target = Optional.empty();
      forget();
      world.events.toPlayer("playerCancelledAutoPilot");
    }
  }
}
