package dev.oxp.cli.options;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is installed around a pack. */
public final class GameOptions {
  @Option(
      names = "--with",
      paramLabel = "PATH",
      description =
          "A pack, or a folder of packs, that is read but not reported on. May be repeated.")
  private List<Path> with = new ArrayList<>();

  @Option(
      names = "--game",
      paramLabel = "DIR",
      description =
          "Oolite's folder, or `none` for the built-in facts alone (default: an install in its"
              + " usual place, if there is one).")
  private @Nullable String game;

  public Game game(PrintWriter err) throws IOException {
    if (game != null) {
      return game.equals("none") ? Game.BUILT_IN : Game.at(PathNames.parse(game));
    }
    Optional<Path> install = Game.findInstall();
    if (install.isEmpty()) {
      return Game.BUILT_IN;
    }
    Game found = Game.at(install.get());
    err.println("Using Oolite " + found.version() + " in " + install.get());
    err.flush();
    return found;
  }

  public List<Path> with() {
    return List.copyOf(with);
  }

  public List<Pack> dependencies() throws IOException {
    return Workspace.readable(with);
  }
}
