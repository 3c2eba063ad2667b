package dev.oxp.simulation.cast;

/** A function of the author's: a condition, an action, or a ship's preparation. */
public interface AuthorFunction {
  /** What it returns, as a number; true is 1. */
  double call(Object... args);
}
