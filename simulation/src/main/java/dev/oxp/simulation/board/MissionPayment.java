package dev.oxp.simulation.board;

/** A mission's money, in credits. The part that is done counts from 0 to 1. */
public record MissionPayment(double payment, double deposit, double penalty) {
  /** The payment and deposit for the part that is done, less the penalty for the rest. */
  public double worth(double done) {
    return (payment + deposit) * done - forfeit(done);
  }

  /** What it costs to fail or give up. */
  public double forfeit(double done) {
    return penalty * (1 - done);
  }
}
