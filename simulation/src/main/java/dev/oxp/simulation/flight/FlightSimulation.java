package dev.oxp.simulation.flight;

import dev.oxp.simulation.ai.AiStack;
import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Group;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.trace.Frame;
import dev.oxp.simulation.world.Flight;
import dev.oxp.simulation.world.Space;
import dev.oxp.simulation.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The AIs, controls and damage of a world's ships. All that is there at all times, but ships think
 * and steer only while they are flown: around the player, or in an encounter's {@link Staging}.
 */
public final class FlightSimulation implements Flight, Space.Watcher {
  public static final int MOST_SHIPS = 300;

  /** Far more than any AI that ends would take in one frame. */
  private static final int MOST_ACTIONS = 200_000;

  private static final int MOST_SCANNED = 32;

  public final World world;
  public final Damage damage = new Damage(this);
  public final Blasts blasts = new Blasts(this);
  public final Missiles missiles = new Missiles(this);
  public final Cargo cargo = new Cargo(this);
  public final Escorts escorts = new Escorts(this);
  public final Docking docking = new Docking(this);
  public final Launches launches = new Launches(this);
  public final Departures departures = new Departures(this);
  public final Routes routes = new Routes(this);
  public final PlayerLosses losses;

  // An encounter has its own of these two.
  public Random random;
  public Recorder recorder;

  final Map<String, AiAction> actions;
  final AiStack.Nesting nesting = new AiStack.Nesting();
  final Schedule schedule = new Schedule();
  @Nullable Staging staging;

  private final PlayerPilot pilot = new PlayerPilot(this);
  private final Map<Ship, FlyingShip> crafts = new HashMap<>();
  private final List<FlyingShip> aboard = new ArrayList<>();
  private final List<FlyingShip> newcomers = new ArrayList<>();
  private ShipDesigns.@Nullable Design playerDesign;
  private boolean isFlying;
  private double nextSweep;
  private int actionsThisFrame;

  private FlightSimulation(World world, Map<String, AiAction> actions) {
    this.world = world;
    this.actions = actions;
    random = world.random();
    recorder = new Recorder(this, false);
    losses = new PlayerLosses(this);
  }

  /** Gives a world its flight simulation, before anything is in its space. */
  public static void attachTo(World world, Map<String, AiAction> actions) {
    FlightSimulation flight = new FlightSimulation(world, actions);
    world.attach(flight);
    world.space.watch(flight);
  }

  public static FlightSimulation of(World world) {
    FlightSimulation flight = (FlightSimulation) world.flight();
    flight.findPlayer();
    return flight;
  }

  /** The player's ship is never added to space, and gets new controls with a new design. */
  private void findPlayer() {
    Ship player = world.ship();
    if (staging == null && !player.design.equals(playerDesign)) {
      playerDesign = player.design;
      left(player);
      crafts.remove(player);
      entered(player);
    }
  }

  /** Whether ships are thinking and steering. */
  public boolean isFlying() {
    return isFlying;
  }

  void setFlying(boolean flying) {
    isFlying = flying;
    actionsThisFrame = 0;
  }

  /** Runs frames in which every ship flies around the player, for as long as a condition holds. */
  public void flyWhile(PlayerPilot.Conduct conduct, BooleanSupplier goesOn) {
    pilot.conduct = conduct;
    setFlying(true);
    try {
      while (!isHung() && !losses.isGameOver() && goesOn.getAsBoolean()) {
        world.frame();
      }
    } finally {
      setFlying(false);
    }
  }

  /** In real seconds. */
  public double now() {
    return world.time.clock.absolute();
  }

  public void after(double seconds, Runnable deed) {
    schedule.at(now() + seconds, deed);
  }

  /** Whether it can be a target. */
  public static boolean isValid(Entity entity) {
    return !entity.isStale()
        && switch (entity.status) {
          case "STATUS_DEAD", "STATUS_DOCKED", "STATUS_IN_HOLD", "STATUS_ENTERING_WITCHSPACE" ->
              false;
          default -> true;
        };
  }

