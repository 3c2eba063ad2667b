package dev.oxp.workspace.packs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The packs in a player's AddOns folders. None is opened until one is asked for by identifier. */
public final class InstalledPacks {
  public static final InstalledPacks NONE = new InstalledPacks(List.of());

  private static final int DEEPEST_NESTING = 3;

  private final List<Path> folders;
  private List<Long> indexedAt = List.of();
  private Map<String, Path> byIdentifier = Map.of();

  /** The folders are in the game's order: of two packs with one identifier, it loads the first. */
  public InstalledPacks(List<Path> folders) {
    this.folders = List.copyOf(folders);
  }

  /** What to tell an author, whose results now depend on a pack that they did not name. */
  public static String notice(Pack pack) {
    Manifest manifest = Manifest.of(pack);
    return "Reading the installed pack "
        + manifest.identifier().orElse(pack.name())
        + manifest.version().map(version -> " " + version).orElse("")
        + ", which is required: "
        + pack.location();
  }

  public List<Path> locations() {
    return folders.stream().flatMap(folder -> in(folder).stream()).toList();
  }

  /** The packs that the game sees in a folder. It enters no folder that is not named as a pack. */
  public static List<Path> in(Path folder) {
    List<Path> found = new ArrayList<>();
    list(folder, DEEPEST_NESTING, found);
    return found;
  }

  private static void list(Path folder, int depth, List<Path> found) {
    List<Path> children;
    try {
      children = PackFinder.children(folder);
    } catch (IOException unreadable) {
      return;
    }
    for (Path child : children) {
      if (PackFinder.isArchive(child)) {
        found.add(child);
      } else if (depth > 0 && PackFinder.isNamedAsPack(child) && Files.isDirectory(child)) {
        found.add(child);
        list(child, depth - 1, found);
      }
    }
  }

  /**
   * The installed packs that some packs require, directly or not, and that are not among them. One
   * of a version that will not do is left out, since its names would mislead.
   */
  public List<Pack> requiredBy(List<Pack> packs, Function<Path, Pack> reader) {
    if (folders.isEmpty()) {
      return List.of();
    }
    Set<String> met = new HashSet<>(Set.of(Game.IDENTIFIER));
    packs.forEach(pack -> Manifest.of(pack).identifier().ifPresent(met::add));
    List<Pack> found = new ArrayList<>();
    Deque<Pack> pending = new ArrayDeque<>(packs);
    while (!pending.isEmpty()) {
      for (Manifest.Relation relation : Manifest.of(pending.pop()).relations("requires_oxps")) {
        String identifier = relation.identifier().getValue();
        if (!met.contains(identifier)) {
          find(identifier)
              .map(reader)
              .filter(pack -> Manifest.of(pack).version().filter(relation::admits).isPresent())
              .ifPresent(
                  pack -> {
                    met.add(identifier);
                    found.add(0, pack);
                    pending.add(pack);
                  });
        }
      }
    }
    return found;
  }

  /** An editor runs for days, so the index is made again when a folder gains or loses a pack. */
  private synchronized Optional<Path> find(String identifier) {
    List<Long> now = folders.stream().map(folder -> folder.toFile().lastModified()).toList();
    if (!now.equals(indexedAt)) {
      Map<String, Path> index = new HashMap<>();
      for (Path location : locations()) {
        Manifest.of(PackReader.read(location))
            .identifier()
            .ifPresent(own -> index.putIfAbsent(own, location));
      }
      byIdentifier = index;
      indexedAt = now;
    }
    return Optional.ofNullable(byIdentifier.get(identifier));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InstalledPacks packs && folders.equals(packs.folders);
  }

  @Override
  public int hashCode() {
    return folders.hashCode();
  }
}
