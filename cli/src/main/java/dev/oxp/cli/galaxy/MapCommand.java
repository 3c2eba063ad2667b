package dev.oxp.cli.galaxy;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.oxp.cli.galaxy.map.MapContent;
import dev.oxp.cli.galaxy.map.SvgMap;
import dev.oxp.cli.galaxy.map.TextMap;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.galaxy.route.Route;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.systems.GalaxyNames;
import dev.oxp.workspace.systems.Planet;
import dev.oxp.workspace.systems.SystemLookup;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "map",
    description = "Draw a galaxy, the area round some planets, or a route.",
    footer = GalaxyCommand.SPECS)
final class MapCommand extends GalaxySubcommand {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,3}),(\\d{1,3})");

  @Mixin private GalaxyOption galaxy;

  @Option(
      names = {"-d", "--distance"},
      paramLabel = "DIST",
      converter = Tenths.class,
      description = "How far to show round the planets, in light years (default: 7).")
  private int margin = JumpGraph.STANDARD_RANGE;

  @Option(
      names = "--range",
      paramLabel = "DIST",
      converter = Tenths.class,
      description = "The longest jump, in light years (default: 7).")
  private int range = JumpGraph.STANDARD_RANGE;

  @Option(
      names = {"-w", "--weight"},
      paramLabel = "WEIGHT",
      description = "Plot a route through the planets, by " + Journey.WEIGHTS + ".")
  private @Nullable Weight weight;

  @Option(
      names = {"-W", "--size"},
      paramLabel = "WD,HT",
      description = "The most columns and rows to use (default: ${DEFAULT-VALUE}).")
  private String size = "78,24";

  @Option(
      names = {"-a", "--aspect"},
      paramLabel = "ASP",
      description = "A character's height over its width (default: 2).")
  private double aspect = 2;

  @Option(names = "-v", description = "Put more in the key.")
  private boolean[] more = {};

  @Option(names = "-q", description = "Put less in the key.")
  private boolean[] less = {};

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.svg",
      description = "Write the map as SVG.")
  private @Nullable Path file;

  @Parameters(
      paramLabel = "PLANET",
      description = "The planets to mark (default: the whole galaxy).")
  private List<String> specs = new ArrayList<>();

  @Override
  void run(SystemLookup lookup, PrintWriter out) {
    MapContent content = content(lookup);
    if (file != null) {
      write(file, SvgMap.of(content, new JumpGraph(content.galaxy().systems(), range)));
    }
    if (output.isJson()) {
      JsonObject json =
          weight == null
              ? GalaxyJson.document(content.galaxy())
              : GalaxyJson.route(content.galaxy(), new Route(content.route()), weight);
      json.add("waypoints", GalaxyJson.systems(content.galaxy(), content.waypoints()));
      json.add("systems", GalaxyJson.systems(content.galaxy(), content.visible()));
      FormatOption.print(json, out);
    } else if (file == null) {
      print(content, out);
    }
  }

  private MapContent content(SystemLookup lookup) {
    if (weight != null && specs.size() < 2) {
      throw new GalaxyCommandException("-w plots a route, which needs at least two planets.");
    }
    List<Planet> planets = lookup.together(galaxy.in(lookup), specs);
    Galaxy within = planets.isEmpty() ? galaxy.in(lookup) : planets.get(0).galaxy();
    List<StarSystem> waypoints = planets.stream().map(Planet::system).toList();
    List<StarSystem> route =
        weight == null ? List.of() : Journey.through(within, waypoints, range, weight).systems();
    return MapContent.of(within, GalaxyNames.heading(within), waypoints, route, margin);
  }

  private void print(MapContent content, PrintWriter out) {
    Matcher limits = SIZE.matcher(size);
    if (!limits.matches()
        || Integer.parseInt(limits.group(1)) < 10
        || Integer.parseInt(limits.group(2)) < 5) {
      throw new GalaxyCommandException(
          "-W takes columns and rows, from 10,5 to 999,999, not `" + size + "`.");
    }
    if (!(aspect >= 0.1 && aspect <= 10)) {
      throw new GalaxyCommandException("-a takes a ratio from 0.1 to 10, such as 2.");
    }
    TextMap map =
        new TextMap(
            content, Integer.parseInt(limits.group(1)), Integer.parseInt(limits.group(2)), aspect);
    // A map of the whole galaxy marks no system, so one more level of detail gives the full key.
    int level = (specs.isEmpty() || weight != null ? 1 : 2) + more.length - less.length;
    out.println(content.title());
    map.draw(level > 1).forEach(out::println);
    if (level > 0 && !map.key().isEmpty()) {
      out.println("      " + SystemTable.COLUMNS);
      for (TextMap.Entry entry : map.key()) {
        out.printf(
            "%-5s %s%s%n",
            entry.label(),
            SystemTable.row(entry.system()),
            entry.drawn() ? "" : "  (no room on the map)");
      }
    }
    if (level > 0 && weight != null) {
      out.println(Journey.totals(new Route(content.route()), weight));
    }
  }

  private static void write(Path file, String svg) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new GalaxyCommandException(
          "-o writes SVG, so the file's name must end in .svg: " + file);
    }
    try {
      AtomicFiles.write(file, svg.getBytes(UTF_8));
    } catch (IOException e) {
      throw GalaxyCommandException.cannot("write", file, e);
    }
  }
}
