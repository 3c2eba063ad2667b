package dev.oxp.cli.galaxy;

import com.google.gson.JsonObject;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.Annealing;
import dev.oxp.galaxy.route.Route;
import dev.oxp.galaxy.route.Tour;
import dev.oxp.workspace.systems.GalaxyNames;
import dev.oxp.workspace.systems.Planet;
import dev.oxp.workspace.systems.SystemLookup;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "salesman",
    description = "Plan a short tour of every planet that can be reached.",
    footer = GalaxyCommand.SPECS)
final class SalesmanCommand extends GalaxySubcommand {
  private static final int CYCLES_PER_REPORT = 250;

  @Mixin private RangeOption range;
  @Mixin private WeightOption weight;

  @Option(
      names = "-temp",
      paramLabel = "TEMP",
      description =
          "The starting temperature, in the units of the cost (default: one to suit the weight).")
  private double temperature = Annealing.DEFAULT.temperature();

  @Option(
      names = "-cool",
      paramLabel = "FACTOR",
      description = "What each cycle divides the temperature by (default: ${DEFAULT-VALUE}).")
  private double cooling = Annealing.DEFAULT.cooling();

  @Option(
      names = "-inner",
      paramLabel = "COUNT",
      description = "Moves to try in each cycle (default: ${DEFAULT-VALUE}).")
  private int moves = Annealing.DEFAULT.moves();

  @Option(
      names = "-dead",
      paramLabel = "COUNT",
      description =
          "Stop after so many cycles without an improving move (default: ${DEFAULT-VALUE}).")
  private int deadCycles = Annealing.DEFAULT.deadCycles();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same number gives the same tour (default: ${DEFAULT-VALUE}).")
  private long seed = Annealing.DEFAULT.seed();

  @Option(names = "-cycle", description = "Come back to the start (the default).")
  private boolean cycle;

  @Option(names = "-nocycle", description = "End wherever is best.")
  private boolean open;

  @Parameters(
      index = "0",
      paramLabel = "GALAXY",
      description = "Counted from 1, where pack files count from 0.")
  private String galaxySpec;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "START",
      description = "A planet (default: the first of the largest connected group).")
  private @Nullable String startSpec;

  @Override
  void run(SystemLookup lookup, PrintWriter out) {
    if (cycle && open) {
      throw new GalaxyCommandException("give -cycle or -nocycle, not both.");
    }
    Galaxy named = lookup.galaxy(galaxySpec);
    Planet start =
        startSpec == null
            ? new Planet(named, range.graph(named).groups().get(0).get(0))
            : lookup.planet(named, startSpec);
    Galaxy galaxy = start.galaxy();
    Tour tour =
        Tour.plan(
            range.graph(galaxy),
            start.system(),
            weight.get(),
            open ? Tour.Shape.OPEN : Tour.Shape.CYCLE,
            settings(),
            this::report);
    if (output.isJson()) {
      JsonObject json = GalaxyJson.route(galaxy, tour.route(), weight.get());
      json.addProperty("lowerBound", Journey.inUnits(tour.lowerBound(), weight.get()));
      FormatOption.print(json, out);
    } else {
      print(galaxy, tour, out);
    }
  }

  /** How many of the weight's internal units make one of the units that costs are shown in. */
  private double unit() {
    return 1 / Journey.inUnits(1, weight.get()).doubleValue();
  }

  private Annealing settings() {
    try {
      return new Annealing(temperature * unit(), cooling, moves, deadCycles, seed);
    } catch (IllegalArgumentException e) {
      throw new GalaxyCommandException(e.getMessage() + ".");
    }
  }

  private void report(Annealing.Progress progress) {
    if (progress.cycle() == 1 || progress.cycle() % CYCLES_PER_REPORT == 0) {
      err()
          .printf(
              Locale.ROOT,
              "cycle %5d: temperature %-9.3g best cost %s%n",
              progress.cycle(),
              progress.temperature() / unit(),
              Journey.inUnits(progress.best(), weight.get()));
      err().flush();
    }
  }

  private void print(Galaxy galaxy, Tour tour, PrintWriter out) {
    Route route = tour.route();
    out.println(GalaxyNames.heading(galaxy) + ". Indented systems are only passed through again.");
    out.println(SystemTable.COLUMNS);
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i <= route.jumps(); i++) {
      StarSystem system = route.systems().get(i);
      boolean stop = seen.add(system.id()) || i == route.jumps();
      out.println((stop ? "" : "    ") + SystemTable.row(system));
    }
    out.println(
        seen.size() + " of " + Galaxy.SIZE + " systems: " + Journey.totals(route, weight.get()));
    out.println(
        "This tour costs "
            + Journey.inUnits(route.cost(weight.get()), weight.get())
            + ", and none can cost less than "
            + Journey.inUnits(tour.lowerBound(), weight.get())
            + ".");
  }
}
