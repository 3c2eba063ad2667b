package dev.oxp.simulation.ai.methods;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.flight.FlyingShip;
import java.util.List;

/** The methods that only send an answer, and {@code rollD:}. */
final class QueryMethods {
  private QueryMethods() {}

  static void define(AiMethodTable methods) {
    methods.plain("checkAegis", craft -> craft.flight.routes.reportAegis(craft));
    methods.plain(
        "checkDistanceTravelled",
        craft -> {
          if (craft.ship.distanceTravelled > craft.desiredRange) {
            craft.post("GONE_BEYOND_RANGE");
          }
        });
    methods.asking("checkEnergy", craft -> energy(craft.ship.energy / craft.ship.maxEnergy));
    methods.asking(
        "checkForFullHold",
        craft ->
            craft.ship.hold.capacity == 0
                ? "NO_CARGO_BAY"
                : craft.isHoldFull() ? "HOLD_FULL" : "HOLD_NOT_FULL");
    methods.asking(
        "checkForMotherStation",
        craft ->
            craft
                    .leader()
                    .filter(
                        mother ->
                            mother.ship instanceof Station
                                && craft.distanceTo(mother.ship) <= craft.scannerRange)
                    .isPresent()
                ? "STATION_FOUND"
                : "NOTHING_FOUND");
    methods.asking(
        "checkForNormalSpace",
        craft ->
            craft.flight.world.space.landmarks().isPresent()
                ? "NORMAL_SPACE"
                : "INTERSTELLAR_SPACE");
    methods.asking("checkGroupOddsVersusTarget", QueryMethods::odds);
    methods.asking(
        "checkHeatInsulation",
        craft ->
            insulation(craft) < 1000 / craft.helm.maxSpeed + 1
                ? "INSULATION_POOR"
                : "INSULATION_OK");
    methods.asking(
        "checkOwnLegalStatus",
        craft -> craft.isThargoid() ? "SELF_THARGOID" : "SELF_" + standing(craft));
    methods.asking(
        "checkTargetLegalStatus",
        craft ->
            craft.targetCraft().map(target -> "TARGET_" + standing(target)).orElse("NO_TARGET"));
    methods.taking(
        "rollD:",
        (craft, argument) -> {
          int sides = (int) Math.min(Integer.MAX_VALUE, Numerals.integer(argument));
          if (sides > 0) {
            craft.react("ROLL_" + (1 + craft.flight.random.nextInt(sides)));
          }
        });
    methods.taking(
        "randomPauseAI:",
        (craft, argument) -> {
          List<Double> bounds = AiMethodTable.words(argument).stream().map(Numerals::real).toList();
          if (bounds.size() == 2) {
            craft.controller.pause(
                bounds.get(0) + (bounds.get(1) - bounds.get(0)) * craft.flight.random.nextDouble());
          }
        });
  }

  private static String energy(double share) {
    return share >= 1
        ? "ENERGY_FULL"
        : share >= 0.75 ? "ENERGY_HIGH" : share > 0.25 ? "ENERGY_MEDIUM" : "ENERGY_LOW";
  }

  private static String standing(FlyingShip craft) {
    int status = craft.legalStatus();
    return status > 50
        ? "FUGITIVE"
        : status > 20 ? "OFFENDER" : status > 0 ? "MINOR_OFFENDER" : "CLEAN";
  }

  /** Each side is overestimated by up to three ships. */
  private static String odds(FlyingShip craft) {
    int ours = craft.group().size() + craft.flight.random.nextInt(4);
    int theirs =
        craft.targetCraft().map(target -> target.group().size()).orElse(0)
            + craft.flight.random.nextInt(4);
    return ours == theirs ? "ODDS_LEVEL" : ours > theirs ? "ODDS_GOOD" : "ODDS_BAD";
  }

  private static double insulation(FlyingShip craft) {
    Ship ship = craft.ship;
    boolean isGiven = ship.kept.containsKey("heatInsulation") || ship.data().has("heat_insulation");
    return !isGiven && craft.has("EQ_HEAT_SHIELD")
        ? 2
        : ship.figure("heatInsulation", "heat_insulation");
  }
}
