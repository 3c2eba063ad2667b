package dev.oxp.simulation.ai.methods;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.host.ScriptHost;
import dev.oxp.simulation.world.World;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.EvaluatorException;

/** The methods that set the found target, and answer TARGET_FOUND or NOTHING_FOUND. */
final class ScanMethods {
  private static final int MOST_LOOT = 16;

  private ScanMethods() {}

  static void define(AiMethodTable methods) {
    byName(methods, "HavingRole:", "NotHavingRole:", (other, role) -> other.ship.hasRole(role));
    byName(
        methods,
        "HavingAnyRole:",
        "NotHavingAnyRole:",
        (other, roles) -> AiMethodTable.words(roles).stream().anyMatch(other.ship::hasRole));
    byName(
        methods,
        "WithPrimaryRole:",
        "WithoutPrimaryRole:",
        (other, role) -> other.ship.primaryRole.equals(role));
    byName(
        methods,
        "WithAnyPrimaryRole:",
        "WithoutAnyPrimaryRole:",
        (other, roles) -> AiMethodTable.words(roles).contains(other.ship.primaryRole));
    byName(methods, "WithScanClass:", "WithoutScanClass:", FlyingShip::isOfClass);
    methods.taking("scanForNearestShipMatchingPredicate:", ScanMethods::matching);
    methods.plain(
        "scanForThargoid",
        craft -> nearestShip(craft, other -> other.ship.primaryRole.equals("thargoid")));
    methods.plain("scanForNonThargoid", craft -> nearestShip(craft, other -> !other.isThargoid()));
    methods.plain(
        "scanForHostiles",
        craft ->
            answer(
                craft,
                nearest(
                    craft,
                    other ->
                        other.isThargoid()
                            || other.isHostileTo(craft)
                            || other.defenceTargets.contains(craft.ship))));
    methods.plain(
        "scanForNearestMerchantman",
        craft -> answer(craft, nearest(craft, ScanMethods::isMerchant)));
    methods.plain(
        "scanForRandomMerchantman",
        craft -> answer(craft, any(craft, seen(craft, ScanMethods::isMerchant))));
    methods.plain(
        "scanForRocks",
        craft ->
            answer(
                craft,
                nearest(craft, other -> other.ship.isBoulder())
                    .or(() -> nearest(craft, other -> other.ship.hasRole("asteroid")))));
    methods.plain("scanForLoot", ScanMethods::loot);
    methods.plain(
        "scanForRandomLoot",
        craft -> {
          if (canScoop(craft)) {
            answer(craft, any(craft, seen(craft, FlyingShip::isLoot).limit(MOST_LOOT)));
          } else {
            craft.post("NOTHING_FOUND");
          }
        });
    methods.plain("scanForOffenders", ScanMethods::offenders);
    methods.plain("scanForFormationLeader", ScanMethods::formationLeader);
    methods.plain(
        "requestNewTarget",
        craft ->
            craft
                .leader()
                .ifPresentOrElse(
                    mother ->
                        answer(
                            craft,
                            seen(
                                    craft,
                                    other ->
                                        (other.isThargoid() && !mother.isThargoid())
                                            || other.isHostileTo(mother))
                                .max(Comparator.comparingDouble(other -> other.ship.energy))),
                    () -> craft.post("MOTHER_LOST")));
    methods.plain("thargonCheckMother", ScanMethods::mothership);
  }

  private static void byName(
      AiMethodTable methods, String with, String without, BiPredicate<FlyingShip, String> test) {
    methods.taking(
        "scanForNearestShip" + with,
        (craft, wanted) -> nearestShip(craft, other -> test.test(other, wanted)));
    methods.taking(
        "scanForNearestShip" + without,
        (craft, wanted) -> nearestShip(craft, other -> !test.test(other, wanted)));
  }

  static Stream<FlyingShip> seen(FlyingShip craft, Predicate<FlyingShip> kind) {
    return craft.flight.scan(craft).stream().filter(kind);
  }

  private static Optional<FlyingShip> nearest(FlyingShip craft, Predicate<FlyingShip> kind) {
    return seen(craft, kind).min(Comparator.comparingDouble(other -> craft.distanceTo(other.ship)));
  }

