package dev.oxp.simulation.world;

import com.google.common.primitives.Ints;
import dev.oxp.simulation.entities.Person;
import java.util.Locale;
import java.util.function.IntSupplier;

/**
 * What the player gets for bringing someone in, as in the game's processEscapePods.
 *
 * @param tenths of a credit
 * @param forgone the other claim, in tenths, where there is both a bounty and an insurance
 */
public record Payout(Reason reason, int tenths, int forgone) {
  /** The range of the random number that decides between the bounty and the insurance. */
  public static final int ROLLS = 8;

  /** Why it is paid, in the words that scripts get. */
  public enum Reason {
    BOUNTY,
    INSURANCE,
    SLAVE;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Payout of(Person person, int government, IntSupplier roll) {
    int reward = Ints.saturatedCast((5L + government) * person.bounty());
    int insurance = Ints.saturatedCast(10L * person.insurance());
    if (reward > 0 && (reward >= insurance || government > roll.getAsInt())) {
      return new Payout(Reason.BOUNTY, reward, insurance);
    }
    return insurance > 0
        ? new Payout(Reason.INSURANCE, insurance - reward, reward)
        : new Payout(Reason.SLAVE, 0, 0);
  }
}
