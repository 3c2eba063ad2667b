package dev.oxp.cli.galaxy;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import java.util.Optional;
import java.util.OptionalInt;

/** Galaxies and systems as text. Every listing says how pack files number its galaxy. */
final class Listing {
  private static final String ROW = "%3s  %-12s %4s %4s  %-11s %-10s %4s";

  static final String COLUMNS =
      ROW.formatted("id", "name", "x", "y", "economy", "government", "tech");

  private Listing() {}

  /** What names it on the command line. */
  static String spec(Galaxy galaxy) {
    OptionalInt index = galaxy.index();
    return index.isPresent() ? Integer.toString(index.getAsInt() + 1) : galaxy.seed().toString();
  }

  static String name(Galaxy galaxy) {
    return "galaxy " + spec(galaxy);
  }

  static String heading(Galaxy galaxy) {
    OptionalInt index = galaxy.index();
    return "Galaxy %s (%s)"
        .formatted(
            spec(galaxy),
            index.isPresent() ? "galaxy " + index.getAsInt() + " in pack files" : "a custom seed");
  }

  static Optional<String> planetinfoKey(Galaxy galaxy, StarSystem system) {
    return galaxy.index().stream().mapToObj(index -> index + " " + system.id()).findFirst();
  }

  static String row(StarSystem system) {
    return ROW.formatted(
        system.id(),
        system.name(),
        system.position().xTenths(),
        system.position().yTenths(),
        system.economy().token(),
        system.government().token(),
        system.techLevel());
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
