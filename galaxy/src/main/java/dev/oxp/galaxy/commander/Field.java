package dev.oxp.galaxy.commander;

import java.util.stream.IntStream;

/** The numbers in a saved commander, with their places in the file. */
public enum Field {
  MISSION(0),
  /** On the chart, as in {@code Position}. */
  X(1),
  Y(2),
  /** In tenths of a credit. */
  CREDITS(9, 4),
  /** In tenths of a light year. */
  FUEL(13),
  COMPETITION_FLAGS(14),
  /** From 0. It is only shown: the seed decides which galaxy the commander is in. */
  GALAXY_INDEX(15),
  /** The low seven bits of a laser are its power, and the top bit is rapid fire. */
  FRONT_LASER(16),
  REAR_LASER(17),
  LEFT_LASER(18),
  RIGHT_LASER(19),
  /** Two more than the hold's size in tonnes. */
  CARGO_BAY(22),
  /** Equipment is fitted if it is not 0. */
  ECM(40),
  FUEL_SCOOP(41),
  ENERGY_BOMB(42),
  ENERGY_UNIT(43),
  DOCKING_COMPUTER(44),
  GALACTIC_HYPERDRIVE(45),
  ESCAPE_POD(46),
  MISSILES(51),
  LEGAL_STATUS(52),
  MARKET_FLUCTUATION(70),
  KILLS(71, 2),
  SAVE_COUNT(73);

  private final int offset;
  private final int width;

  Field(int offset) {
    this(offset, 1);
  }

  Field(int offset, int width) {
    this.offset = offset;
    this.width = width;
  }

  /** The greatest value that fits. The least is 0. */
  public long max() {
    return (1L << (8 * width)) - 1;
  }

  /** Where its bytes are, most significant first. Only the kills are stored low byte first. */
  int[] places() {
    return IntStream.range(0, width)
        .map(i -> this == KILLS ? offset + width - 1 - i : offset + i)
        .toArray();
  }
}
