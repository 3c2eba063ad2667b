package dev.oxp.preview.galaxy;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.preview.chart.ChartData;
import dev.oxp.workspace.systems.GalaxyNames;
import java.util.List;
import java.util.stream.Stream;

/**
 * The data of one galaxy that the map shows.
 *
 * @param index as in pack files, or -1 for a custom seed
 */
record GalaxyDetails(
    String spec, String title, int index, String seed, ChartData plot, List<Facts> systems) {
  /** The bands are a system's places in each {@link ColourScheme}'s legend. */
  record Facts(
      List<Integer> bands,
      String government,
      String economy,
      int techLevel,
      int population,
      int productivity,
      int radius,
      String inhabitants,
      String description) {}

  static GalaxyDetails of(Galaxy galaxy) {
    return new GalaxyDetails(
        GalaxyNames.spec(galaxy),
        GalaxyNames.heading(galaxy),
        galaxy.index().orElse(-1),
        galaxy.seed().toString(),
        ChartData.of(galaxy, List.of(Weight.values())),
        galaxy.systems().stream().map(GalaxyDetails::facts).toList());
  }

  private static Facts facts(StarSystem system) {
    return new Facts(
        Stream.of(ColourScheme.values()).map(scheme -> scheme.band(system)).toList(),
        system.government().label(),
        system.economy().label(),
        system.techLevel(),
        system.population(),
        system.productivity(),
        system.radius(),
        system.inhabitants(),
        system.description());
  }
}
