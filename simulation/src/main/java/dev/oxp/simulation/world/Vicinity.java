package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Tells a ship when it comes near a planet, the sun or the main station, as checkForAegis does. */
public final class Vicinity {
  /** What the ship is near. */
  public enum Zone {
    NONE,
    ANY_BODY,
    MAIN_PLANET,
    STATION
  }

  /** How high above a body its surface counts as near, in metres. */
  public static final double SURFACE = 500;

  private final Space space;
  private final BiConsumer<String, Optional<? extends Entity>> tell;
  private final Consumer<String> post;
  private Zone zone = Zone.NONE;
  private Optional<Entity> lock = Optional.empty();

  /** {@code tell} sends an event to the ship's scripts, and {@code post} a message to its AI. */
  public Vicinity(
      Space space, BiConsumer<String, Optional<? extends Entity>> tell, Consumer<String> post) {
    this.space = space;
    this.tell = tell;
    this.post = post;
  }

  public Zone zone() {
    return zone;
  }

  private Zone zoneOf(Ship ship, Optional<Entity> nearest) {
    Predicate<Entity> isNear = body -> ship.distanceTo(body) < 3 * body.radius;
    if (space.isInAegis(ship)) {
      return Zone.STATION;
    } else if (space.planet().filter(isNear).isPresent()) {
      return Zone.MAIN_PLANET;
    }
    return nearest.filter(isNear).isPresent() ? Zone.ANY_BODY : Zone.NONE;
  }

  /** Notes where a ship starts from, and tells it nothing. */
  void startAt(Ship ship, Optional<Entity> nearest) {
    zone = zoneOf(ship, nearest);
    lock = zone == Zone.NONE ? Optional.empty() : zone == Zone.ANY_BODY ? nearest : space.planet();
  }

  /** {@code nearest} is the nearest planet, moon or sun. */
  public void check(Ship ship, Optional<Entity> nearest) {
    Zone next = zoneOf(ship, nearest);
    Zone old = zone;
    Optional<Entity> body = next == Zone.MAIN_PLANET ? space.planet() : nearest;
    if (old == Zone.STATION && next != old) {
      zone = Zone.MAIN_PLANET;
      tell.accept("shipExitedStationAegis", space.mainStation());
      post.accept("AEGIS_LEAVING_DOCKING_RANGE");
    }
    if (next == Zone.NONE) {
      leave();
      return;
    }
    zone = next;
    if (next == Zone.STATION && next != old) {
      tell.accept("shipEnteredStationAegis", space.mainStation());
      post.accept("AEGIS_IN_DOCKING_RANGE");
      if (lock.isEmpty() && space.planet().isPresent()) {
        lock = space.planet();
        tell.accept("shipEnteredPlanetaryVicinity", lock);
      }
    } else if (next != Zone.STATION && !body.equals(lock)) {
      if (lock.isPresent()) {
        tell.accept("shipExitedPlanetaryVicinity", lock);
        post.accept("AWAY_FROM_PLANET");
      }
      lock = body;
      tell.accept("shipEnteredPlanetaryVicinity", body);
      body.ifPresent(near -> announce(near, next == Zone.MAIN_PLANET));
    }
  }

  /** The ship is now in open space, or has jumped. */
  void leave() {
    Zone old = zone;
    Optional<Entity> left = lock;
    zone = Zone.NONE;
    lock = Optional.empty();
    if (left.isPresent()) {
      tell.accept("shipExitedPlanetaryVicinity", left);
      post.accept(left.get().is("Sun") ? "AWAY_FROM_SUN" : "AWAY_FROM_PLANET");
    }
    if (old != Zone.NONE && old != Zone.ANY_BODY) {
      post.accept("AEGIS_NONE");
    }
  }

  /** Tells the AI which kind of body it is near. */
  public void announce(Entity body, boolean isMain) {
    post.accept(body.is("Sun") ? "CLOSE_TO_SUN" : "CLOSE_TO_PLANET");
    if (!body.is("Sun")) {
      post.accept(
          isMain
              ? "AEGIS_CLOSE_TO_MAIN_PLANET"
              : body.data().flag("has_atmosphere") ? "CLOSE_TO_SECONDARY_PLANET" : "CLOSE_TO_MOON");
    }
  }
}
