package dev.oxp.simulation.time;

/** A game's clock, and what scripts have hung on it. */
public final class GameTime {
  public final Clock clock;
  public final Timers timers;
  public final FrameCallbacks frameCallbacks = new FrameCallbacks();

  /** It starts at a reading of the game's clock, in seconds. */
  public GameTime(double start) {
    clock = new Clock(start);
    timers = new Timers(clock);
  }
}
