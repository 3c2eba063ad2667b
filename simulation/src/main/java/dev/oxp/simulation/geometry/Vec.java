package dev.oxp.simulation.geometry;

import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A point or direction in metres, in the double precision of the game's HPVector. */
public record Vec(double x, double y, double z) {
  public static final Vec ZERO = new Vec(0, 0, 0);
  public static final Vec X = new Vec(1, 0, 0);
  public static final Vec Y = new Vec(0, 1, 0);
  public static final Vec Z = new Vec(0, 0, 1);

  /** The first three numbers, if there are three. */
  public static Optional<Vec> of(List<Double> numbers) {
    return numbers.size() < 3
        ? Optional.empty()
        : Optional.of(new Vec(numbers.get(0), numbers.get(1), numbers.get(2)));
  }

  public static Vec of(GameData data, String key) {
    return of(data.vector(key)).orElseThrow();
  }

  public static Vec randomDirection(RandomGenerator random) {
    return new Vec(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .directionOr(Z);
  }

  /** Evenly spread through a ball. */
  public static Vec randomWithin(RandomGenerator random, double radius) {
    return randomDirection(random).times(radius * Math.cbrt(random.nextDouble()));
  }

  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y, z + other.z);
  }

  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y, z - other.z);
  }

  public Vec times(double factor) {
    return new Vec(x * factor, y * factor, z * factor);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec cross(Vec other) {
    return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vec other) {
    return minus(other).length();
  }

  public boolean isZero() {
    return x == 0 && y == 0 && z == 0;
  }

  public Vec direction() {
    return directionOr(ZERO);
  }

  public Vec directionOr(Vec fallback) {
    double length = length();
    return length == 0 ? fallback : times(1 / length);
  }

  public Vec towards(Vec other, double fraction) {
    return plus(other.minus(this).times(fraction));
  }

  public List<Double> numbers() {
    return List.of(x, y, z);
  }
}
