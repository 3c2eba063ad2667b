package dev.oxp.cli;

import dev.oxp.cli.options.GameOptions;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.lsp.Server;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "lsp", description = "Run the language server, on standard input and output.")
final class LspCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private GameOptions gameOptions;

  /** Accepted and ignored, since many clients always pass it. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Override
  public Integer call() throws IOException {
    PlistReader.prepare();
    Game game = gameOptions.game(spec.commandLine().getErr());
    List<Pack> dependencies = gameOptions.dependencies();
    PrintStream protocol = System.out;
    // Whatever a library prints must not land in the middle of a message.
    System.setOut(System.err);
    return Server.serve(System.in, protocol, game, gameOptions.install(), dependencies);
  }
}
