package dev.oxp.cli.galaxy;

import dev.oxp.cli.options.FormatOption;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.workspace.systems.GalaxyNames;
import dev.oxp.workspace.systems.SystemLookup;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "find",
    description = "List the planets for which an expression is true.",
    footer = {FindCommand.EXPRESSIONS, GalaxyCommand.SPECS})
final class FindCommand extends GalaxySubcommand {
  static final String EXPRESSIONS =
      "%nVariables, with or without $: id, name, x, y, economy (0 to 7), government%n"
          + "(0 to 7), techlevel (1 to 15), radius, productivity, population, inhabitants,%n"
          + "description. Keep the shell away from them with single quotes:%n"
          + "  '$government == 0 && $techlevel > 9'%n"
          + "  '\"frogs\" in inhabitants || name like \"la*\"'";

  @Mixin private GalaxyOption galaxy;

  @Parameters(
      arity = "0..1",
      paramLabel = "EXPR",
      description = "The test (default: every planet).")
  private String expression = "1";

  @Override
  void run(SystemLookup lookup, PrintWriter out) {
    Galaxy within = galaxy.in(lookup);
    List<StarSystem> found =
        within.systems().stream().filter(SystemFilters.onSystem(expression)).toList();
    if (output.isJson()) {
      FormatOption.print(GalaxyJson.systems(within, found), out);
      return;
    }
    out.println(GalaxyNames.heading(within) + ": " + Wording.count(found.size(), "system"));
    if (!found.isEmpty()) {
      out.println(SystemTable.COLUMNS);
    }
    found.forEach(system -> out.println(SystemTable.row(system)));
  }
}
