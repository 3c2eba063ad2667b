package dev.oxp.migration.scripts;

import static dev.oxp.dsl.syntax.JavaScriptQuoting.quote;

import dev.oxp.dsl.text.Numerals;

/**
 * The old ways to add ships, as statements that call {@code system.addShips}. Everything is given
 * and returned as JavaScript.
 */
public final class ShipPlacement {
  /** How far the old commands scatter ships, at least and at most, in metres. */
  private static final int NEAREST = 1000;

  private static final int SCANNER_RANGE = 25600;

  private ShipPlacement() {}

  public static String atWitchpoint(String role, String count) {
    return "system.addShips(%s, %s);".formatted(role, count);
  }

  /** {@code addShipsToRoute} would put them all on one spot, and refuses a fraction over 1. */
  public static String onTheWayToTheStation(String role, String count, String fraction) {
    return "if (system.mainStation) { system.addShips(%s, %s, system.mainStation.position.multiply(%s), %d); }"
        .formatted(role, count, fraction, SCANNER_RANGE);
  }

  /** They are scattered by the scheme's unit, of which only the metre is under scanner range. */
  public static String scatterOf(String scheme) {
    return String.valueOf(isAbsolute(scheme) || scheme.endsWith("m") ? NEAREST : SCANNER_RANGE);
  }

  public static String atLeastTheLeastScatter(String radius) {
    return radius.matches("[\\d.]+")
        ? Numerals.format(Math.max(NEAREST, Numerals.real(radius)))
        : "Math.max(%d, %s)".formatted(NEAREST, radius);
  }

  /**
   * Within a radius of a point.
   *
   * @param position a vector, or three numbers with commas between
   */
  public static String around(
      String role, String count, String scheme, String position, String radius) {
    String vector = "new Vector3D(" + position + ")";
    return "system.addShips(%s, %s, %s, %s);"
        .formatted(
            role,
            count,
            isAbsolute(scheme) ? vector : vector + ".fromCoordinateSystem(" + quote(scheme) + ")",
            radius);
  }

  private static boolean isAbsolute(String scheme) {
    return scheme.equals("abs");
  }
}