  static Optional<FlyingShip> any(FlyingShip craft, Stream<FlyingShip> among) {
    List<FlyingShip> all = among.toList();
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(all.get(craft.flight.random.nextInt(all.size())));
  }

  /** These scans pass over cargo, whatever they ask for. */
  private static void nearestShip(FlyingShip craft, Predicate<FlyingShip> kind) {
    answer(craft, nearest(craft, other -> !other.isOfClass("CLASS_CARGO") && kind.test(other)));
  }

  private static void answer(FlyingShip craft, Optional<FlyingShip> found) {
    craft.found = found.map(other -> other.ship).orElse(null);
    craft.post(found.isPresent() ? "TARGET_FOUND" : "NOTHING_FOUND");
  }

  private static boolean isMerchant(FlyingShip craft) {
    return craft.isPowered() && craft.isA("oolite-pirate-victim");
  }

  private static boolean canScoop(FlyingShip craft) {
    return craft.ship instanceof Station || craft.flight.cargo.hasScoop(craft);
  }

  private static void loot(FlyingShip craft) {
    boolean isStation = craft.ship instanceof Station;
    if (!canScoop(craft) || (isStation && !craft.ship.velocity.isZero())) {
      craft.post("NOTHING_FOUND");
    } else if (!isStation && craft.isHoldFull()) {
      if (craft.ship.hold.capacity > 0) {
        craft.post("HOLD_FULL");
      }
      craft.post("NOTHING_FOUND");
    } else {
      // Police scoop only escape capsules.
      answer(
          craft,
          nearest(
              craft,
              other ->
                  other.isLoot()
                      && (!craft.isPolice()
                          || other.ship.commodity.equals(Optional.of("slaves")))));
    }
  }

  /** An offender is the likelier to be noticed the worse it is, and the stronger the government. */
  private static void offenders(FlyingShip craft) {
    World world = craft.flight.world;
    double vigilance =
        world.space.sun().isEmpty() ? 1 : 0.4 * world.universe.systems.number("government");
    answer(
        craft,
        seen(
                craft,
                other ->
                    !other.isOfClass("CLASS_CARGO")
                        && !craft.sharesGroup(other)
                        && craft.flight.random.nextInt(256) < other.legalStatus() * vigilance)
            .max(Comparator.comparingInt(FlyingShip::legalStatus)));
  }

  private static void formationLeader(FlyingShip craft) {
    answer(
        craft,
        nearest(
            craft,
            other ->
                other.isPowered()
                    && !craft.ship.equals(other.target())
                    && craft.flight.escorts.couldAccept(other, craft)));
    if (craft.found == null && craft.ship.primaryRole.equals("wingman")) {
      craft.controller.push("route1patrolAI.plist");
      craft.ship.primaryRole = "police";
    }
  }

  private static void mothership(FlyingShip craft) {
    if (craft
        .owner()
        .or(craft::leader)
        .filter(
            mother -> !mother.equals(craft) && craft.distanceTo(mother.ship) < craft.scannerRange)
        .isPresent()) {
      craft.post("TARGET_FOUND");
      return;
    }
    nearestShip(craft, other -> other.ship.hasRole("thargoid-mothership"));
    craft
        .flight
        .craftOf(craft.found)
        .ifPresent(
            mother -> {
              craft.ship.owner = Optional.of(mother.ship);
              if (!mother.ship.group.equals(Optional.of(mother.ship.escortGroup()))) {
                craft.ship.join(mother.ship.group);
              }
            });
  }

  /** The expression sees the other as {@code ship}, and the scanner's own as {@code this}. */
  private static void matching(FlyingShip craft, String expression) {
    ScriptHost host = craft.flight.world.host;
    Object test;
    try {
      test =
          Context.getCurrentContext()
              .compileFunction(
                  host.global(),
                  "function matches(ship) { return " + expression + "; }",
                  craft.controller.name(),
                  1,
                  null);
    } catch (EvaluatorException | IllegalArgumentException unreadable) {
      craft.note(
          "note",
          "The predicate "
              + Wording.code(expression)
              + " cannot be compiled, so nothing is found.");
      answer(craft, Optional.empty());
      return;
    }
    nearestShip(
        craft,
        other ->
            host.call(
                    Optional.empty(), "a scan's predicate", test, host.toJs(craft.ship), other.ship)
                .map(Context::toBoolean)
                .orElse(false));
  }
}
