package dev.oxp.cli.galaxy;

import dev.oxp.cli.options.FormatOption;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.route.Route;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.workspace.systems.GalaxyNames;
import dev.oxp.workspace.systems.Planet;
import dev.oxp.workspace.systems.SystemLookup;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "path",
    description = "Find the best route through some planets.",
    footer = GalaxyCommand.SPECS)
final class PathCommand extends GalaxySubcommand {
  enum Total {
    NONE,
    DISTANCE,
    WEIGHT
  }

  @Mixin private GalaxyOption galaxy;
  @Mixin private RangeOption range;
  @Mixin private WeightOption weight;

  @Option(
      names = {"-a", "--accumulate"},
      paramLabel = "ACC",
      description = "The running total: none, distance or weight (default: distance).")
  private Total total = Total.DISTANCE;

  @Parameters(
      arity = "2..*",
      paramLabel = "PLANET",
      description = "The start, any stops on the way, and the end.")
  private List<String> specs;

  @Override
  void run(SystemLookup lookup, PrintWriter out) {
    List<Planet> planets = lookup.together(galaxy.in(lookup), specs);
    Galaxy within = planets.get(0).galaxy();
    Route route =
        Journey.through(
            within, planets.stream().map(Planet::system).toList(), range.tenths(), weight.get());
    if (output.isJson()) {
      FormatOption.print(GalaxyJson.route(within, route, weight.get()), out);
      return;
    }
    Weight summed = total == Total.WEIGHT ? weight.get() : Weight.FUEL;
    out.println(GalaxyNames.heading(within));
    out.println(SystemTable.COLUMNS + column(total == Total.WEIGHT ? "weight" : "LY"));
    for (int i = 0; i <= route.jumps(); i++) {
      long soFar = new Route(route.systems().subList(0, i + 1)).cost(summed);
      out.println(SystemTable.row(route.systems().get(i)) + column(Journey.inUnits(soFar, summed)));
    }
    out.println(Journey.totals(route, weight.get()));
  }

  private String column(Object value) {
    return total == Total.NONE ? "" : " %8s".formatted(value);
  }
}
