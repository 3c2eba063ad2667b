package dev.oxp.simulation.world;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.CoordinateScheme;
import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.RunawayError;
import dev.oxp.simulation.host.ScriptObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What is in the present system. */
public final class Space {
  /** The game's limit. */
  private static final int MOST_ENTITIES = 2048;

  /** If so many ships have each been added for the arrival of the last, there is no end to it. */
  private static final int FLOOD_GENERATIONS = 4;

  /** Hears of each entity that enters or leaves space. */
  public interface Watcher {
    void entered(Entity entity);

    void left(Entity entity);
  }

  private final World world;
  private final List<Watcher> watchers = new ArrayList<>();
  private final List<Entity> entities = new ArrayList<>();
  private final List<Entity> removed = new ArrayList<>();
  public final Map<String, Entity> waypoints = new LinkedHashMap<>();
  private int nextGeneration;
  private Optional<Entity> planet = Optional.empty();
  private Optional<Entity> sun = Optional.empty();
  private Optional<Station> station = Optional.empty();

  Space(World world) {
    this.world = world;
  }

  public void watch(Watcher watcher) {
    watchers.add(watcher);
  }

  public Optional<Entity> planet() {
    return planet;
  }

  public Optional<Entity> sun() {
    return sun;
  }

  public Optional<Station> mainStation() {
    return station;
  }

  public boolean isMainStation(Entity entity) {
    return entity.equals(station.orElse(null));
  }

  /** Makes the main station an ordinary one, which can be destroyed. */
  public void demoteMainStation() {
    station = Optional.empty();
  }

  /** Whether it is near enough to the main station to be under its protection. */
  public boolean isInAegis(Entity entity) {
    return station.isPresent() && station.get().distanceTo(entity) < 2 * Landmarks.SCANNER_RANGE;
  }

  /** The player first. A model on a mission screen is not among them. */
  public Stream<Entity> all() {
    return Stream.concat(Stream.of(world.ship()), List.copyOf(entities).stream())
        .filter(entity -> !entity.status.equals("STATUS_COCKPIT_DISPLAY"));
  }

  public <T extends Entity> Stream<T> all(Class<T> type) {
    return all().filter(type::isInstance).map(type::cast);
  }

  /** The other ships on a ship's scanner. */
  public List<Ship> near(Ship ship) {
    double range = ship.scannerRange();
    return all(Ship.class)
        .filter(other -> !other.equals(ship) && other.distanceTo(ship) <= range)
        .toList();
  }

  public Optional<Landmarks> landmarks() {
    return planet.flatMap(
        body ->
            sun.map(
                star ->
                    new Landmarks(
                        body.position,
                        body.radius,
                        star.position,
                        star.radius,
                        station.map(Entity::position).orElse(body.position),
                        station.map(main -> main.radius).orElse(0.0))));
  }

  /** Where there is no planet or sun, every scheme is absolute. */
  public Optional<CoordinateScheme> frame(String scheme) {
    return scheme.length() != 3
        ? Optional.empty()
        : landmarks()
            .map(marks -> CoordinateScheme.of(scheme, marks))
            .orElse(Optional.of(CoordinateScheme.ABSOLUTE));
  }

  /** A position as plists write it: {@code pwm 0 0 1000}, or three bare numbers. */
  public Vec locate(String text) {
    String[] words = text.strip().split("\\s+", 2);
    return Vec.of(Numerals.reals(words[words.length - 1], 3).numbers())
        .flatMap(local -> frame(words[0]).map(frame -> frame.toAbsolute(local)))
        .orElse(Vec.ZERO);
  }

  public Vec region(String code) {
    return landmarks()
        .map(marks -> marks.in(code, world.random()))
        .orElseGet(() -> Vec.randomWithin(world.random(), Landmarks.SCANNER_RANGE));
  }

  public boolean add(Entity entity) {
    if (entities.size() >= MOST_ENTITIES) {
      if (nextGeneration >= FLOOD_GENERATIONS) {
        throw new RunawayError(
            "Each ship that this adds makes `shipSpawned` add more, until the system is full.");
      }
      world.faults().guessed("a system that is full, since no ship leaves it");
      return false;
    }
    entity.spawnTime = world.time.clock.absolute();
    entity.generation = nextGeneration;
    removed.remove(entity);
    watchers.forEach(watcher -> watcher.entered(entity));
    entities.add(entity);
    if (entity instanceof Station added) {
      setTurning(added);
      findMainStation();
    }
    return true;
  }

