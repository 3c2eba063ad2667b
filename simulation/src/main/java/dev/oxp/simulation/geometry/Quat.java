package dev.oxp.simulation.geometry;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/** A rotation, in the game's single precision and with its handedness. */
public record Quat(float w, float x, float y, float z) {
  public static final Quat IDENTITY = new Quat(1, 0, 0, 0);

  public static Quat of(double w, double x, double y, double z) {
    return new Quat((float) w, (float) x, (float) y, (float) z);
  }

  /** The first four numbers, if there are four. */
  public static Optional<Quat> of(List<Double> numbers) {
    return numbers.size() < 4
        ? Optional.empty()
        : Optional.of(of(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3)));
  }

  public static Quat random(RandomGenerator random) {
    DoubleSupplier part = () -> random.nextInt(1024) - 511.5;
    return of(part.getAsDouble(), part.getAsDouble(), part.getAsDouble(), part.getAsDouble())
        .normalized();
  }

  /** The game takes both for unit vectors, and has no answer for opposites off the z axis. */
  public static Quat between(Vec from, Vec to) {
    double s = Math.sqrt((1 + from.dot(to)) * 2);
    if (s > 0) {
      return of(s / 2, from.cross(to).times(1 / s));
    }
    return from.equals(Vec.Z) || to.equals(Vec.Z) ? new Quat(0, 1, 0, 0) : IDENTITY;
  }

  public static Quat between(Vec from, Vec to, double widest) {
    double s = Math.sqrt((1 + from.dot(to)) * 2);
    if (s > 0) {
      return s < 2 * Math.cos(widest / 2) ? about(from.cross(to), widest) : between(from, to);
    }
    return IDENTITY;
  }

  private static Quat of(double w, Vec rest) {
    return of(w, rest.x(), rest.y(), rest.z());
  }

  private static Quat about(Vec axis, double angle) {
    return of(Math.cos(angle / 2), axis.times(Math.sin(angle / 2)));
  }

  public Quat times(Quat o) {
    return new Quat(
        w * o.w - x * o.x - y * o.y - z * o.z,
        w * o.x + x * o.w + y * o.z - z * o.y,
        w * o.y + y * o.w + z * o.x - x * o.z,
        w * o.z + z * o.w + x * o.y - y * o.x);
  }

  public Quat rotated(Vec axis, double angle) {
    return times(about(axis, angle));
  }

  public double dot(Quat other) {
    return w * other.w + x * other.x + y * other.y + z * other.z;
  }

  public Quat normalized() {
    double scale = 1 / Math.sqrt(dot(this));
    return of(w * scale, x * scale, y * scale, z * scale);
  }

  public Quat conjugate() {
    return new Quat(w, -x, -y, -z);
  }

  public Vec forward() {
    return new Vec(2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y))
        .directionOr(Vec.Z);
  }

  public Vec up() {
    return new Vec(2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x))
        .directionOr(Vec.Y);
  }

  public Vec right() {
    return new Vec(1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y))
        .directionOr(Vec.X);
  }

  public Vec rotate(Vec vector) {
    Vec axis = new Vec(x, y, z);
    Vec half = axis.cross(vector).minus(vector.times(w));
    return axis.times(axis.dot(vector)).minus(half.times(w)).minus(half.cross(axis));
  }

  public List<Float> numbers() {
    return List.of(w, x, y, z);
  }
}
