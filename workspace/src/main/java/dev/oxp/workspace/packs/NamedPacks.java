package dev.oxp.workspace.packs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Opens the packs at the paths that a user names, or says why it cannot. */
public final class NamedPacks {
  private NamedPacks() {}

  /**
   * The packs that the game would see at some paths; throws, with a message for the user, if one
   * cannot be read.
   */
  public static List<Pack> readable(List<Path> paths) throws IOException {
    List<Pack> packs = new ArrayList<>();
    for (Path path : paths) {
      List<Pack> found = at(path);
      Set<Path> seen = Set.copyOf(PackFinder.findSeen(path));
      found.stream().filter(pack -> seen.contains(pack.location())).forEach(packs::add);
    }
    for (Pack pack : packs) {
      if (pack.failure().isPresent()) {
        throw new IOException(pack.location() + ": " + pack.failure().get() + ".");
      }
    }
    return packs;
  }

  /** The packs at a path; throws, with a message for the user, if there are none. */
  public static List<Pack> at(Path path) throws IOException {
    if (!Files.exists(path)) {
      throw new IOException(path + ": there is no such file or folder.");
    }
    List<Path> found;
    try {
      found = PackFinder.find(path);
    } catch (IOException e) {
      throw new IOException(path + ": " + IoErrors.of(e) + ".", e);
    }
    if (found.isEmpty()) {
      throw new IOException(
          path + ": this is not a pack, an .oxz, a file in a pack, or a folder that holds packs.");
    }
    return found.stream().map(PackReader::read).toList();
  }
}
