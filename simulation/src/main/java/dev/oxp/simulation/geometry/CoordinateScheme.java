package dev.oxp.simulation.geometry;

import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.Optional;

/** A coordinate scheme such as {@code pwm}: an origin, axes and a unit. */
public record CoordinateScheme(Vec origin, Vec across, Vec up, Vec along, double unit) {
  public static final CoordinateScheme ABSOLUTE =
      new CoordinateScheme(Vec.ZERO, Vec.X, Vec.Y, Vec.Z, 1);

  /**
   * The letters name the origin, what lies along z, and the unit. Empty if they are not a scheme.
   */
  public static Optional<CoordinateScheme> of(String scheme, Landmarks landmarks) {
    String letters = scheme.toLowerCase(Locale.ROOT);
    if (letters.equals("abs")) {
      return Optional.of(ABSOLUTE);
    }
    if (!letters.matches("(w[ps]|p[ws]|s[wp])[psum]")) {
      return Optional.empty();
    }
    Vec origin = landmarks.point(letters.charAt(0));
    Vec target = landmarks.point(letters.charAt(1));
    Vec third =
        landmarks.point(CharMatcher.anyOf(letters.substring(0, 2)).removeFrom("wps").charAt(0));
    Vec along = target.minus(origin).directionOr(Vec.Z);
    Vec up = along.cross(third.minus(origin).directionOr(Vec.X)).direction();
    double unit =
        switch (letters.charAt(2)) {
          case 'p' -> landmarks.planetRadius();
          case 's' -> landmarks.sunRadius();
          case 'u' -> origin.distanceTo(target);
          default -> 1;
        };
    return Optional.of(new CoordinateScheme(origin, up.cross(along).direction(), up, along, unit));
  }

  public Vec toAbsolute(Vec local) {
    return origin.plus(
        across.times(local.x()).plus(up.times(local.y())).plus(along.times(local.z())).times(unit));
  }

  public Vec toLocal(Vec absolute) {
    Vec offset = absolute.minus(origin);
    return new Vec(offset.dot(across), offset.dot(up), offset.dot(along)).times(1 / unit);
  }
}
