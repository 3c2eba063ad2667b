package dev.oxp.simulation.play;

import static dev.oxp.simulation.play.PlayerActions.require;
import static dev.oxp.simulation.play.PlayerActions.required;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.world.World;
import java.util.Optional;

/** What the player does to a target in flight. Each is a step, as in {@link PlayerActions}. */
public final class TargetActions {
  private final PlayerActions player;

  public TargetActions(PlayerActions player) {
    this.player = player;
  }

  private World world() {
    return player.world();
  }

  /** A ship or a wormhole, which are all that the game lets a player target. */
  public void target(Entity ship) {
    player.requireFlight();
    require(FlightSimulation.isValid(ship) && !ship.is("PlayerShip"), "That ship is not there");
    require(
        ship instanceof Ship || ship.is("Wormhole"), "Only a ship or a wormhole can be targeted");
    if (ship.is("Wormhole")) {
      player.fit("EQ_WORMHOLE_SCANNER");
    }
    if (!world().ship().target.equals(Optional.of(ship))) {
      player.approach(ship);
      world().fleet.combat.target(world().ship(), Optional.of(ship));
    }
  }

  /** The same as a step of its own. */
  void lockOn(Entity entity) {
    player.step("target " + (entity instanceof Ship ship ? ship.key : "a wormhole"));
    target(entity);
  }

  void dropTarget() {
    player.requireFlight();
    if (world().ship().target.isPresent()) {
      player.step("drop the target");
      player.flight().craft(world().ship()).loseTarget();
    }
  }

  /** A hit that takes a tenth of the ship's energy. */
  public void attack(Ship ship) {
    player.step("shoot at " + ship.key);
    target(ship);
    shoot(ship, ship.energy / 10);
  }

  private void shoot(Ship ship, double damage) {
    FlyingShip shooter = player.flight().craft(world().ship());
    player.flight().damage.take(player.flight().craft(ship), damage, shooter, shooter);
  }

  /** The ship turns hostile, and lands a hit that does no damage. */
  public void suffer(Ship attacker) {
    player.requireFlight();
    player.step("be attacked by " + attacker.key);
    if (attacker.distanceTo(world().ship()) > world().ship().scannerRange()) {
      player.approach(attacker);
    }
    FlyingShip hunter = player.flight().craft(attacker);
    hunter.attack(world().ship());
    player.flight().damage.hitPlayer(player.flight().craft(world().ship()), 0, hunter, hunter);
  }

  public void destroy(Ship ship) {
    require(!world().space.isMainStation(ship), "The main station cannot be shot down");
    player.step("destroy " + ship.key);
    target(ship);
    shoot(ship, Math.max(1, ship.energy));
  }

  /** A ship that is not cargo is made to eject first, and its capsule is scooped. */
  public void scoop(Ship ship) {
    player.step("scoop " + ship.key);
    target(ship);
    Ship item =
        ship.scanClass.equals("CLASS_CARGO")
            ? ship
            : required(
                player.flight().departures.evacuate(player.flight().craft(ship)),
                "That ship is not cargo, and has nobody aboard");
    world().frame();
    require(
        !item.isDead() && world().fleet.salvage.scoop(world().ship(), item),
        "It is gone, or the hold is full");
  }
}
