package dev.oxp.workspace.strength;

import static java.util.stream.Collectors.joining;

import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.tables.TableFiles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Ships' strength on the scale of Cabal Common Library's OXPStrength. The scores of equipment and
 * weapons are as it documents them. Its overall formula is not published, so {@link #estimate} is
 * ours.
 */
public final class Strength {
  private static final List<List<String>> WORDS = TableFiles.rows("strength/words.tsv");
  private static final List<List<String>> STANDARD = TableFiles.rows("strength/standard.tsv");
  private static final List<Integer> CLASS_LIMITS =
      List.of(300, 400, 600, 800, 1000, 1500, 3000, 5000);

  // Fitted to the published table; docs/strength.md has the method and the error.
  private static final double PER_SPEED = 0.111;
  private static final double PER_ENERGY = 0.014;
  private static final double PER_TURN = 18.1;
  private static final double PER_EQUIPMENT = 1.59;
  private static final double PER_ARM = 3.28;

  // The table has no ship with either, so these two are assumed.
  private static final int TURRET_AS_EQUIPMENT = 25;
  private static final int ESCORT = 50;

  // From the volume of the game's models.
  private static final double PEAK_MASS = 365_000;
  private static final double GREATEST_MASS = 595_000;

  private Strength() {}

  public static int ofEquipment(List<String> keys) {
    return keys.stream().mapToInt(key -> worth("equipment", key, 0)).sum();
  }

  public static int ofMissiles(List<String> keys) {
    return keys.stream().mapToInt(key -> worth("missile", key, 1)).sum();
  }

  /** A laser that the library does not list counts as a pulse laser. */
  public static int ofWeapon(String key) {
    return key.isEmpty() || key.equalsIgnoreCase("none") ? 0 : worth("weapon", key, 1);
  }

  public static int ofWeapons(List<String> keys) {
    return keys.stream().mapToInt(Strength::ofWeapon).sum();
  }

  /** Each weapon's score, as one digit. */
  public static String digits(List<String> weapons) {
    return weapons.stream().map(key -> String.valueOf(ofWeapon(key))).collect(joining());
  }

  public static long estimate(Armament ship) {
    return Math.round(
        PER_SPEED * ship.speed()
            + PER_ENERGY * ship.energy()
            + PER_TURN * ship.turnRate()
            + PER_EQUIPMENT * (ofEquipment(ship.equipment()) + TURRET_AS_EQUIPMENT * ship.turrets())
            + PER_ARM
                * (ofMissiles(ship.missiles())
                    + ofWeapons(ship.weapons())
                    + ofWeapons(ship.partWeapons()))
            + ESCORT * (double) ship.escorts());
  }

  /** From 1 to 9. */
  public static int classOf(double strength) {
    return 1 + (int) CLASS_LIMITS.stream().filter(limit -> strength >= limit).count();
  }

  /**
   * What to expect of a ship with a pulse laser alone: the table's value for its name, or else a
   * straight fall from the Boa Class Cruiser's to the lowest on that side of it.
   */
  public static double standard(double mass, String name) {
    boolean isHeavier = mass > PEAK_MASS;
    double share =
        Math.min(
            1, isHeavier ? (mass - PEAK_MASS) / (GREATEST_MASS - PEAK_MASS) : 1 - mass / PEAK_MASS);
    double peak = published("Boa Class Cruiser").orElseThrow();
    return published(name)
        .orElse(peak + share * (published(isHeavier ? "Anaconda" : "Python").orElseThrow() - peak));
  }

  private static Optional<Double> published(String name) {
    return STANDARD.stream()
        .filter(row -> name.equalsIgnoreCase(row.get(1)))
        .map(row -> Double.valueOf(row.get(2)))
        .findFirst();
  }

  private static int worth(String kind, String key, int otherwise) {
    String folded = Layout.fold(key);
    return WORDS.stream()
        .filter(
            row ->
                row.get(0).equals(kind)
                    && Arrays.stream(row.get(2).split(" ")).anyMatch(folded::contains))
        .map(row -> Integer.valueOf(row.get(1)))
        .findFirst()
        .orElse(otherwise);
  }
}
