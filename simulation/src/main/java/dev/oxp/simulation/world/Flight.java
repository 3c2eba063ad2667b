package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.trace.Frame;
import java.util.List;

/** What the world asks of the flight simulation, which holds its ships' AIs and deals damage. */
public interface Flight {
  /** One frame. Ships think and steer in it only if they have been asked to fly. */
  void update();

  /** As {@code ship.explode} does. */
  void explode(Ship ship);

  /** As {@code ship.remove} does. */
  void remove(Ship ship, boolean quietly);

  /** Calls a method of AI plists, as a legacy script may. False if it is not modelled. */
  boolean perform(Ship ship, String method, String argument);

  /** Has the ship's AI handle a message at once. */
  void react(Ship ship, String message);

  /** The AIs that wait for the ship's present one to exit, the latest first. */
  List<Frame> suspendedAis(Ship ship);

  boolean isAttacking(Ship ship, Ship victim);

  /** The player's ship has taken another design. */
  void designChanged(Ship ship);
}
