package dev.oxp.galaxy;

/** The games' eight-bit random number generator. */
final class Dice {
  private int feeder;
  private int previousFeeder;
  private int result;
  private int previousResult;
  private int carry;

  Dice(Seed seed) {
    feeder = seed.byteAt(2);
    result = seed.byteAt(3);
    previousFeeder = seed.byteAt(4);
    previousResult = seed.byteAt(5);
  }

  int roll() {
    carry = 0;
    return rollWithCarry();
  }

  /** On a 6502, a roll straight after another takes in the carry flag that the first left. */
  int rollWithCarry() {
    int doubled = ((feeder << 1) | carry) & 0xff;
    int fed = doubled + previousFeeder + (feeder >> 7);
    int sum = result + previousResult + (fed >> 8);
    feeder = fed & 0xff;
    previousFeeder = doubled;
    previousResult = result;
    result = sum & 0xff;
    carry = sum >> 8;
    return result;
  }
}
