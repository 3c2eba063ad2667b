package dev.oxp.simulation.flight;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.world.World;

/** A ship's movement. It turns at its pitch rate in any direction, and never rolls. */
public final class Helm {
  /** The game's ships gain speed at five times their `thrust`. */
  private static final double THRUST_FACTOR = 5;

  private final FlyingShip craft;
  private final Ship ship;

  public double maxSpeed;
  public double cruiseSpeed;
  public double maxThrust;
  public double thrust;
  public double turnRate;
  public double desiredSpeed;
  public double speed;

  /** For this frame only: how fast it can go and still make its turn or its stop. */
  double limit = Double.MAX_VALUE;

  private Vec heading = Vec.Z;
  private Vec drift = Vec.ZERO;
  private double burnt;

  // What was last set here, to detect a script's changes.
  private Quat orientation = Quat.IDENTITY;
  private Vec velocity = Vec.ZERO;

  Helm(FlyingShip craft) {
    this.craft = craft;
    ship = craft.ship;
    readDesign();
  }

  /** Again when the player changes ships. */
  void readDesign() {
    maxSpeed = craft.ship.figure("maxSpeed", "max_flight_speed");
    cruiseSpeed = 0.8 * maxSpeed;
    maxThrust = craft.ship.figure("maxThrust", "thrust");
    thrust = maxThrust;
    turnRate = craft.ship.figure("maxPitch", "max_flight_pitch");
  }

  public Vec heading() {
    if (!ship.orientation.equals(orientation)) {
      orientation = ship.orientation;
      heading = orientation.forward();
    }
    return heading;
  }

  public void point(Vec direction) {
    heading = direction.directionOr(Vec.Z);
    orientation = Quat.between(heading, Vec.Z);
    ship.orientation = orientation;
  }

  /** With its injectors, while it has fuel for them. */
  double topSpeed() {
    return ship.fuel > 0 && ship.equipment.contains("EQ_FUEL_INJECTION")
        ? maxSpeed * ship.figure("injectorSpeedFactor", "injector_speed_factor")
        : maxSpeed;
  }

  /** Turns for one frame, and returns the cosine of the angle that is left. */
  double turnTo(Vec way) {
    Vec now = heading();
    Vec wanted = way.directionOr(now);
    double cosine = now.dot(wanted);
    if (cosine > 1 - 1e-9) {
      return 1;
    }
    double step = Math.min(1, turnRate * World.FRAME);
    if (cosine >= 1 - step * step / 2) {
      point(wanted);
      return 1;
    }
    Vec across = wanted.minus(now.times(cosine));
    point(
        now.plus(
            (across.length() < 1e-6 ? ship.orientation.up() : across.direction()).times(step)));
    return heading.dot(wanted);
  }

  /** Heads for a place, slowly enough not to circle it. */
  void steerTo(Vec place) {
    Vec way = place.minus(ship.position);
    if (turnTo(way) < 0.99) {
      limit = way.length() * turnRate / 3;
    }
  }

  /** Keeps to a speed from which it can stop in a distance. */
  void brakeWithin(double distance) {
    limit = Math.min(limit, 20 + Math.sqrt(THRUST_FACTOR * thrust * Math.max(0, distance)));
  }

  /** Sets the velocity by which space moves it. */
  void drive() {
    Vec forward = heading();
    if (!ship.velocity.equals(velocity)) {
      drift = ship.velocity.minus(forward.times(speed));
    }
    double change = THRUST_FACTOR * thrust * World.FRAME;
    if (!drift.isZero()) {
      drift = drift.times(Math.max(0, 1 - change / drift.length()));
    }
    if (desiredSpeed > maxSpeed) {
      desiredSpeed = Math.min(desiredSpeed, topSpeed());
    }
    if (craft.manoeuvre == Manoeuvre.TUMBLE) {
      velocity = drift;
    } else {
      double wanted = Math.max(0, Math.min(desiredSpeed, limit));
      speed += Math.max(-change, Math.min(change, wanted - speed));
      velocity = forward.times(speed).plus(drift);
    }
    ship.velocity = velocity;
    limit = Double.MAX_VALUE;
    if (speed > maxSpeed && desiredSpeed >= speed) {
      burnt += ship.figure("injectorBurnRate", "injector_burn_rate") * World.FRAME;
      ship.fuel = Math.max(0, ship.fuel - (int) burnt);
      burnt %= 1;
    }
  }
}
