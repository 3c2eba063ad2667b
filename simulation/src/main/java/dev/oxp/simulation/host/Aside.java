package dev.oxp.simulation.host;

import java.util.Random;
import java.util.SplittableRandom;

/** What code that a debugger runs uses in place of the run's own dice and reports. */
public final class Aside {
  private final Random dice;
  private int rolls;
  private int calls;
  private int notModelled;

  public Aside(long seed) {
    dice = new Random(new SplittableRandom(seed).nextLong());
  }

  Random dice() {
    rolls++;
    return dice;
  }

  void countCall() {
    calls++;
  }

  void countNotModelled() {
    notModelled++;
  }

  /** How often the script API has been used. */
  public int calls() {
    return calls;
  }

  /** How often the dice have been asked for. */
  public int rolls() {
    return rolls;
  }

  /** How often something was asked for that is not modelled. */
  public int notModelled() {
    return notModelled;
  }
}
