package dev.oxp.workspace.settings;

import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFinder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the packs that a pack's settings name as its dependencies. */
public final class ConfiguredDependencies {
  private ConfiguredDependencies() {}

  public static Stream<Path> of(Pack pack) {
    return Settings.of(pack).with().stream().flatMap(path -> at(pack, path).stream());
  }

  /** The packs at a path that starts from this pack's folder; none if it cannot be read. */
  public static List<Path> at(Pack pack, String path) {
    try {
      Path place =
          pack.storage() == Pack.Storage.FOLDER
              ? pack.location().resolve(path)
              : pack.location().resolveSibling(path);
      return Files.exists(place) ? PackFinder.findSeen(place) : List.of();
    } catch (IOException | InvalidPathException unreadable) {
      return List.of();
    }
  }
}
