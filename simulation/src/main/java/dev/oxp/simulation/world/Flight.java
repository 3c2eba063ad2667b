package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import java.util.Optional;

/** What the world asks of the flight simulation while an encounter runs. */
public interface Flight {
  /** Takes charge of an entity that has been added to space. */
  void board(Entity entity);

  void hit(Ship victim, double amount, Optional<Ship> attacker);

  /** Moves every ship by one frame. */
  void update();
}
