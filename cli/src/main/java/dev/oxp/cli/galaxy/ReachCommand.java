package dev.oxp.cli.galaxy;

import com.google.gson.JsonObject;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.workspace.systems.GalaxyNames;
import dev.oxp.workspace.systems.SystemLookup;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "reach",
    description = "List the groups of planets that are cut off from each other.",
    footer = GalaxyCommand.SPECS)
final class ReachCommand extends GalaxySubcommand {
  @Mixin private RangeOption range;

  @Parameters(paramLabel = "GALAXY", description = "The galaxies (default: all eight).")
  private List<String> specs = new ArrayList<>();

  @Override
  void run(SystemLookup lookup, PrintWriter out) {
    List<Galaxy> galaxies =
        (specs.isEmpty() ? lookup.standardGalaxies() : specs.stream().map(lookup::galaxy)).toList();
    if (output.isJson()) {
      JsonObject json = FormatOption.document();
      json.add("galaxies", GalaxyJson.array(galaxies, this::json));
      FormatOption.print(json, out);
    } else {
      galaxies.stream()
          .flatMap(this::groups)
          .collect(Collectors.joining("\n\n"))
          .lines()
          .forEach(out::println);
    }
  }

  private JsonObject json(Galaxy galaxy) {
    JsonObject json = GalaxyJson.withGalaxy(new JsonObject(), galaxy);
    json.add(
        "groups",
        GalaxyJson.array(range.graph(galaxy).groups(), group -> GalaxyJson.systems(galaxy, group)));
    return json;
  }

  private Stream<String> groups(Galaxy galaxy) {
    List<List<StarSystem>> groups = range.graph(galaxy).groups();
    return IntStream.range(0, groups.size())
        .mapToObj(
            i ->
                String.join(
                    "\n",
                    GalaxyNames.heading(galaxy)
                        + ", group "
                        + (i + 1)
                        + " of "
                        + groups.size()
                        + ": "
                        + Wording.count(groups.get(i).size(), "system"),
                    SystemTable.COLUMNS,
                    groups.get(i).stream()
                        .map(SystemTable::row)
                        .collect(Collectors.joining("\n"))));
  }
}