  public FlyingShip craft(Ship ship) {
    FlyingShip known = crafts.get(ship);
    return known != null
        ? known
        : crafts.computeIfAbsent(ship, unused -> new FlyingShip(this, ship));
  }

  @Override
  public void designChanged(Ship ship) {
    craft(ship).helm.readDesign();
  }

  /** Empty unless it is a ship that is still there. */
  public Optional<FlyingShip> craftOf(@Nullable Entity entity) {
    return entity instanceof Ship ship && isValid(ship)
        ? Optional.of(craft(ship))
        : Optional.empty();
  }

  @Override
  public void entered(Entity entity) {
    routes.entered(entity);
    departures.entered(entity);
    if (entity instanceof Ship ship && !ship.status.equals("STATUS_COCKPIT_DISPLAY")) {
      FlyingShip craft = craft(ship);
      craft.isInSpace = true;
      if (!craft.isListed) {
        craft.isListed = true;
        aboard.add(craft);
        recorder.boarded(craft);
        if (staging == null && !ship.hasSpawned) {
          newcomers.add(craft);
        }
      }
      craft.setFate(Fate.FLYING, "");
    }
  }

  @Override
  public void left(Entity entity) {
    routes.left(entity);
    departures.left(entity);
    FlyingShip craft = entity instanceof Ship ship ? crafts.get(ship) : null;
    if (craft != null) {
      craft.isInSpace = false;
    }
  }

  void leave(FlyingShip craft, Fate fate, String how) {
    if (craft.isMainStation() || craft.ship.isPlayer()) {
      return;
    }
    if (fate != Fate.JUMPED) {
      craft.ship.status = "STATUS_DEAD";
    }
    craft.setFate(fate, how);
    world.space.remove(craft.ship);
  }

  boolean isScenery(FlyingShip craft) {
    return staging != null && staging.isScenery(craft);
  }

  public boolean isStaged() {
    return staging != null;
  }

  public List<FlyingShip> all() {
    return aboard.stream().filter(FlyingShip::isPresent).toList();
  }

  /** Whether so many have come that the encounter would crawl. */
  public boolean isCrowded() {
    return staging != null && aboard.size() > MOST_SHIPS;
  }

  List<FlyingShip> members(Group group) {
    List<FlyingShip> members = new ArrayList<>();
    for (Ship ship : group.ships()) {
      if (isValid(ship)) {
        members.add(craft(ship));
      }
    }
    return members;
  }

  public Stream<FlyingShip> stations() {
    return aboard.stream().filter(craft -> craft.ship instanceof Station && craft.isPresent());
  }

  public Optional<FlyingShip> nearestStation(FlyingShip craft, Predicate<FlyingShip> kind) {
    return stations()
        .filter(station -> !station.equals(craft) && kind.test(station))
        .min(Comparator.comparingDouble(station -> craft.distanceTo(station.ship)));
  }

  public List<FlyingShip> within(FlyingShip centre, double range, boolean withItself) {
    List<FlyingShip> near = new ArrayList<>();
    for (FlyingShip other : aboard) {
      Vec way = other.position().minus(centre.position());
      if (way.dot(way) < range * range
          && (withItself || !other.equals(centre))
          && other.isPresent()) {
        near.add(other);
      }
    }
    return near;
  }

  /** What is on a ship's scanner. */
  public List<FlyingShip> scan(FlyingShip craft) {
    List<FlyingShip> near = within(craft, craft.scannerRange, false);
    near.removeIf(other -> other.isCloaked);
    return near.size() > MOST_SCANNED ? near.subList(0, MOST_SCANNED) : near;
  }

  /** Counts an AI action, and returns whether the frame's limit has just been passed. */
  boolean countAction() {
    return ++actionsThisFrame == MOST_ACTIONS;
  }

  /** Whether an AI has passed the limit on actions. No handler runs after that. */
  public boolean isHung() {
    return actionsThisFrame >= MOST_ACTIONS;
  }

