package dev.oxp.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.PathNames;
import dev.oxp.simulation.testing.TestTypings;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFinder;
import dev.oxp.workspace.packs.PackReader;
import dev.oxp.workspace.typings.ApiDeclarations;
import dev.oxp.workspace.typings.EditorFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes the script API's TypeScript declarations into a pack, or prints them. */
@Command(name = "typings", description = "Let an editor complete the script API in a pack.")
final class TypingsCommand implements Callable<Integer> {
  private record Outcome(String file, boolean written) {}

  @Spec private CommandSpec spec;
  @Mixin private FormatOption output;

  @Parameters(
      arity = "0..1",
      paramLabel = "PACK",
      description = "A pack's folder. Without it, the declarations are printed.")
  private @Nullable String pack;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (pack != null) {
      report(write(packFolder(pack)), out);
    } else if (output.isJson()) {
      JsonObject document = FormatOption.document();
      document.addProperty("declarations", ApiDeclarations.text());
      FormatOption.print(document, out);
    } else {
      out.print(ApiDeclarations.text());
    }
    return Exit.CLEAN;
  }

  private static Path packFolder(String given) throws IOException {
    Path folder = PathNames.parse(given);
    if (!Files.exists(folder)) {
      throw new IOException(given + ": there is no such file or folder.");
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException(given + ": this is a file. Name a pack's folder; unzip an OXZ first.");
    }
    if (!packsAt(folder).contains(folder.toAbsolutePath().normalize())) {
      throw new IOException(
          given + ": this is not a pack's folder. Name the one that holds manifest.plist.");
    }
    return folder;
  }

  private static List<Path> packsAt(Path folder) throws IOException {
    try {
      return PackFinder.find(folder);
    } catch (IOException e) {
      throw new IOException(folder + ": " + IoErrors.of(e) + ".", e);
    }
  }

  private static List<Outcome> write(Path folder) throws IOException {
    Path tests = folder.resolve(Layout.TESTS);
    boolean hasTests = Files.isDirectory(tests);
    try {
      if (hasTests) {
        PackReader.requireInside(folder, tests);
      }
    } catch (IOException e) {
      throw new IOException(tests + ": " + IoErrors.of(e) + ".", e);
    }
    try {
      EditorFiles.writeDeclarations(folder);
      List<Outcome> outcomes = new ArrayList<>();
      outcomes.add(new Outcome(name(folder, EditorFiles.DECLARATIONS), true));
      outcomes.add(
          new Outcome(name(folder, EditorFiles.SETTINGS), EditorFiles.writeSettings(folder)));
      if (hasTests) {
        TestTypings.write(folder);
        outcomes.add(new Outcome(name(folder, TestTypings.PATH), true));
      }
      return outcomes;
    } catch (IOException e) {
      throw new IOException(folder + ": cannot write here: " + IoErrors.of(e) + ".", e);
    }
  }

  private static String name(Path folder, String file) {
    return PathNames.shown(folder.resolve(file));
  }

  private void report(List<Outcome> outcomes, PrintWriter out) {
    if (!output.isJson()) {
      outcomes.forEach(each -> out.println((each.written ? "Wrote " : "Kept ") + each.file));
      return;
    }
    JsonArray written = new JsonArray();
    JsonArray kept = new JsonArray();
    outcomes.forEach(each -> (each.written ? written : kept).add(each.file));
    JsonObject document = FormatOption.document();
    document.add("written", written);
    document.add("kept", kept);
    FormatOption.print(document, out);
  }
}
