package dev.oxp.simulation.ai.methods;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.flight.Manoeuvre;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The methods that set a ship's speed, range and manoeuvre, and those by which it leaves. */
final class ControlMethods {
  private ControlMethods() {}

  static void define(AiMethodTable methods) {
    Map.of(
            "performIdle",
            Manoeuvre.IDLE,
            "performCollect",
            Manoeuvre.COLLECT,
            "performFaceDestination",
            Manoeuvre.FACE,
            "performFlee",
            Manoeuvre.FLEE,
            "performFlyToRangeFromDestination",
            Manoeuvre.FLY_TO_RANGE,
            "performIntercept",
            Manoeuvre.INTERCEPT,
            "performTumble",
            Manoeuvre.TUMBLE,
            "performBuoyTumble",
            Manoeuvre.TUMBLE)
        .forEach((name, manoeuvre) -> methods.plain(name, craft -> craft.begin(manoeuvre)));
    Map.of("performHold", Manoeuvre.HOLD, "performStop", Manoeuvre.STOP)
        .forEach(
            (name, manoeuvre) ->
                methods.plain(
                    name,
                    craft -> {
                      craft.begin(manoeuvre);
                      craft.helm.desiredSpeed = 0;
                    }));
    methods.plain(
        "performEscort",
        craft -> {
          if (craft.manoeuvre != Manoeuvre.ESCORT) {
            craft.begin(Manoeuvre.ESCORT);
          }
        });
    methods.plain(
        "performAttack",
        craft -> {
          craft.begin(Manoeuvre.ATTACK);
          craft.desiredRange = 750 + 1250 * craft.flight.random.nextDouble();
        });
    methods.plain(
        "performMining",
        craft -> {
          if (craft.targetCraft().filter(target -> target.isOfClass("CLASS_ROCK")).isPresent()) {
            craft.begin(Manoeuvre.MINE);
          } else {
            craft.loseTargetAndIdle();
          }
        });
    methods.plain(
        "performFlyRacepoints",
        craft -> {
          craft.begin(Manoeuvre.RACE);
          craft.desiredRange = craft.ship.radius;
        });
    settings(methods);
    departures(methods);
  }

  private static void settings(AiMethodTable methods) {
    number(methods, "setSpeedTo:", (craft, speed) -> craft.helm.desiredSpeed = speed);
    number(
        methods,
        "setSpeedFactorTo:",
        (craft, factor) -> craft.helm.desiredSpeed = factor * craft.helm.maxSpeed);
    number(
        methods,
        "setThrustFactorTo:",
        (craft, factor) ->
            craft.helm.thrust = Math.max(0, Math.min(1, factor)) * craft.helm.maxThrust);
    number(methods, "setDesiredRangeTo:", (craft, range) -> craft.desiredRange = range);
    number(
        methods,
        "addFuel:",
        (craft, lightYears) ->
            craft.ship.fuel =
                (int) Math.max(0, Math.min(70, craft.ship.fuel + 10.0 * lightYears.intValue())));
    methods.plain(
        "setSpeedToCruiseSpeed", craft -> craft.helm.desiredSpeed = craft.helm.cruiseSpeed);
    methods.plain(
        "setDesiredRangeForWaypoint",
        craft -> craft.desiredRange = Math.max(50, craft.helm.maxSpeed / craft.helm.turnRate / 6));
    methods.plain(
        "switchLightsOn", craft -> craft.ship.kept.put("lightsActive", Optional.of(true)));
    methods.plain(
        "switchLightsOff", craft -> craft.ship.kept.put("lightsActive", Optional.of(false)));
    methods.taking("setPrimaryRole:", (craft, role) -> craft.ship.primaryRole = role);
  }

  private static void number(
      AiMethodTable methods, String name, BiConsumer<FlyingShip, Double> action) {
    methods.taking(name, (craft, argument) -> action.accept(craft, Numerals.real(argument)));
  }

  private static void departures(AiMethodTable methods) {
    for (String name : List.of("performHyperSpaceExit", "performHyperSpaceExitWithoutReplacing")) {
      methods.plain(name, craft -> craft.flight.departures.jump(craft, OptionalInt.empty()));
    }
    methods.plain("enterTargetWormhole", craft -> craft.flight.departures.enterNearest(craft));
    methods.plain("wormholeGroup", craft -> craft.flight.departures.invite(craft, craft.group()));
    methods.plain(
        "wormholeEscorts",
        craft -> craft.flight.departures.invite(craft, craft.flight.escorts.of(craft)));
    methods.plain(
        "wormholeEntireGroup",
        craft ->
            craft.flight.departures.invite(
                craft,
                Stream.concat(craft.group().stream(), craft.flight.escorts.of(craft).stream())
                    .distinct()
                    .toList()));
    methods.plain("landOnPlanet", craft -> craft.flight.departures.land(craft));
    methods.plain(
        "performLandOnPlanet",
        craft -> {
          Optional<Entity> planet =
              craft
                  .flight
                  .routes
                  .nearestPlanet(craft)
                  .filter(unused -> craft.flight.routes.isNearSurface(craft));
          craft.begin(planet.isPresent() ? Manoeuvre.LAND : Manoeuvre.IDLE);
          planet.ifPresentOrElse(
              below -> craft.destination = below.position, () -> craft.post("NO_PLANET_NEARBY"));
        });
  }
}
