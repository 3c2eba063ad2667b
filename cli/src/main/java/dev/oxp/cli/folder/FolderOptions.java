package dev.oxp.cli.folder;

import dev.oxp.cli.options.CompleteOption;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.PathNames;
import dev.oxp.dsl.plist.PlistReader;
import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments of the commands that ask about a folder of packs. */
final class FolderOptions {
  @Mixin private GameOptions gameOptions;
  @Mixin private CompleteOption complete;

  @Parameters(index = "0", paramLabel = "FOLDER", description = "A folder of packs, or one pack.")
  private String path;

  PackFolderView open(PrintWriter err) throws IOException {
    PlistReader.prepare();
    return new PackFolderView(complete.applyTo(gameOptions.open(PathNames.parse(path), err)), path);
  }
}
