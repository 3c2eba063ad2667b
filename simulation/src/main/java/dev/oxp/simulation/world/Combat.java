package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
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
    ship.target.filter(unused -> ship.isPlayer()).ifPresent(world.content.texts::lockedOn);
  }
}
