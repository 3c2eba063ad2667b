package dev.oxp.simulation.time;

/** The game's two times: real seconds, which timers count, and the ship's clock. */
public final class Clock {
  public static final double DAY = 86_400;

  /** Day 2084004, at noon. The game's standard start is at 20:13 on that day. */
  public static final double START = 2_084_004 * DAY + DAY / 2;

  private double absolute;
  private double seconds;
  private double owed;

  public Clock(double seconds) {
    this.seconds = seconds;
  }

  public double absolute() {
    return absolute;
  }

  public double seconds() {
    return seconds;
  }

  /** With the time that a jump or a launch has taken, and that the clock has yet to show. */
  public double adjusted() {
    return seconds + owed;
  }

  public boolean isAdjusting() {
    return owed > 0;
  }

  public long day() {
    return (long) (seconds / DAY);
  }

  public void add(double more) {
    owed += more;
  }

  /** The clock catches up at two hours a second, or faster while it is over a day behind. */
  public void advance(double delta) {
    double caughtUp = Math.min(owed, delta * (owed > DAY ? 115_200 : 7200));
    absolute += delta;
    seconds += delta + caughtUp;
    owed -= caughtUp;
  }
}
