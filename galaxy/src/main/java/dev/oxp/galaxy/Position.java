package dev.oxp.galaxy;

/**
 * A place on the chart, as in planetinfo's {@code coordinates}: 0 to 255 from the top left. A step
 * across is 0.4 light years, and a step down 0.2.
 */
public record Position(int x, int y) {
  /** Tenths of a light year from the left edge. */
  public int xTenths() {
    return 4 * x;
  }

  /** Tenths of a light year from the top edge. */
  public int yTenths() {
    return 2 * y;
  }

  /** The distance in tenths of a light year. Both games round down twice, to a multiple of 4. */
  public int tenthsTo(Position other) {
    double across = (long) x - other.x;
    long down = ((long) y - other.y) / 2;
    return (int) (4 * Math.floor(Math.sqrt(across * across + (double) down * down)));
  }

  /** How long one jump takes: its distance squared. */
  public double hoursTo(Position other) {
    double tenths = tenthsTo(other);
    return tenths * tenths / 100;
  }
}
