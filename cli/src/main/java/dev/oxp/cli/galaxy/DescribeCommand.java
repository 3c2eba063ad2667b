package dev.oxp.cli.galaxy;

import com.google.gson.JsonObject;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.galaxy.Position;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.workspace.systems.GalaxyNames;
import dev.oxp.workspace.systems.Planet;
import dev.oxp.workspace.systems.SystemLookup;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "describe",
    description = "Show all that is known of some planets.",
    footer = GalaxyCommand.SPECS)
final class DescribeCommand extends GalaxySubcommand {
  @Mixin private GalaxyOption galaxy;

  @Parameters(arity = "1..*", paramLabel = "PLANET", description = "The planets to describe.")
  private List<String> specs;

  @Override
  void run(SystemLookup lookup, PrintWriter out) {
    List<Planet> planets =
        specs.stream().map(spec -> lookup.planet(galaxy.in(lookup), spec)).toList();
    if (output.isJson()) {
      JsonObject json = FormatOption.document();
      json.add(
          "systems",
          GalaxyJson.array(planets, planet -> GalaxyJson.system(planet.galaxy(), planet.system())));
      FormatOption.print(json, out);
    } else {
      planets.stream()
          .map(DescribeCommand::page)
          .collect(Collectors.joining("\n"))
          .lines()
          .forEach(out::println);
    }
  }

  private static String page(Planet planet) {
    StarSystem system = planet.system();
    Position at = system.position();
    String key =
        SystemTable.planetinfoKey(planet.galaxy(), system)
            .map(
                found ->
                    "\""
                        + found
                        + "\", techlevel "
                        + (system.techLevel() - 1)
                        + ", coordinates \""
                        + at.x()
                        + " "
                        + at.y()
                        + "\"")
            .orElse("none");
    return """
    %s, system %s of %s
      Economy       %s (%s)
      Government    %s (%s)
      Tech level    %s
      Population    %s billion %s
      Productivity  %s M Cr
      Radius        %s km
      Position      %s,%s in tenths of a light year
      Seed          %s
      planetinfo    %s
      %s
    """
        .formatted(
            system.name(),
            system.id(),
            GalaxyNames.heading(planet.galaxy()),
            system.economy().label(),
            system.economy().number(),
            system.government().label(),
            system.government().number(),
            system.techLevel(),
            Tenths.of(system.population()),
            system.inhabitants(),
            system.productivity(),
            system.radius(),
            at.xTenths(),
            at.yTenths(),
            system.seed(),
            key,
            system.description());
  }
}
