package dev.oxp.simulation.flight;

import static java.util.stream.Collectors.toSet;

import dev.oxp.simulation.ai.AiStack;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Group;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.EncounterOutcome;
import dev.oxp.simulation.world.Flight;
import dev.oxp.simulation.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ships that think and fly during one encounter, and the order in which a frame moves them. */
public final class FlightSimulation implements Flight {
  public static final int MOST_SHIPS = 300;

  /** Far more than any AI that ends would take in one frame. */
  private static final int MOST_ACTIONS = 200_000;

  private static final int MOST_SCANNED = 32;
  private static final double CLOAK_DRAIN = 12.8;
  private static final double CLOAK_MINIMUM = 128;

  private record Appointment(double time, long order, Runnable deed) {}

  public final World world;
  public final Random random;
  public final Recorder recorder = new Recorder(this);
  public final Damage damage = new Damage(this);
  public final Missiles missiles = new Missiles(this);
  public final Cargo cargo = new Cargo(this);
  public final Escorts escorts = new Escorts(this);
  public final Docking docking = new Docking(this);
  public final Launches launches = new Launches(this);
  public final Departures departures = new Departures(this);
  public final Routes routes;

  final Map<String, AiAction> actions;
  final AiStack.Nesting nesting = new AiStack.Nesting();
  final List<ScriptObject> scripts = new ArrayList<>();

  private final Map<Ship, FlyingShip> crafts = new HashMap<>();
  private final List<FlyingShip> aboard = new ArrayList<>();
  private final Set<Entity> scenery;
  private final List<Entity> setAside;

  private final PriorityQueue<Appointment> diary =
      new PriorityQueue<>(
          Comparator.comparingDouble(Appointment::time).thenComparingLong(Appointment::order));
  private final double start;
  private long appointments;
  private int actionsThisFrame;

  /**
   * Sets the system's traffic aside, but for the main station and the buoys, which do not think.
   */
  public FlightSimulation(World world, long seed, Map<String, AiAction> actions) {
    this.world = world;
    this.actions = actions;
    random = new Random(new SplittableRandom(seed).nextLong());
    start = world.clock.absolute();
    setAside =
        world.space.setAside(
            entity ->
                entity instanceof Ship
                    && !entity.scanClass.equals("CLASS_BUOY")
                    && !world.space.isMainStation(entity));
    scenery = world.space.all().collect(toSet());
    routes = new Routes(this);
    world.space.all().forEach(this::board);
  }

  /** Removes what came during the encounter, and brings the traffic back. */
  public void close() {
    world
        .space
        .all()
        .filter(
            entity ->
                !scenery.contains(entity) && (entity instanceof Ship || entity.is("Wormhole")))
        .forEach(world.space::remove);
    scripts.forEach(ScriptObject::retire);
    crafts.keySet().stream()
        .filter(ship -> !scenery.contains(ship))
        .forEach(ship -> ship.aiScript = Optional.empty());
    world.space.mainStation().ifPresent(main -> main.energy = main.maxEnergy);
    world.space.bringBack(setAside);
  }

  /** Seconds since it began. */
  public double now() {
    return world.clock.absolute() - start;
  }

  public void after(double seconds, Runnable deed) {
    diary.add(new Appointment(now() + seconds, appointments++, deed));
  }

  /** Whether it can be a target. The player takes no part. */
  public static boolean isValid(Entity entity) {
    return !entity.isFreed
        && !entity.is("PlayerShip")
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

  /** Empty unless it is a ship that is still there. */
  public Optional<FlyingShip> craftOf(@Nullable Entity entity) {
    return entity instanceof Ship ship && isValid(ship)
        ? Optional.of(craft(ship))
        : Optional.empty();
  }

  /** Called for each entity that enters space. */
  @Override
  public void board(Entity entity) {
    if (entity instanceof Ship ship
        && !ship.isPlayer()
        && !ship.status.equals("STATUS_COCKPIT_DISPLAY")) {
      FlyingShip craft = craft(ship);
      if (!craft.isAboard) {
        craft.isAboard = true;
        aboard.add(craft);
        recorder.boarded(craft);
      }
      craft.setFate(Fate.FLYING, "");
    }
  }

  void leave(FlyingShip craft, Fate fate, String how) {
    if (craft.isMainStation()) {
      return;
    }
    craft.ship.status = "STATUS_DEAD";
    craft.setFate(fate, how);
    world.space.remove(craft.ship);
  }

  boolean isScenery(FlyingShip craft) {
    return scenery.contains(craft.ship);
  }

  public List<FlyingShip> all() {
    return aboard.stream().filter(FlyingShip::isPresent).toList();
  }

  /** Whether so many have come that the encounter would crawl. */
  public boolean isCrowded() {
    return aboard.size() > MOST_SHIPS;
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
    actionsThisFrame = isHung() ? actionsThisFrame : 0;
    while (!diary.isEmpty() && diary.element().time <= now()) {
      diary.remove().deed.run();
    }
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
    aboard.removeIf(this::hasLeft);
    recorder.update(aboard);
  }

  /** Ends the recording. Timers run after {@link #update}, and may have removed a ship since. */
  public EncounterOutcome outcome(long seed, Map<String, FlyingShip> cast) {
    aboard.removeIf(this::hasLeft);
    recorder.addMoment(aboard);
    return recorder.outcome(seed, cast);
  }

  private boolean hasLeft(FlyingShip craft) {
    if (craft.isPresent()) {
      return false;
    }
    if (craft.fate() == Fate.FLYING) {
      craft.setFate(craft.ship.status.equals("STATUS_IN_HOLD") ? Fate.SCOOPED : Fate.REMOVED, "");
    } else if (craft.fate() == Fate.ABANDONED) {
      recorder.mark(craft);
    }
    craft.isAboard = false;
    return true;
  }

  private void fly(FlyingShip craft) {
    Ship ship = craft.ship;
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
    if (craft.isCloaked) {
      ship.energy = Math.max(0, ship.energy - CLOAK_DRAIN * World.FRAME);
      craft.cloak(ship.energy >= CLOAK_MINIMUM);
    }
    if (ship.energy < ship.maxEnergy) {
      ship.energy = Math.min(ship.maxEnergy, ship.energy + craft.recharge * World.FRAME);
      if (ship.energy >= ship.maxEnergy) {
        craft.tell("shipEnergyBecameFull");
        craft.post("ENERGY_FULL");
      }
    }
  }

  @Override
  public void hit(Ship victim, double amount, Optional<Ship> attacker) {
    damage.take(craft(victim), amount, attacker.map(this::craft).orElse(null));
  }
}
