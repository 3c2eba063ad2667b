package dev.oxp.cli.folder;

import com.google.gson.JsonObject;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code oxp packs}. */
@Command(
    name = "packs",
    description = "Say which packs of a folder load, which do not, and what needs what.")
public final class PacksCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private FolderOptions options;
  @Mixin private FormatOption format;

  @Override
  public Integer call() throws IOException {
    PackFolderView folder = options.open(spec.commandLine().getErr());
    PackListing listing = new PackListing(folder);
    if (format.isJson()) {
      JsonObject report = FormatOption.document();
      report.addProperty("game", folder.given.game().version().toString());
      report.addProperty("complete", folder.given.plan().isComplete());
      report.add("packs", listing.json());
      FormatOption.print(report, spec.commandLine().getOut());
    } else {
      listing.print(spec.commandLine().getOut());
    }
    return listing.hasFaults() ? Exit.INPUT_HAS_ERRORS : Exit.CLEAN;
  }
}
