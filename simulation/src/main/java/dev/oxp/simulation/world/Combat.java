package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.ScriptObject;
import java.util.Optional;

/** Damage, death and bounties, as in the game's takeEnergyDamage. Nothing here aims or fires. */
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
  }

  /** Makes one ship hostile to another. */
  public void provoke(Ship ship, Ship victim) {
    ship.stance = Ship.Stance.ATTACKING;
    target(ship, Optional.of(victim));
  }

  public void hit(Ship victim, double amount, Optional<Ship> attacker) {
    if (victim.isDead()) {
      return;
    }
    if (world.flight.isPresent() && !victim.isPlayer() && !victim.isPart) {
      world.flight.get().hit(victim, amount, attacker);
      return;
    }
    victim.energy -= amount;
    if (attacker.isPresent() && victim.energy > 0) {
      world.events.to(victim, "shipBeingAttacked", attacker);
      world.events.to(attacker.get(), "shipAttackedOther", victim);
    }
    world.events.to(victim, "shipTakingDamage", amount, attacker, "energy damage");
    if (victim.energy <= 0) {
      kill(victim, attacker, "energy damage");
    } else if (victim.energy < victim.maxEnergy / 4) {
      world.events.to(victim, "shipEnergyIsLow");
    }
  }

  public void destroy(Ship victim, Optional<Ship> attacker) {
    hit(victim, Math.max(1, victim.energy), attacker);
  }

  /** As {@code ship.remove} does. */
  public void remove(Ship ship, boolean quietly) {
    world.events.to(ship, "shipRemoved", quietly);
    if (quietly) {
      ship.script.ifPresent(ScriptObject::retire);
      ship.script = Optional.empty();
    }
    kill(ship, Optional.empty(), "removed");
  }

  private void kill(Ship victim, Optional<Ship> killer, String cause) {
    if (victim.isDead()) {
      return;
    }
    killer.ifPresent(
        ship -> {
          if (ship.isPlayer()) {
            collectBounty(victim);
          }
          if (ship.target.equals(Optional.of(victim))) {
            world.events.to(ship, "shipTargetDestroyed", victim);
          }
        });
    victim.status = "STATUS_DEAD";
    world.events.to(victim, "shipDied", killer, cause);
    killer.ifPresent(ship -> world.events.to(ship, "shipKilledOther", victim, cause));
    if (!victim.isPlayer()) {
      world.space.remove(victim);
    }
  }

  private void collectBounty(Ship victim) {
    boolean isDebris = victim.scanClass.matches("CLASS_(CARGO|BUOY|ROCK)");
    world.commander.credits += victim.bounty * (isDebris ? 1L : 10L);
    if (!isDebris && victim.data().flag("counts_as_kill")) {
      world.commander.score++;
    }
    if (victim.scanClass.equals("CLASS_POLICE")) {
      setBounty(world.ship(), world.ship().bounty | 64, "attacked police");
    }
  }
}
