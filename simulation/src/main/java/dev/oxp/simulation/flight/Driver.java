package dev.oxp.simulation.flight;

/** Flies a ship in place of an AI file. */
public interface Driver {
  /** Called in every frame. */
  void think();

  /** Any message that an AI would get, at the moment it is sent. */
  void hear(String message);

  String state();
}
