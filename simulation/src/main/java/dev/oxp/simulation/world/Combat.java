package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Landmarks;
import java.util.Map;
import java.util.Optional;

/** Bounties and targets, with their events. Damage is dealt by the {@link Flight}. */
public final class Combat {
  private final World world;

  Combat(World world) {
    this.world = world;
  }

  public void setBounty(Ship ship, int bounty, String reason) {
    int change = bounty - ship.bounty;
    ship.bounty = bounty;
    world.events.to(ship, "shipBountyChanged", change, reason);
  }

  public void target(Ship ship, Optional<Entity> target) {
    ship.target = target.filter(other -> !other.equals(ship));
    ship.target.ifPresent(acquired -> world.events.to(ship, "shipTargetAcquired", acquired));
    if (ship.isPlayer() && ship.target.orElse(null) instanceof Ship locked) {
      world.content.texts.notice(
          hasMissileReady() ? "missile-locked-onto-target" : "ident-locked-onto-target",
          Map.of("target", locked.shownName()));
    }
  }

  /** Only the player loses a target for being off the scanner. */
  void loseDistantTarget() {
    Ship ship = world.ship();
    Entity target = ship.liveTarget().orElse(null);
    if (target == null || target.distanceTo(ship) <= Landmarks.SCANNER_RANGE) {
      return;
    }
    world.content.texts.notice("target-lost");
    ship.target = Optional.empty();
    world.events.toPlayer("shipTargetLost", target instanceof Ship ? target : null);
    if (target instanceof Ship && ship.target.isEmpty() && hasMissileReady()) {
      // The missile loses its lock in turn, and by then there is no target to name.
      world.events.toPlayer("shipTargetLost", Optional.empty());
    }
  }

  private boolean hasMissileReady() {
    return world.ship().missiles.stream().limit(1).anyMatch(key -> key.endsWith("MISSILE"));
  }
}
