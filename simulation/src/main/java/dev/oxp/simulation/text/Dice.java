package dev.oxp.simulation.text;

import dev.oxp.dsl.text.Numerals;
import java.util.Collections;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * The game's eight-bit generator, which gives a seeded character or system the same rolls always.
 */
public final class Dice implements IntSupplier {
  private int feeder;
  private int result;
  private int previousFeeder;
  private int previousResult;

  /** From the last four of a seed's six bytes. */
  public Dice(List<Integer> seed) {
    feeder = seed.get(2);
    result = seed.get(3);
    previousFeeder = seed.get(4);
    previousResult = seed.get(5);
  }

  /**
   * Six bytes as planetinfo and characters.plist write them; the game takes anything else for
   * zeros.
   */
  public static List<Integer> seed(String text) {
    List<Double> numbers = Numerals.integers(text, 6).numbers();
    return numbers.size() == 6
        ? numbers.stream().map(number -> number.intValue() & 0xff).toList()
        : Collections.nCopies(6, 0);
  }

  @Override
  public int getAsInt() {
    int doubled = (feeder * 2) & 0xff;
    int fed = doubled + previousFeeder + (feeder >> 7);
    int sum = (result + previousResult + (fed >> 8)) & 0xff;
    feeder = fed & 0xff;
    previousFeeder = doubled;
    previousResult = result;
    result = sum;
    return sum;
  }
}