  /** One frame, before space moves everything by its velocity. */
  @Override
  public void update() {
    findPlayer();
    actionsThisFrame = isFlying && isHung() ? actionsThisFrame : 0;
    schedule.runDue(now());
    if (isFlying) {
      flyAll();
    } else {
      for (FlyingShip craft : newcomers) {
        if (craft.isPresent()) {
          craft.controller.scripts.noteIdle();
        }
      }
      launches.update();
      if (now() >= nextSweep) {
        sweep();
      }
    }
    newcomers.clear();
  }

  private void flyAll() {
    // What is added meanwhile waits for the next frame.
    for (int i = 0, count = aboard.size(); i < count; i++) {
      FlyingShip craft = aboard.get(i);
      if (craft.isPresent() && !isScenery(craft)) {
        fly(craft);
      }
    }
    docking.update();
    launches.update();
    departures.update();
    sweep();
    recorder.update(aboard);
  }

  /**
   * Takes the ships that have left off the list, and once a second forgets those that are freed.
   */
  void sweep() {
    aboard.removeIf(this::hasLeft);
    if (now() >= nextSweep) {
      nextSweep = now() + 1;
      crafts.values().removeIf(this::forget);
    }
  }

  private boolean forget(FlyingShip craft) {
    if (craft.ship.isFreed) {
      craft.controller.scripts.retire();
      docking.forget(craft);
      launches.forget(craft);
    }
    return craft.ship.isFreed;
  }

  private boolean hasLeft(FlyingShip craft) {
    // The player stays listed while docked, since a launch adds nothing to space.
    if (craft.isPresent() || (craft.isInSpace && craft.ship.isPlayer())) {
      return false;
    }
    if (craft.fate() == Fate.FLYING) {
      craft.setFate(craft.ship.status.equals("STATUS_IN_HOLD") ? Fate.SCOOPED : Fate.REMOVED, "");
    } else if (craft.fate() == Fate.ABANDONED) {
      recorder.mark(craft);
    }
    craft.isInSpace = false;
    craft.isListed = false;
    return true;
  }

  private void fly(FlyingShip craft) {
    Ship ship = craft.ship;
    if (ship.isPlayer()) {
      pilot.fly(craft);
      return;
    }
    craft.controller.start();
    if (!ship.hasSpawned) {
      // Its script hears shipSpawned, later in this frame, before its AI thinks.
      return;
    }
    if (craft.isPolice()) {
      ship.bounty = 0;
      if (craft.targetCraft().filter(FlyingShip::isPolice).isPresent()) {
        craft.loseTarget();
      }
    }
    craft.aegis.update();
    if (craft.isPresent() && !ship.status.equals("STATUS_LAUNCHING")) {
      Steering.steer(craft);
      craft.guns.workTurrets();
    }
    craft.helm.drive();
    if (craft.isPresent()) {
      recharge(craft);
      craft.controller.think();
    }
  }

  private static void recharge(FlyingShip craft) {
    Ship ship = craft.ship;
    craft.feedCloak();
    if (ship.energy < ship.maxEnergy) {
      ship.energy = Math.min(ship.maxEnergy, ship.energy + craft.rechargeRate() * World.FRAME);
      if (ship.energy >= ship.maxEnergy) {
        craft.tell("shipEnergyBecameFull");
        craft.post("ENERGY_FULL");
      }
    }
  }

  @Override
  public void explode(Ship ship) {
    damage.doAway(craft(ship), true);
  }

  @Override
  public void remove(Ship ship, boolean quietly) {
    world.events.to(ship, "shipRemoved", quietly ? 1 : 0);
    if (quietly) {
      ship.script.ifPresent(ScriptObject::retire);
      ship.script = Optional.empty();
    }
    damage.doAway(craft(ship), false);
  }

  @Override
  public boolean perform(Ship ship, String method, String argument) {
    return craft(ship).controller.obey(method, argument);
  }

  @Override
  public void react(Ship ship, String message) {
    craft(ship).react(message);
  }

  @Override
  public List<Frame> suspendedAis(Ship ship) {
    return Optional.ofNullable(crafts.get(ship))
        .map(craft -> craft.controller.suspendedFrames())
        .orElse(List.of());
  }

  @Override
  public boolean isAttacking(Ship ship, Ship victim) {
    return craft(ship).isAttacking(victim);
  }
}
