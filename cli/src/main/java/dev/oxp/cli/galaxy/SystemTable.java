package dev.oxp.cli.galaxy;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import java.util.Optional;

/** Writes systems as text. */
final class SystemTable {
  private static final String ROW = "%3s  %-12s %4s %4s  %-11s %-10s %4s";

  static final String COLUMNS =
      ROW.formatted("id", "name", "x", "y", "economy", "government", "tech");

  private SystemTable() {}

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
}
