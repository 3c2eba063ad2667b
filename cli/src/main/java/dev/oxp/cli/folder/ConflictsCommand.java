package dev.oxp.cli.folder;

import com.google.gson.JsonObject;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.workspace.merging.Conflicts;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Layout;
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
    if (page != null
        && !Layout.hasExtension(page.toString(), ".html")
        && !Layout.hasExtension(page.toString(), ".htm")) {
      throw new IOException(page + ": the name of the page must end in .html.");
    }
    PackFolderView folder = options.open(spec.commandLine().getErr());
    ConflictListing listing = new ConflictListing(folder, Conflicts.in(folder.game()));
    if (page != null) {
      write(page, ConflictsPage.of(listing));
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

  private void write(Path file, byte[] bytes) throws IOException {
    try {
      AtomicFiles.write(file, bytes);
    } catch (IOException e) {
      throw new IOException(file + ": " + IoErrors.of(e) + ".", e);
    }
    spec.commandLine().getErr().println("Wrote " + file);
  }
}
