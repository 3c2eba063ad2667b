package dev.oxp.cli.galaxy;

import dev.oxp.cli.options.Subcommands;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code oxp galaxy} commands. */
@Command(
    name = "galaxy",
    description = "Explore the galaxies: systems, maps, routes, prices and commanders.",
    preprocessor = GalaxyCommand.AddSubcommands.class,
    footer = GalaxyCommand.SPECS)
public final class GalaxyCommand {
  static final String SPECS =
      "%nGalaxies count from 1 here, as on the game's screens, and from 0 in pack files.%n"
          + "Systems count from 0 in both: Lave is 1:7 here, and \"0 7\" in planetinfo.plist.%n%n"
          + "GALAXY  1 to 8, a SEED of 12 hex digits, or SEED:N for its universe's Nth galaxy%n"
          + "PLANET  a name, a number, a SEED, X,Y in tenths of a light year,%n"
          + "        a pattern such as 'la*' or 'la*/2' (the second match), or GALAXY:PLANET";

  private GalaxyCommand() {}

  /** Adds the subcommands once "galaxy" is seen, so that no other command pays to inspect them. */
  static final class AddSubcommands implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> arguments, CommandSpec spec, ArgSpec unused, Map<String, Object> info) {
      CommandLine galaxy = spec.commandLine();
      if (galaxy.getSubcommands().isEmpty()) {
        List<Class<?>> tools =
            List.of(
                DescribeCommand.class,
                MapCommand.class,
                PathCommand.class,
                ReachCommand.class,
                FindCommand.class,
                PairsCommand.class,
                PricesCommand.class,
                SalesmanCommand.class,
                CmdrCommand.class);
        for (Class<?> tool :
            Subcommands.needed(tools, arguments.isEmpty() ? "" : arguments.peek())) {
          galaxy.addSubcommand(
              new CommandLine(tool)
                  .setUnmatchedOptionsArePositionalParams(tool.equals(CmdrCommand.class)));
        }
        // Picocli hands settings down only to the subcommands that are there at the time.
        galaxy
            .setOut(galaxy.getOut())
            .setErr(galaxy.getErr())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
      }
      return false;
    }
  }
}