  private void setTurning(Station added) {
    if (added.rotates()) {
      double roll =
          added
              .data()
              .number(
                  "station_roll",
                  world
                      .universe
                      .systems
                      .present()
                      .number("station_roll", added.data().number("station_roll")));
      added.kept.put("roll", Optional.of(roll * Math.PI / 2));
    }
  }

  /** When the main station is gone, any other that does not move takes its place. */
  private void findMainStation() {
    if (station.isEmpty() && sun.isPresent()) {
      station =
          all(Station.class).filter(other -> other.figure("max_flight_speed") == 0).findFirst();
    }
  }

  /** Takes some out of space unharmed, until they are brought back. */
  public List<Entity> setAside(Predicate<Entity> kind) {
    List<Entity> aside = entities.stream().filter(kind).toList();
    entities.removeIf(kind);
    watchers.forEach(watcher -> aside.forEach(watcher::left));
    return aside;
  }

  public void bringBack(List<Entity> aside) {
    for (Entity entity : aside) {
      if (!entity.isDead()) {
        entities.add(entity);
        watchers.forEach(watcher -> watcher.entered(entity));
      }
    }
  }

  /** Takes one out of space but keeps it, as a scoop does. */
  void withdraw(Entity entity) {
    entities.remove(entity);
    watchers.forEach(watcher -> watcher.left(entity));
    if (entity.isPart) {
      entity.owner.ifPresent(owner -> owner.parts.remove(entity));
    }
  }

  /** Scripts can still read it until the next frame. */
  public void remove(Entity entity) {
    withdraw(entity);
    removed.add(entity);
    station = station.filter(main -> !main.equals(entity));
    planet = planet.filter(main -> !main.equals(entity));
    if (entity instanceof Station) {
      findMainStation();
    }
  }

  void clear() {
    for (Entity entity : List.copyOf(entities)) {
      if (entity.is("VisualEffect")) {
        world.events.to(entity, "effectRemoved");
      }
      remove(entity);
    }
    waypoints.clear();
    sun = Optional.empty();
  }

  /** Marks what has just been added as the system's own planet and sun. */
  void setBodies(Entity mainPlanet, Entity star) {
    planet = Optional.of(mainPlanet);
    sun = Optional.of(star);
  }

  void setMainStation(Station main) {
    station = Optional.of(main);
  }

  /** Adds a planet or moon from an entry of planetinfo, which must say where. */
  public Optional<Entity> addBody(String key, boolean hasAir) {
    return new SystemBuilder(world).addBody(key, hasAir);
  }

  void update(double delta) {
    while (!removed.isEmpty()) {
      free(removed.remove(0));
    }
    move(world.ship(), delta);
    boolean anyNew = false;
    for (Entity entity : entities) {
      move(entity, delta);
      anyNew |= !entity.hasSpawned;
    }
    if (anyNew) {
      List.copyOf(entities).forEach(this::announce);
    }
  }

  private static void move(Entity entity, double delta) {
    if (!entity.velocity.isZero()) {
      entity.position = entity.position.plus(entity.velocity.times(delta));
      entity.distanceTravelled += entity.velocity.length() * delta;
    }
  }

  private void announce(Entity entity) {
    if (entity.hasSpawned || removed.contains(entity)) {
      return;
    }
    entity.hasSpawned = true;
    if (entity.is("VisualEffect")) {
      world.events.to(entity, "effectSpawned");
      List.copyOf(entity.parts).forEach(this::announce);
    } else if (entity instanceof Ship && !entity.status.equals("STATUS_COCKPIT_DISPLAY")) {
      nextGeneration = entity.generation + 1;
      world.events.to(entity, "shipSpawned");
      if (!entity.isDead()) {
        world.events.toPlayer("shipSpawned", entity);
      }
      nextGeneration = 0;
    }
  }

  private void free(Entity entity) {
    if (!entity.isFreed) {
      entity.isFreed = true;
      if (entity instanceof Ship) {
        world.events.to(entity, "entityDestroyed");
      }
      entity.script.ifPresent(ScriptObject::retire);
      if (entity instanceof Ship ship) {
        ship.aiScript.ifPresent(ScriptObject::retire);
      }
      List.copyOf(entity.parts).forEach(this::free);
    }
  }
}
