package dev.oxp.simulation.flight;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.world.World;

/** One frame of each manoeuvre, with the messages that the game's behaviour of that name sends. */
final class Steering {
  private static final double PATIENCE = 15;
  private static final double FACING = 0.999;
  private static final double LANDING_SPEED = 40;

  /** A target is tracked to a quarter beyond the scanner's range. */
  private static final double TRACKING = 1.25;

  private Steering() {}

  static void steer(FlyingShip craft) {
    switch (craft.manoeuvre) {
      case IDLE, STOP, TUMBLE -> {}
      case FLY_TO_RANGE -> {
        boolean isInside = craft.position().distanceTo(craft.destination) < craft.desiredRange;
        craft.begin(isInside ? Manoeuvre.FLY_FROM : Manoeuvre.FLY_TO);
        if (isInside) {
          craft.helm.desiredSpeed = Math.max(craft.helm.desiredSpeed, craft.helm.maxSpeed);
        }
      }
      case FLY_TO -> flyTo(craft);
      case FLY_FROM -> flyFrom(craft);
      case FACE -> face(craft);
      case LAND -> land(craft);
      case ESCORT -> escort(craft);
      case RACE -> race(craft);
      case HOLD, INTERCEPT, COLLECT, ATTACK, MINE, FLEE -> pursue(craft);
    }
  }

  private static void pursue(FlyingShip craft) {
    Entity target = craft.target();
    if (target == null
        || (craft.manoeuvre != Manoeuvre.FLEE
            && craft.distanceTo(target) > craft.scannerRange * TRACKING)) {
      craft.loseTargetAndIdle();
      return;
    }
    Vec way = target.root().position.minus(craft.position());
    switch (craft.manoeuvre) {
      case INTERCEPT -> intercept(craft, target, way);
      case COLLECT -> collect(craft, target);
      case ATTACK, MINE -> attack(craft, target);
      case FLEE -> flee(craft, target, way);
      default -> craft.helm.turnTo(way);
    }
  }

  private static void intercept(FlyingShip craft, Entity target, Vec way) {
    // A frame here is longer than the game's, and a missile must not step over its range.
    if (craft.rangeTo(target) < craft.desiredRange + craft.helm.speed * World.FRAME / 2) {
      craft.react("DESIRED_RANGE_ACHIEVED");
      craft.tell("shipAchievedDesiredRange");
    }
    craft.helm.desiredSpeed = craft.helm.maxSpeed * Math.max(0.1, craft.helm.turnTo(way));
  }

  private static void collect(FlyingShip craft, Entity target) {
    FlyingShip loot = craft.flight.craftOf(target).filter(FlyingShip::isLoot).orElse(null);
    if (loot == null || target.velocity.length() > craft.helm.maxSpeed) {
      craft.loseTargetAndIdle();
      return;
    }
    double range = craft.rangeTo(target);
    craft.destination = target.position;
    craft.helm.desiredSpeed = craft.helm.maxSpeed;
    craft.helm.steerTo(target.position);
    craft.helm.brakeWithin(range);
    craft.helm.limit += target.velocity.length();
    if (range >= 0 || !craft.flight.cargo.scoop(craft, loot)) {
      persevere(craft, range > 0 && range < craft.lastRange, 10, "BEHAVIOUR_INTERCEPT_TARGET");
      craft.lastRange = range;
    }
  }

  private static void attack(FlyingShip craft, Entity target) {
    if (!(target instanceof Ship victim)) {
      craft.loseTargetAndIdle();
      return;
    }
    makeRun(craft, victim);
    if (craft.manoeuvre == Manoeuvre.ATTACK) {
      craft.flight.missiles.consider(craft);
      cloak(craft);
    }
    craft.guns.fireAt(victim);
  }

  /** Runs at the victim, breaks off when close, and comes round again. */
  static void makeRun(FlyingShip craft, Ship victim) {
    Vec way = victim.root().position.minus(craft.position());
    Helm helm = craft.helm;
    double range = craft.rangeTo(victim);
    double now = craft.flight.now();
    if (range < craft.guns.standOff && now > craft.breakOffUntil) {
      craft.breakOffUntil = now + 3 + 3 * craft.flight.random.nextDouble();
    }
    if (now < craft.breakOffUntil) {
      helm.turnTo(way.times(-1));
      helm.desiredSpeed = helm.maxSpeed;
    } else {
      helm.turnTo(way);
      helm.desiredSpeed =
          range > craft.guns.standOff + 3000
              ? Math.max(helm.maxSpeed, 3 * victim.velocity.length())
              : Math.max(
                  0.25 * helm.maxSpeed, Math.min(helm.maxSpeed, 1.05 * victim.velocity.length()));
    }
  }

