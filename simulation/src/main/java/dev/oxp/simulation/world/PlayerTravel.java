package dev.oxp.simulation.world;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.Position;
import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.schema.GameData;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The player's launches, dockings and jumps, each with the game's events in the game's order. */
public final class PlayerTravel {
  /** How long the rings of a launch, docking or jump take to pass, in seconds. */
  private static final double RINGS = 2;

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
  private Optional<Position> strandedAt = Optional.empty();
  private Optional<Runnable> next = Optional.empty();
  private double nextTime;
  private Optional<Integer> infoSystem = Optional.empty();
  public final PlayerSensors sensors;

  /** Whether the rings are drawn on leaving witchspace. */
  public boolean hasBreakPattern;

  public final PlayerDocking docking;

  PlayerTravel(World world) {
    this.world = world;
    sensors = new PlayerSensors(world);
    docking = new PlayerDocking(world);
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
    return strandedAt;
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
    nextTime = world.time.clock.absolute() + seconds;
  }

  void update() {
    docking.update();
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

  public List<Ship> attackers() {
    return world.space.near(world.ship()).stream()
        .filter(ship -> world.flight().isAttacking(ship, world.ship()))
        .toList();
  }

  void placeInDock() {
    dockedAt = world.space.mainStation();
    infoSystem = Optional.of(world.player.commander.targetSystem);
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

  public void startCountdown(Jump jump, int destination, double seconds) {
    world.ship().status = COUNTDOWN;
    then(seconds, () -> jump(jump, destination));
    world.events.toPlayer(
        "playerStartedJumpCountdown", jump == Jump.GALACTIC ? "galactic" : "standard", seconds);
  }

  /** Unlike the key, a script starts this one without an event. */
  public void startGalacticCountdownByScript(double seconds) {
    world.ship().status = COUNTDOWN;
    then(seconds, () -> jump(Jump.GALACTIC, world.player.commander.system));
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

  private void jump(Jump jump, int destination) {
    Ship ship = world.ship();
    PlayerState commander = world.player.commander;
    Position from = world.universe.systems.position(world.universe.systems.here());
    boolean galactic = jump == Jump.GALACTIC;
    int tenths = galactic ? 0 : from.tenthsTo(world.universe.systems.position(destination));
    if (tenths > ship.fuel) {
      boolean isTooFar = tenths > JumpGraph.STANDARD_RANGE;
      world.content.texts.notice(isTooFar ? "witch-too-far" : "witch-no-fuel");
      ship.status = IN_FLIGHT;
      world.events.toPlayer("playerJumpFailed", isTooFar ? "too far" : "insufficient fuel");
      return;
    }
    String cause = galactic ? "galactic jump" : "standard jump";
    ship.fuel -= tenths;
    ship.status = "STATUS_ENTERING_WITCHSPACE";
    commander.previousSystem = world.universe.systems.here();
    world.events.toPlayer(
        "shipWillEnterWitchspace",
        cause,
        galactic ? (commander.galaxy + 1) % Galaxy.COUNT : destination);
    leaveSystem();
    if (!galactic && infoSystem() == commander.system) {
      setInfoSystem(destination);
    }
    world.space.clear();
    world.universe.systems.ambientLevel = Optional.empty();
    // With no sun, scripts see interstellar space until the next system is set up.
    strandedAt = Optional.of(from);
    if (galactic) {
      changeGalaxy(from);
    } else if (jump == Jump.MISJUMP
        || ship.kept.getOrDefault("scriptedMisjump", Optional.empty()).equals(Optional.of(true))) {
      strand(from, world.universe.systems.position(destination));
    } else {
      world.time.clock.add(tenths * tenths * 36.0);
      arrive(destination, ship.bounty / 2, "new system");
    }
    world.universe.population.populate();
    leaveWitchspace(cause, galactic);
  }

  private void leaveSystem() {
    Ship ship = world.ship();
    sensors.loseCompass();
    world.player.screens.turnAhead();
    sensors.beforeJump();
    Optional<Entity> target = ship.target;
    ship.target = Optional.empty();
    target.ifPresent(lost -> world.events.toPlayer("shipTargetLost", lost));
    world.space.all(Ship.class).forEach(each -> world.events.to(each, "playerWillEnterWitchspace"));
  }

  private void strand(Position from, Position to) {
    double part =
        world
            .ship()
            .kept
            .getOrDefault("scriptedMisjumpRange", Optional.empty())
            .flatMap(GameData::toNumber)
            .filter(range -> range > 0 && range < 1)
            .orElse(0.5);
    strandedAt =
        Optional.of(
            new Position(
                (int) (from.x() + (to.x() - from.x()) * part),
                (int) (from.y() + (to.y() - from.y()) * part)));
    world.time.clock.add(Math.pow(from.tenthsTo(to), 2) * 36 * (1 - Math.pow(1 - part, 2)));
  }

  private void changeGalaxy(Position from) {
    PlayerState commander = world.player.commander;
    commander.contracts.removeIf(contract -> !contract.kind().equals("passenger"));
    // A passenger's time runs out at once.
    commander.contracts.replaceAll(
        contract ->
            new Contracts.Contract(
                contract.kind(), contract.terms().and("eta", world.time.clock.seconds())));
    commander.markers.clear();
    world.fleet.outfitter.remove(world.ship(), "EQ_GAL_DRIVE");
    commander.galaxy = (commander.galaxy + 1) % Galaxy.COUNT;
    commander.targetSystem =
        Collections.min(
                world.universe.systems.jumps().groups().get(0),
                Comparator.comparingInt(system -> from.tenthsTo(system.position())))
            .id();
    infoSystem = Optional.of(commander.targetSystem);
    arrive(commander.targetSystem, 0, "new galaxy");
  }

  private void arrive(int system, int bounty, String reason) {
    world.player.commander.system = system;
    world.fleet.combat.setBounty(world.ship(), bounty, reason);
    strandedAt = Optional.empty();
    world.space.setUp(true);
  }

  private void leaveWitchspace(String cause, boolean galactic) {
    Ship ship = world.ship();
    ship.position =
        Vec.randomDirection(world.random())
            .times(750 + world.random().nextDouble() * Landmarks.SCANNER_RANGE / 2);
    ship.orientation = Quat.IDENTITY;
    ship.velocity = Vec.Z.times(50);
    ship.status = "STATUS_EXITING_WITCHSPACE";
    hasBreakPattern = true;
    world.player.screens.afterJump();
    then(
        RINGS,
        () -> {
          world.legacy().arrived();
          if (strandedAt.isPresent()) {
            world.content.texts.notice("witch-engine-malfunction");
          } else if (world.space.planet().isPresent()) {
            world.content.texts.flash(" " + world.content.texts.systemName(-1, -1) + ". ");
            sensors.afterJump();
          }
          ship.status = IN_FLIGHT;
          ship.kept.remove("scriptedMisjump");
          ship.kept.remove("scriptedMisjumpRange");
          world.events.toPlayer("shipExitedWitchspace", cause);
        });
    if (galactic) {
      world.events.toPlayer("playerEnteredNewGalaxy", world.player.commander.galaxy);
    }
    world.events.toPlayer("shipWillExitWitchspace", cause);
  }
}
