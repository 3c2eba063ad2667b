package dev.oxp.cli.galaxy;

import com.google.gson.JsonObject;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.workspace.systems.GalaxyNames;
import dev.oxp.workspace.systems.SystemLookup;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "pairs",
    description = "List the neighbours that pass two tests, such as trading partners.",
    footer = {FindCommand.EXPRESSIONS, GalaxyCommand.SPECS})
final class PairsCommand extends GalaxySubcommand {
  @Mixin private GalaxyOption galaxy;
  @Mixin private RangeOption range;

  @Parameters(index = "0", paramLabel = "AEXPR", description = "The test for planet A.")
  private String first;

  @Parameters(
      index = "1",
      paramLabel = "BEXPR",
      description =
          "The test for planet B. It may also use $d, the distance in light years, and A's"
              + " variables, as in $a(economy).")
  private String second;

  private record Pair(StarSystem a, StarSystem b) {
    BigDecimal lightYears() {
      return Tenths.of(a.position().tenthsTo(b.position()));
    }
  }

  @Override
  void run(SystemLookup lookup, PrintWriter out) {
    Predicate<StarSystem> isA = SystemFilters.onSystem(first);
    BiPredicate<StarSystem, StarSystem> isB = SystemFilters.onPair(second);
    Galaxy within = galaxy.in(lookup);
    JumpGraph graph = range.graph(within);
    List<Pair> pairs =
        within.systems().stream()
            .filter(isA)
            .flatMap(
                a ->
                    graph.neighbours(a).stream()
                        .filter(b -> isB.test(a, b))
                        .map(b -> new Pair(a, b)))
            .toList();
    if (output.isJson()) {
      JsonObject json = GalaxyJson.document(within);
      json.add("pairs", GalaxyJson.array(pairs, pair -> json(within, pair)));
      FormatOption.print(json, out);
      return;
    }
    out.println(GalaxyNames.heading(within) + ": " + Wording.count(pairs.size(), "pair"));
    for (Pair pair : pairs) {
      out.printf(
          "%3s  %-12s %3s  %-12s %5s LY%n",
          pair.a.id(), pair.a.name(), pair.b.id(), pair.b.name(), pair.lightYears());
    }
  }

  private static JsonObject json(Galaxy galaxy, Pair pair) {
    JsonObject json = new JsonObject();
    json.add("a", GalaxyJson.system(galaxy, pair.a));
    json.add("b", GalaxyJson.system(galaxy, pair.b));
    json.addProperty("lightYears", pair.lightYears());
    return json;
  }
}
