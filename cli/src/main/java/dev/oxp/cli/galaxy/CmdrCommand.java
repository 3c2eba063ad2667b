package dev.oxp.cli.galaxy;

import dev.oxp.cli.options.FormatOption;
import dev.oxp.workspace.systems.SystemLookup;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "cmdr",
    description = "Show or edit a commander file of the 1984 game.",
    footer = {
      "%nSteps are taken in order, starting from Commander Jameson:",
      "  FILE, -load FILE  read a commander file",
      "  ATTR              print an attribute; * and ? match several, as in 'hold-*'",
      "  ATTR=VALUE        change an attribute, as in credits=2500.5 or world=diso",
      "  -show             print a table (the default, if nothing else is output)",
      "  -save FILE        write a commander file, once every step has succeeded",
      "  -reset            go back to Jameson",
      "  -dump             print a script of every attribute",
      "  -read FILE        take attributes from such a script",
      GalaxyCommand.SPECS
    })
final class CmdrCommand extends GalaxySubcommand {
  @Option(
      names = {"-force", "--force"},
      description =
          "Load a file with a wrong checksum or stray bytes, and save over one that is not a"
              + " commander.")
  private boolean force;

  @Parameters(paramLabel = "STEP", description = "See below.")
  private List<String> steps = new ArrayList<>();

  @Override
  void run(SystemLookup lookup, PrintWriter out) {
    CommanderEditor editor = new CommanderEditor(lookup, force);
    editor.take(steps);
    if (output.isJson()) {
      FormatOption.print(editor.report().json(), out);
    } else {
      editor.report().lines().forEach(out::println);
    }
    if (editor.hasUnsavedChanges()) {
      err().println("oxp: the changes were not saved. Add -save FILE after them to keep them.");
    }
  }
}
