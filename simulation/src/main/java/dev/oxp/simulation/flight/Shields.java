package dev.oxp.simulation.flight;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The player's two shields, which are kept under the names that scripts know them by. */
final class Shields {
  private static final double BASELINE = 128;
  private static final double BASELINE_RATE = 2;

  /** Below this share a shield takes all the energy there is, and above it only the surplus. */
  private static final double LOW = 0.25;

  private record Side(String level, String most, String rate) {}

  private static final Side FORWARD =
      new Side("forwardShield", "maxForwardShield", "forwardShieldRechargeRate");
  private static final Side AFT = new Side("aftShield", "maxAftShield", "aftShieldRechargeRate");

  private Shields() {}

  private static double level(Ship ship, Side side) {
    return ship.setting(side.level, BASELINE);
  }

  private static double most(Ship ship, Side side) {
    return ship.setting(side.most, BASELINE);
  }

  /** Takes a blow on the side that faces its source, and returns what gets through. */
  static double absorb(Ship ship, double amount, @Nullable Entity source) {
    // With no source, the game takes the blow to come from the witchpoint.
    double ahead =
        (source == null ? ship.position.times(-1) : source.root().position.minus(ship.position))
            .dot(ship.orientation.forward());
    return drain(ship, ahead >= 0 ? FORWARD : AFT, amount);
  }

  static double absorbHeat(Ship ship, double amount) {
    return drain(ship, FORWARD, amount / 2) + drain(ship, AFT, amount / 2);
  }

  private static double drain(Ship ship, Side side, double amount) {
    double level = level(ship, side);
    ship.kept.put(side.level, Optional.of(Math.max(0, level - amount)));
    return Math.max(0, amount - level);
  }

  /** One frame's recharge from the energy banks, the weaker shield first. */
  static void recharge(Ship ship) {
    List<Side> sides =
        level(ship, FORWARD) < level(ship, AFT) ? List.of(FORWARD, AFT) : List.of(AFT, FORWARD);
    double spare =
        sides.stream().allMatch(side -> level(ship, side) > LOW * most(ship, side))
            ? Math.max(0, ship.energy - 0.1 - LOW * ship.maxEnergy)
            : ship.energy;
    for (Side side : sides) {
      double wanted =
          Math.min(
              ship.setting(side.rate, BASELINE_RATE) * World.FRAME,
              most(ship, side) - level(ship, side));
      double gain = Math.min(wanted, spare);
      ship.kept.put(side.level, Optional.of(level(ship, side) + gain));
      spare -= gain;
      ship.energy -= gain;
    }
  }
}
