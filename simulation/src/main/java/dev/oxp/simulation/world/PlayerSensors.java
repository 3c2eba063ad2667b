package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.Js;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the player's ship notices: what it is near, where the compass points, and the alert level.
 */
public final class PlayerSensors {
  private static final int DOCKED = 0;
  private static final int GREEN = 1;
  private static final int YELLOW = 2;
  private static final double INTERVAL = 0.25;
  private static final double LOW_ALTITUDE = 4000;
  private static final String MODE = "compassMode";
  private static final String CHOSEN = "compassTarget";
  private static final Set<String> IN_SPACE =
      Set.of(
          "STATUS_IN_FLIGHT",
          "STATUS_LAUNCHING",
          "STATUS_WITCHSPACE_COUNTDOWN",
          "STATUS_AUTOPILOT_ENGAGED");
  private static final Set<String> TOO_LIGHT_TO_LOCK =
      Set.of("CLASS_ROCK", "CLASS_CARGO", "CLASS_BUOY", "CLASS_MINE", "CLASS_NO_DRAW");

  private final World world;
  private @Nullable Vicinity vicinity;
  private Optional<Entity> compassTarget = Optional.empty();
  private boolean isCompassActive;
  private boolean hasJustLaunched;
  private boolean isNearSurface;
  private int alert = DOCKED;
  private double nextCheck;

  PlayerSensors(World world) {
    this.world = world;
  }

  private Vicinity vicinity() {
    if (vicinity == null) {
      vicinity = new Vicinity(world.space, world.events::toPlayer, message -> {});
    }
    return vicinity;
  }

  private boolean isInSpace() {
    return IN_SPACE.contains(world.ship().status);
  }

  private Stream<Entity> bodies() {
    return world.space.all().filter(entity -> entity.is("Planet") || entity.is("Sun"));
  }

  private double altitude(Entity body) {
    return body.distanceTo(world.ship()) - body.radius;
  }

  private Optional<Entity> nearestBody() {
    return bodies().min(Comparator.comparingDouble(this::altitude));
  }

  void update() {
    if (world.time.clock.absolute() < nextCheck) {
      return;
    }
    nextCheck = world.time.clock.absolute() + INTERVAL;
    if (hasJustLaunched) {
      // The HUD is drawn once without its compass, which the game takes for a lost target.
      hasJustLaunched = false;
      world.events.toPlayer("compassTargetChanged", null, compassMode());
    } else {
      lookAround();
    }
    if (isInSpace()) {
      world.fleet.combat.loseDistantTarget();
    }
    checkAlert();
  }

  /** Sends the event if the alert level has changed. */
  void checkAlert() {
    int old = alert;
    alert = alertCondition();
    if (alert != old) {
      world.events.toPlayer("alertConditionChanged", alert, old);
    }
  }

  /** Sends the events for wherever the player has got to. */
  void lookAround() {
    if (!isInSpace()) {
      return;
    }
    Optional<Entity> nearest = nearestBody();
    if (isNearSurface != nearest.filter(body -> altitude(body) < Vicinity.SURFACE).isPresent()) {
      isNearSurface = !isNearSurface;
      world.events.toPlayer(
          isNearSurface ? "shipApproachingPlanetSurface" : "shipLeavingPlanetSurface", nearest);
    }
    vicinity().check(world.ship(), nearest);
    if (isInSpace() && world.space.landmarks().isPresent()) {
      isCompassActive = true;
      Optional<Entity> target = compassTarget();
      if (!target.equals(compassTarget)) {
        compassTarget = target;
        world.events.toPlayer("compassTargetChanged", target, compassMode());
      }
    }
  }

  void afterLaunch() {
    vicinity().startAt(world.ship(), nearestBody());
    hasJustLaunched = world.space.landmarks().isPresent();
    nextCheck = 0;
  }

  void loseCompass() {
    compassTarget = Optional.empty();
    if (isCompassActive) {
      isCompassActive = false;
      world.events.toPlayer("compassTargetChanged", Js.UNDEFINED, compassMode());
    }
  }

  void beforeJump() {
    isNearSurface = false;
    vicinity().leave();
  }

  void afterJump() {
    world.ship().kept.remove(MODE);
    world.ship().kept.remove(CHOSEN);
  }

  private String usualMode() {
    return world.fleet.outfitter.provides(world.ship(), "EQ_ADVANCED_COMPASS")
        ? "COMPASS_MODE_PLANET"
        : "COMPASS_MODE_BASIC";
  }

  public String compassMode() {
    return world
        .ship()
        .kept
        .getOrDefault(MODE, Optional.empty())
        .map(Object::toString)
        .orElseGet(this::usualMode);
  }

  /** The planet, where the compass's mode leads nowhere. */
  public Optional<Entity> compassTarget() {
    Space space = world.space;
    Vicinity.Zone zone = vicinity().zone();
    Optional<? extends Entity> target =
        switch (compassMode()) {
          case "COMPASS_MODE_BASIC" ->
              space
                  .mainStation()
                  .filter(
                      main -> zone == Vicinity.Zone.MAIN_PLANET || space.isInAegis(world.ship()));
          case "COMPASS_MODE_STATION" -> space.mainStation();
          case "COMPASS_MODE_SUN" -> space.sun();
          case "COMPASS_MODE_TARGET" -> world.ship().target;
          case "COMPASS_MODE_BEACONS" ->
              world.ship().kept.getOrDefault(CHOSEN, Optional.empty()).map(Entity.class::cast);
          default -> Optional.empty();
        };
    return target.<Entity>map(found -> found).filter(found -> !found.isDead()).or(space::planet);
  }

  public int alertCondition() {
    if (world.player.travel.isDocked()) {
      return DOCKED;
    }
    return hasHostiles() || isLowOnEnergy() || isTooLow()
        ? PlayerTravel.RED
        : isMassLocked() ? YELLOW : GREEN;
  }

  public boolean hasHostiles() {
    Ship player = world.ship();
    return isInSpace()
        && world.space.near(player).stream()
            .anyMatch(
                ship ->
                    ship.scanClass.equals("CLASS_THARGOID")
                        || world.flight().isAttacking(ship, player));
  }

  public boolean isLowOnEnergy() {
    return isInSpace() && world.ship().energy < Math.min(64, world.ship().maxEnergy * 0.8);
  }

  public boolean isTooLow() {
    return isInSpace() && bodies().anyMatch(body -> altitude(body) < LOW_ALTITUDE);
  }

  public boolean isMassLocked() {
    Ship player = world.ship();
    return isInSpace()
        && !Optional.of(false).equals(player.kept.get("massLockable"))
        && (bodies().anyMatch(this::locks)
            || world.space.near(player).stream()
                .anyMatch(ship -> !TOO_LIGHT_TO_LOCK.contains(ship.scanClass)));
  }

  private boolean locks(Entity body) {
    double reach = body.radius * (body.is("Sun") ? Math.sqrt(2) : 2);
    return body.distanceTo(world.ship()) < Math.max(reach, body.radius + 25_000);
  }
}
