package dev.oxp.cli.folder;

import com.google.gson.JsonObject;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.OutputFiles;
import dev.oxp.workspace.merging.Conflicts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code oxp conflicts}. */
@Command(
    name = "conflicts",
    description = "Say what the packs of a folder fight over, and who wins.")
public final class ConflictsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private FolderOptions options;
  @Mixin private FormatOption format;

  @Option(
      names = "--all",
      description = "List every conflict, and not only a few accidents of each kind.")
  private boolean all;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE.html",
      description = "Also write a page to search and filter, with the dependency graph.")
  private @Nullable Path page;

  @Override
  public Integer call() throws IOException {
    if (page != null) {
      OutputFiles.requirePageName(page);
    }
    PackFolderView folder = options.open(spec.commandLine().getErr());
    ConflictListing listing = new ConflictListing(folder, Conflicts.in(folder.game()));
    if (page != null) {
      OutputFiles.write(page, ConflictsPage.of(listing));
      spec.commandLine().getErr().println("Wrote " + page);
    }
    if (format.isJson()) {
      JsonObject report = FormatOption.document();
      report.add("conflicts", listing.json(folder::json));
      FormatOption.print(report, spec.commandLine().getOut());
    } else {
      listing.print(spec.commandLine().getOut(), all);
    }
    return listing.harmful() > 0 ? Exit.INPUT_HAS_ERRORS : Exit.CLEAN;
  }
}
