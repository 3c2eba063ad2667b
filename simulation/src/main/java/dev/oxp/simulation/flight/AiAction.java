package dev.oxp.simulation.flight;

/** What one method of AI plists does. */
public interface AiAction {
  void perform(FlyingShip craft, String argument);
}