  private static void flee(FlyingShip craft, Entity target, Vec way) {
    double range = craft.rangeTo(target);
    if (range > craft.desiredRange) {
      craft.post("REACHED_SAFETY");
    } else {
      craft.helm.desiredSpeed = craft.helm.topSpeed();
    }
    persevere(craft, range > craft.lastRange, PATIENCE, "BEHAVIOUR_FLEE_TARGET");
    craft.lastRange = range;
    craft.helm.turnTo(way.times(-1));
    if (target instanceof Ship hunter && craft.ship.equals(hunter.target.orElse(null))) {
      craft.flight.missiles.consider(craft);
      craft.guns.fireAt(hunter);
    }
    cloak(craft);
  }

  private static void cloak(FlyingShip craft) {
    if (craft.ship.equipment.contains("EQ_CLOAKING_DEVICE")
        && craft.ship.flag("cloakAutomatic", "cloak_automatic")) {
      craft.cloak(true);
    }
  }

  private static void flyTo(FlyingShip craft) {
    double distance = craft.position().distanceTo(craft.destination);
    if (distance < Math.max(craft.desiredRange, craft.helm.speed * World.FRAME)) {
      // On the last stretch to a dock it flies on while it asks for the next point.
      arrive(craft, !craft.flight.docking.isOnFinalApproach(craft));
      return;
    }
    craft.helm.steerTo(craft.destination);
    craft.helm.brakeWithin(distance - craft.desiredRange);
    persevere(craft, distance < craft.lastRange, PATIENCE, "BEHAVIOUR_FLY_TO_DESTINATION");
    craft.lastRange = distance;
  }

  private static void flyFrom(FlyingShip craft) {
    Vec away = craft.position().minus(craft.destination);
    craft.helm.turnTo(away);
    if (away.length() > craft.desiredRange) {
      arrive(craft, true);
    }
  }

  private static void arrive(FlyingShip craft, boolean stops) {
    craft.post("DESIRED_RANGE_ACHIEVED");
    craft.tell("shipAchievedDesiredRange");
    craft.frustration = 0;
    if (stops) {
      craft.begin(Manoeuvre.IDLE);
      craft.helm.desiredSpeed = 0;
    }
  }

  private static void face(FlyingShip craft) {
    craft.helm.desiredSpeed = 0;
    if (craft.helm.turnTo(craft.destination.minus(craft.position())) > FACING) {
      craft.post("FACING_DESTINATION");
      craft.tell("shipNowFacingDestination");
      craft.begin(
          craft.flight.docking.isOnFinalApproach(craft) ? Manoeuvre.FLY_TO : Manoeuvre.IDLE);
    }
  }

  private static void land(FlyingShip craft) {
    craft.helm.turnTo(craft.destination.minus(craft.position()));
    craft.helm.desiredSpeed = LANDING_SPEED;
    if (craft
        .flight
        .routes
        .nearestPlanet(craft)
        .filter(planet -> craft.distanceTo(planet) + craft.ship.radius < planet.radius)
        .isPresent()) {
      craft.flight.departures.land(craft);
    }
  }

  private static void escort(FlyingShip craft) {
    FlyingShip mother = craft.owner().filter(owner -> !owner.equals(craft)).orElse(null);
    if (mother != null) {
      craft.destination = craft.flight.escorts.placeOf(craft, mother);
    }
    double distance = craft.position().distanceTo(craft.destination);
    double pace = mother == null ? 0 : mother.helm.speed;
    craft.helm.desiredSpeed = Math.min(craft.helm.maxSpeed, pace + distance / 5);
    craft.helm.steerTo(
        mother == null ? craft.destination : craft.destination.plus(mother.ship.velocity.times(2)));
    if (mother == null) {
      persevere(
          craft,
          distance > craft.ship.radius && distance < craft.lastRange,
          PATIENCE,
          "BEHAVIOUR_FORMATION_FORM_UP");
      craft.lastRange = distance;
    }
  }

  private static void race(FlyingShip craft) {
    if (craft.racePoints.isEmpty()) {
      craft.begin(Manoeuvre.IDLE);
      return;
    }
    Vec next = craft.racePoints.get(0);
    craft.helm.steerTo(next);
    if (craft.position().distanceTo(next) < craft.desiredRange + craft.helm.speed * World.FRAME) {
      craft.racePoints = craft.racePoints.subList(1, craft.racePoints.size());
      boolean isLast = craft.racePoints.isEmpty();
      craft.tell("shipReachedNavPoint");
      craft.react("NAVPOINT_REACHED");
      if (isLast) {
        craft.tell("shipReachedEndPoint");
        craft.react("ENDPOINT_REACHED");
        craft.begin(Manoeuvre.IDLE);
      }
    }
  }

  private static void persevere(
      FlyingShip craft, boolean gains, double patience, String behaviour) {
    craft.frustration = Math.max(0, craft.frustration + (gains ? -0.25 : 1) * World.FRAME);
    if (craft.frustration > patience) {
      craft.frustration = 0;
      craft.react("FRUSTRATED");
      craft.tell("shipAIFrustrated", behaviour);
    }
  }
}
