package dev.oxp.simulation.play;

import static dev.oxp.simulation.play.PlayerActions.require;
import static dev.oxp.simulation.play.PlayerActions.required;

import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.world.Outfitter;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What befalls an unlucky player, or the ships nearby. Each is a step, as in {@link PlayerActions}.
 */
public final class Misfortunes {
  /** More than a ship's energy and any shields, so that one blow is enough. */
  private static final double MARGIN = 10_000;

  /** Far enough from any ship to open a wormhole. */
  private static final double CLEAR_SPACE = 100_000;

  private final PlayerActions player;

  public Misfortunes(PlayerActions player) {
    this.player = player;
  }

  private World world() {
    return player.world();
  }

  private FlyingShip victim(Ship ship) {
    require(!world().space.isMainStation(ship), "Nothing harms the main station");
    if (ship.isPlayer()) {
      player.requireFlight();
    }
    return required(player.flight().craftOf(ship), "That ship is not there");
  }

  /**
   * A ship, which may be the player's, flies into the planet or else the sun. As in the game, that
   * body is the {@code whom} of its {@code shipDied}: an entity, but no ship.
   */
  public void crash(Ship ship) {
    FlyingShip victim = victim(ship);
    Entity body =
        required(world().space.planet().or(world().space::sun), "There is nothing to fly into");
    player.step(ship.isPlayer() ? "crash" : "see " + ship.key + " crash");
    player.flight().damage.crash(victim, body);
  }

  /** A ship runs into another, and only that one survives. */
  public void collide(Ship ship, Ship obstacle) {
    FlyingShip victim = victim(ship);
    FlyingShip other = required(player.flight().craftOf(obstacle), "That ship is not there");
    player.step("see " + ship.key + " collide with " + obstacle.key);
    player.flight().damage.scrape(victim, ship.energy + MARGIN, obstacle);
    victim.tell("shipCollided", obstacle);
    other.tell("shipCollided", ship);
  }

  /** Ships go without a fight, as when a script removes them. */
  public void seeRemoved(List<Ship> ships) {
    player.step(
        "see " + (ships.size() == 1 ? ships.get(0).key : ships.size() + " ships") + " removed");
    ships.stream()
        .filter(FlightSimulation::isValid)
        .forEach(ship -> player.flight().remove(ship, false));
  }

  /** An item of the player's is damaged, as by a hit. */
  public void loseUseOf(Outfitter.Item item) {
    player.requireFlight();
    player.step("have " + item.key + " damaged");
    world().fleet.outfitter.setWorking(world().ship(), item, false);
  }

  /** A ship, which may be the player's, burns up. Its {@code shipDied} has null for a killer. */
  public void overheat(Ship ship) {
    FlyingShip victim = victim(ship);
    player.step(ship.isPlayer() ? "burn up" : "see " + ship.key + " burn up");
    player.flight().damage.heat(victim, ship.energy + MARGIN);
  }

  /** A real hit on the player: past the shields it costs energy, and may break equipment. */
  public void beHit(Ship attacker, double amount) {
    FlyingShip victim = victim(world().ship());
    FlyingShip hunter = required(player.flight().craftOf(attacker), "That ship is not there");
    player.step("be hit by " + attacker.key);
    hunter.attack(victim.ship);
    player.flight().damage.take(victim, amount, hunter, hunter);
  }

  /** One ship, which may be the player's, launches a missile at another. It returns the missile. */
  Ship launchMissile(Ship from, Ship at) {
    FlyingShip hunter = victim(from);
    player.step(
        from.isPlayer() ? "fire a missile at " + at.key : "have a missile fired by " + from.key);
    if (from.isPlayer()) {
      new TargetActions(player).target(at);
    } else {
      hunter.attack(at);
      if (from.missiles.isEmpty()) {
        from.missiles.add("EQ_MISSILE");
      }
    }
    return required(
        player.flight().missiles.fire(hunter, Optional.empty()), "No missile can be fired");
  }

  public void beShotDown(Ship attacker) {
    beHit(attacker, world().ship().energy + MARGIN);
  }

  /**
   * Lets the time pass for which the game runs on after the player's death, with its timers and
   * frame callbacks, and with {@code player.ship} stale. No ship flies. Only a load can follow.
   */
  public void waitForGameOver() {
    require(world().ship().isDead(), "The player is not dead");
    while (!player.flight().losses.isGameOver()) {
      world().frame();
    }
  }

  /**
   * Ejects, in a pod that is fitted first if need be, and is brought to the main station. Where
   * there is none, the player is lost.
   */
  public void eject() {
    FlyingShip craft = victim(world().ship());
    player.step("eject");
    player.fit("EQ_ESCAPE_POD");
    player.flight().departures.abandon(craft);
    player.settle();
  }

  /** A ship is put in clear space with a full tank, and jumps out. It returns the wormhole. */
  public Entity seeJump(Ship ship) {
    FlyingShip craft = victim(ship);
    require(!ship.isPlayer(), "That is the player's ship");
    player.step("see " + ship.key + " jump out");
    ship.position = ship.position.plus(Vec.X.times(CLEAR_SPACE));
    ship.fuel = JumpGraph.STANDARD_RANGE;
    require(player.flight().departures.jump(craft, OptionalInt.empty()), "That ship cannot jump");
    return world()
        .space
        .all()
        .filter(entity -> entity.is("Wormhole"))
        .reduce((older, newer) -> newer)
        .orElseThrow();
  }
}
