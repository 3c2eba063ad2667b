package dev.oxp.api;

import dev.oxp.validators.Analysis;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.NamedPacks;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Checks packs as {@code oxp check} does. It is immutable, and threads may share it. */
public final class PackChecker {
  private final Optional<Path> game;
  private final List<Path> dependencies;

  /** Makes a checker that has the built-in facts of the newest game, and no dependencies. */
  public PackChecker() {
    this(Optional.empty(), List.of());
  }

  private PackChecker(Optional<Path> game, List<Path> dependencies) {
    this.game = game;
    this.dependencies = dependencies;
  }

  /** Returns a checker that reads the game in this folder too, as with {@code --game}. */
  public PackChecker withGame(Path folder) {
    return new PackChecker(Optional.of(folder), dependencies);
  }

  /** Returns a checker that reads these packs and does not report on them, as {@code --with}. */
  public PackChecker withDependencies(List<Path> packs) {
    return new PackChecker(game, List.copyOf(packs));
  }

  /**
   * Checks a pack, an OXZ, a file in a pack or a folder of packs, as it is on disk now.
   *
   * @throws IOException if the path is none of those, or the game or a dependency cannot be read
   */
  public List<PackFinding> check(Path path) throws IOException {
    return Analysis.of(Workspace.open(path, readGame(), readDependencies())).stream()
        .map(PackFinding::new)
        .toList();
  }

  Game readGame() throws IOException {
    return game.isPresent() ? Game.at(game.get()) : Game.BUILT_IN;
  }

  List<Pack> readDependencies() throws IOException {
    return NamedPacks.readable(dependencies);
  }
}
