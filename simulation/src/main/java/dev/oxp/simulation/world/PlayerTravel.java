package dev.oxp.simulation.world;

import dev.oxp.galaxy.Position;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Vec;
import java.util.List;
import java.util.Optional;

/** The player's launches, dockings and countdowns, with the game's events in the game's order. */
public final class PlayerTravel {
  /** How long the rings of a launch, docking or jump take to pass, in seconds. */
  static final double RINGS = 2;

  private static final String IN_FLIGHT = "STATUS_IN_FLIGHT";
  private static final String COUNTDOWN = "STATUS_WITCHSPACE_COUNTDOWN";
  public static final int RED = 3;

  /** Where a countdown leads. */
  public enum Jump {
    STANDARD,
    MISJUMP,
    GALACTIC
  }

  private final World world;
  private Optional<Station> dockedAt = Optional.empty();
  private final WitchspaceJump witchspace;
  private Optional<Runnable> next = Optional.empty();
  private double nextTime;
  private boolean needsGalacticDrive;
  private Optional<Integer> infoSystem = Optional.empty();
  public final PlayerSensors sensors;

  /** Whether the rings are drawn on leaving witchspace. */
  public boolean hasBreakPattern;

  public final PlayerDocking docking;

  PlayerTravel(World world) {
    this.world = world;
    sensors = new PlayerSensors(world);
    docking = new PlayerDocking(world);
    witchspace = new WitchspaceJump(world);
  }

  /** Set from the moment that docking begins. */
  public Optional<Station> dockedAt() {
    return dockedAt;
  }

  public boolean isDocked() {
    return world.ship().status.equals("STATUS_DOCKED");
  }

  /** Docked or docking, which to a script are the same. */
  public boolean isInDock() {
    return isDocked() || world.ship().status.equals("STATUS_DOCKING");
  }

  public boolean isInFlight() {
    return world.ship().status.equals(IN_FLIGHT);
  }

  /** Where the player is on the chart, if that is between the stars. */
  public Optional<Position> strandedAt() {
    return witchspace.strandedAt();
  }

  /** Whether a launch, docking or jump is under way. */
  public boolean isBusy() {
    return next.isPresent();
  }

  /** Drops what was under way, and flies on. */
  void carryOn() {
    next = Optional.empty();
    world.ship().status = IN_FLIGHT;
  }

  void then(double seconds, Runnable step) {
    next = Optional.of(step);
    needsGalacticDrive = false;
    nextTime = world.time.clock.absolute() + seconds;
  }

  void update() {
    docking.update();
    if (needsGalacticDrive
        && world.ship().status.equals(COUNTDOWN)
        && !world.ship().equipment.contains(WitchspaceJump.GALACTIC_DRIVE)) {
      witchspace.fail("malfunction");
    }
    if (next.isPresent() && world.time.clock.absolute() >= nextTime && !world.ship().isDead()) {
      Runnable step = next.get();
      next = Optional.empty();
      step.run();
    }
    sensors.update();
  }

  public int alertCondition() {
    return sensors.alertCondition();
  }

  /** The system that the data screen describes. */
  public int infoSystem() {
    return infoSystem.orElse(world.player.commander.targetSystem);
  }

  public void setInfoSystem(int id) {
    int old = infoSystem();
    if (id != old) {
      infoSystem = Optional.of(id);
      world.events.toPlayer("infoSystemWillChange", id, old);
      world.events.toPlayer("infoSystemChanged", id, old);
    }
  }

  /** Turns the data screen to the target system, with no event. */
  void resetInfoSystem() {
    infoSystem = Optional.of(world.player.commander.targetSystem);
  }

  public List<Ship> attackers() {
    return world.space.near(world.ship()).stream()
        .filter(ship -> world.flight().isAttacking(ship, world.ship()))
        .toList();
  }

  void placeInDock() {
    dockedAt = world.space.mainStation();
    resetInfoSystem();
    world.ship().status = "STATUS_DOCKED";
    dockedAt.ifPresent(station -> world.ship().position = station.position);
  }

