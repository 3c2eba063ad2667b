package dev.oxp.cli.options;

import com.google.common.base.CharMatcher;
import dev.oxp.gamelink.install.GameInstall;
import dev.oxp.gamelink.install.InstallFinder;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.InstalledPacks;
import dev.oxp.workspace.packs.NamedPacks;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
          "Any of Oolite's folders, or `none` for the built-in facts alone (default: an install in"
              + " its usual place, if there is one).")
  private @Nullable String game;

  private final Set<Path> announced = new HashSet<>();
  private boolean hasSearched;
  private Optional<GameInstall> install = Optional.empty();
  private @Nullable Game read;
  private @Nullable List<Pack> dependencies;

  /** For options that do not come from the command line. */
  public static GameOptions of(Optional<String> game, List<Path> with) {
    GameOptions options = new GameOptions();
    options.game = game.orElse(null);
    options.with.addAll(with);
    return options;
  }

  /** The install that was named, or else found. */
  public Optional<GameInstall> install() throws IOException {
    if (!hasSearched) {
      install = InstallFinder.onThisMachine().choose(Optional.ofNullable(game), Path.of(""));
      hasSearched = true;
    }
    return install;
  }

  /** Whether the user has chosen a game, or none. */
  public boolean isChosen() {
    return game != null;
  }

  public Game game(PrintWriter err) throws IOException {
    if (read == null) {
      read = GameInstall.gameOf(install());
      if (!isChosen() && install.isPresent()) {
        err.println("Using Oolite " + read.version() + " in " + install.get().location());
        err.flush();
      }
    }
    return read;
  }

  public List<Path> with() {
    return List.copyOf(with);
  }

  public List<Pack> dependencies() throws IOException {
    if (dependencies == null) {
      dependencies = NamedPacks.readable(with);
    }
    return dependencies;
  }

  /** Opens packs with these options, and names the installed packs that are read with them. */
  public Workspace open(Path target, PrintWriter err) throws IOException {
    Workspace workspace = Workspace.open(target, game(err), dependencies());
    for (Pack pack : workspace.installed()) {
      if (announced.add(pack.location())) {
        err.println(CharMatcher.javaIsoControl().replaceFrom(InstalledPacks.notice(pack), '?'));
      }
    }
    err.flush();
    return workspace;
  }
}
