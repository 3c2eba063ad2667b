package dev.oxp.galaxy.route;

/**
 * How hard to search for a tour. The same settings always give the same tour.
 *
 * @param temperature where to start, in the weight's units; 0 picks one to suit the weight
 * @param cooling what each cycle divides the temperature by: a little more than 1
 * @param moves how many changes each cycle tries
 * @param deadCycles how many cycles in a row without an improving move end the search
 * @param seed for the random choices
 */
public record Annealing(double temperature, double cooling, int moves, int deadCycles, long seed) {
  public static final Annealing DEFAULT = new Annealing(0, 1.002, 10_000, 200, 1);

  public Annealing {
    if (!Double.isFinite(temperature) || temperature < 0) {
      throw new IllegalArgumentException("the temperature cannot be " + temperature);
    }
    if (!Double.isFinite(cooling) || cooling <= 1) {
      throw new IllegalArgumentException("the cooling factor must be more than 1, such as 1.002");
    }
    if (moves < 1 || deadCycles < 1) {
      throw new IllegalArgumentException("the counts of moves and dead cycles must be at least 1");
    }
  }

  /** How a search stands after a cycle, with the cost of its best tour so far. */
  public record Progress(int cycle, double temperature, long best) {}
}