  public void launch() {
    if (dockedAt.isEmpty() || world.ship().status.equals("STATUS_LAUNCHING")) {
      return;
    }
    Station station = dockedAt.get();
    Ship ship = world.ship();
    if (ship.status.equals("STATUS_DOCKING")) {
      ship.status = "STATUS_DOCKED";
    }
    world.player.screens.beforeLaunch();
    inspectCargo(station, "export");
    world.player.screens.leaveForLaunch();
    ship.hold.pack();
    EquipmentEffects.chargeShields(ship);
    world.time.clock.add(600);
    ship.status = "STATUS_LAUNCHING";
    ship.orientation = station.orientation;
    ship.position = station.position.plus(station.orientation.forward().times(station.radius));
    ship.velocity = ship.orientation.forward().times(ship.data().number("max_flight_speed") / 2);
    then(
        RINGS,
        () -> {
          world.legacy().runWorldScripts();
          ship.status = IN_FLIGHT;
          world.events.toPlayer("shipLaunchedFromStation", station);
        });
    world.events.toPlayer("shipWillLaunchFromStation", station);
    world.events.to(station, "stationLaunchedShip", ship);
    world.player.screens.lookAhead();
    dockedAt = Optional.empty();
    sensors.afterLaunch();
  }

  /** A station that watches its market tells scripts of an offence, even of one of 0. */
  private void inspectCargo(Station station, String direction) {
    Ship ship = world.ship();
    if (world.space.isMainStation(station) || station.data().flag("market_monitored")) {
      int offence =
          world.universe.markets.at(station).entrySet().stream()
              .mapToInt(
                  good ->
                      good.getValue().integer("legality_" + direction, 0)
                          * ship.hold.quantity(good.getKey()))
              .sum();
      world.fleet.combat.setBounty(ship, ship.bounty | offence, "illegal " + direction + "s");
    }
  }

  public void dock(Station station) {
    Ship ship = world.ship();
    // A player who was put beside the station has come through its aegis.
    sensors.lookAround();
    if (dockedAt.isPresent() || ship.isDead()) {
      return;
    }
    ship.status = "STATUS_DOCKING";
    dockedAt = Optional.of(station);
    then(RINGS, () -> docked(station));
    world.events.toPlayer("shipWillDockWithStation", station);
    ship.target = Optional.empty();
    if (dockedAt.isPresent()) {
      world.player.screens.lookAhead();
      world.events.to(station, "otherShipDocked", ship);
    }
  }

  private void docked(Station station) {
    Ship ship = world.ship();
    ship.status = "STATUS_DOCKED";
    world.player.screens.lookAtScreen();
    ship.position = station.position;
    ship.velocity = Vec.ZERO;
    ship.energy = ship.maxEnergy;
    EquipmentEffects.chargeShields(ship);
    world.universe.markets.at(station);
    world.fleet.people.unload();
    ship.hold.pods.forEach(pod -> pod.ship().ifPresent(world.space::remove));
    ship.hold.unpack();
    inspectCargo(station, "import");
    if (dockedAt.filter(world.space::isMainStation).isPresent()) {
      world.player.contracts.settle();
    }
    if (world.player.screens.current().isEmpty()) {
      world.legacy().runWorldScripts();
    }
    world.events.toPlayer("shipDockedWithStation", station);
    if (isDocked()) {
      world.player.screens.afterDocking();
    }
  }

  /** The next system on the way to the player's target. */
  public int nextSystem() {
    int target = world.player.commander.targetSystem;
    return world
        .universe
        .systems
        .chartedRoute(world.universe.systems.here(), target, Weight.HOPS)
        .filter(route -> route.jumps() > 0)
        .map(route -> route.systems().get(1).id())
        .orElse(target);
  }

  /** Starts a jump from where the ship is, so that a mass nearby can block it. */
  public void startCountdown(Jump jump, int destination, double seconds) {
    countDown(jump, seconds, () -> witchspace.jumpUnlessBlocked(jump, destination));
  }

  /** The same for a player who is taken to have flown clear of everything first. */
  public void startCountdownInClearSpace(Jump jump, int destination, double seconds) {
    countDown(jump, seconds, () -> witchspace.jump(jump, destination));
  }

  private void countDown(Jump jump, double seconds, Runnable end) {
    world.ship().status = COUNTDOWN;
    then(seconds, end);
    world.events.toPlayer(
        "playerStartedJumpCountdown", jump == Jump.GALACTIC ? "galactic" : "standard", seconds);
  }

  /** Unlike the key, a script starts this one without an event. */
  public void startGalacticCountdownByScript(double seconds) {
    world.ship().status = COUNTDOWN;
    then(seconds, () -> witchspace.jumpUnlessBlocked(Jump.GALACTIC, world.player.commander.system));
    needsGalacticDrive = true;
    world.content.texts.notice("witch-galactic-in-f-seconds");
  }

  public boolean cancelCountdown() {
    if (!world.ship().status.equals(COUNTDOWN)) {
      return false;
    }
    carryOn();
    world.events.toPlayer("playerCancelledJumpCountdown");
    return true;
  }
}
