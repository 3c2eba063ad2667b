package dev.oxp.simulation.ai.methods;

import com.google.common.base.Ascii;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.geometry.Landmarks;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The methods that choose, keep and drop targets. */
final class TargetMethods {
  private TargetMethods() {}

  static void define(AiMethodTable methods) {
    methods.plain(
        "setTargetToFoundTarget",
        craft -> {
          if (craft.found != null && FlightSimulation.isValid(craft.found)) {
            craft.aim(craft.found);
          } else {
            craft.post("TARGET_LOST");
          }
        });
    methods.plain(
        "setTargetToPrimaryAggressor",
        craft ->
            craft.flight.craftOf(craft.aggressor).ifPresent(attacker -> turnOn(craft, attacker)));
    methods.plain("storeTarget", craft -> craft.remembered = craft.target());
    methods.asking(
        "recallStoredTarget",
        craft -> {
          Optional<FlyingShip> old =
              craft
                  .flight
                  .craftOf(craft.remembered)
                  .filter(
                      other ->
                          !other.isCloaked
                              && craft.distanceTo(other.ship)
                                  <= Math.min(craft.scannerRange, Landmarks.SCANNER_RANGE));
          old.ifPresent(other -> craft.found = other.ship);
          return old.isPresent() ? "TARGET_FOUND" : "NOTHING_FOUND";
        });
    stations(methods);
    methods.taking(
        "targetFirstBeaconWithCode:",
        (craft, code) -> aimAt(craft, beacons(craft, code).stream().findFirst()));
    methods.taking("targetNextBeaconWithCode:", TargetMethods::nextBeacon);
    methods.plain("addFoundTargetAsDefenseTarget", craft -> defend(craft, craft.found));
    methods.plain("addPrimaryAggressorAsDefenseTarget", craft -> defend(craft, craft.aggressor));
    methods.plain("removeAllDefenseTargets", craft -> craft.defenceTargets.clear());
    methods.plain(
        "findNewDefenseTarget",
        craft ->
            ScanMethods.seen(
                    craft,
                    other ->
                        !craft.defenceTargets.contains(other.ship)
                            && (other.isHostileTo(craft)
                                || other.ship.isMine()
                                || other.isThargoid() != craft.isThargoid()))
                .findFirst()
                .ifPresent(other -> craft.defendAgainst(other.ship)));
  }

  private static void stations(AiMethodTable methods) {
    methods.plain("setTargetToNearestStation", craft -> nearestStation(craft, station -> true));
    methods.plain(
        "setTargetToNearestFriendlyStation",
        craft -> nearestStation(craft, station -> !station.isHostileTo(craft)));
    methods.plain(
        "setTargetToLastStation", craft -> makeFor(craft, craft.flight.craftOf(craft.station)));
    methods.plain(
        "setTargetToSystemStation",
        craft -> {
          Optional<FlyingShip> main =
              craft.flight.world.space.mainStation().map(craft.flight::craft);
          if (main.isEmpty()) {
            craft.post("NOTHING_FOUND");
            craft.ship.target = Optional.empty();
          }
          makeFor(craft, main);
        });
    methods.asking(
        "setTargetToRandomStation",
        craft -> {
          List<FlyingShip> near =
              craft
                  .flight
                  .stations()
                  .filter(
                      station ->
                          station.helm.maxSpeed == 0
                              && station.ship.flag("hasNPCTraffic", "has_npc_traffic")
                              && craft.distanceTo(station.ship) < craft.desiredRange)
                  .toList();
          Optional<FlyingShip> chosen =
              ScanMethods.any(
                  craft,
                  near.stream().filter(station -> near.size() == 1 || !station.isMainStation()));
          if (chosen.isEmpty()) {
            return "NO_STATION_IN_RANGE";
          }
          makeFor(craft, chosen);
          return "STATION_FOUND";
        });
  }

  /** Its own station comes first, however far. */
  private static void nearestStation(FlyingShip craft, Predicate<FlyingShip> kind) {
    makeFor(
        craft,
        craft
            .leader()
            .filter(leader -> leader.ship instanceof Station)
            .or(() -> craft.flight.nearestStation(craft, kind)));
  }

  private static void makeFor(FlyingShip craft, Optional<FlyingShip> station) {
    craft.station = station.map(found -> (Station) found.ship).orElse(null);
    craft.aim(craft.station);
    if (station.isEmpty()) {
      craft.post("NO_STATION_FOUND");
    }
  }

  /** A ship that is fighting already stays on its target three times in four. */
  private static void turnOn(FlyingShip craft, FlyingShip attacker) {
    if (attacker.ship.equals(craft.target())) {
      return;
    }
    if (craft.hasHostileTarget() && craft.flight.random.nextDouble() < 0.75) {
      craft.defendAgainst(attacker.ship);
    } else if (!attacker.isFriendlyTo(craft)) {
      craft.targetCraft().ifPresent(old -> old.tell("shipAttackerDistracted", attacker.ship));
      craft.aim(attacker.ship);
    }
  }

  private static void defend(FlyingShip craft, @Nullable Entity other) {
    craft
        .flight
        .craftOf(other)
        .filter(enemy -> !enemy.isFriendlyTo(craft))
        .ifPresent(enemy -> craft.defendAgainst(enemy.ship));
  }

  private static List<FlyingShip> beacons(FlyingShip craft, String code) {
    return craft.flight.all().stream()
        .filter(
            other ->
                !other.ship.beaconCode().isEmpty()
                    && Ascii.toLowerCase(other.ship.beaconCode()).contains(Ascii.toLowerCase(code)))
        .sorted(
            Comparator.comparing(other -> other.ship.beaconCode(), String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  private static void aimAt(FlyingShip craft, Optional<FlyingShip> beacon) {
    beacon.ifPresent(found -> craft.aim(found.ship));
    craft.post(beacon.isPresent() ? "TARGET_FOUND" : "NOTHING_FOUND");
  }

  private static void nextBeacon(FlyingShip craft, String code) {
    List<FlyingShip> all = beacons(craft, code);
    Optional<FlyingShip> present =
        craft.targetCraft().filter(target -> !target.ship.beaconCode().isEmpty());
    int index = present.map(all::indexOf).orElse(-1);
    if (present.isEmpty()) {
      craft.post("NO_CURRENT_BEACON");
    } else if (index >= 0 && index == all.size() - 1) {
      craft.post("LAST_BEACON");
    }
    aimAt(craft, index < 0 ? Optional.empty() : all.stream().skip(index + 1L).findFirst());
  }
}
