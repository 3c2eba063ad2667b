package dev.oxp.ide;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackDetector;
import dev.oxp.workspace.packs.PackFinder;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/**
 * The workspaces of an editor: one for each root that holds packs, as in {@code oxp check ROOT},
 * and one for each other pack or lone file that is open. It is not thread-safe.
 */
public final class Projects {
  private final Map<Path, String> buffers = new HashMap<>();
  private Map<Path, Workspace> workspaces = new LinkedHashMap<>();
  private List<Path> roots = List.of();
  private Game game = Game.BUILT_IN;
  private List<Pack> dependencies = List.of();

  /** A workspace stays the same object for as long as nothing in it changes. */
  public List<Workspace> workspaces() {
    return List.copyOf(workspaces.values());
  }

  public void configure(List<Path> newRoots, Game newGame, List<Pack> newDependencies) {
    if (!newGame.equals(game) || !newDependencies.equals(dependencies)) {
      workspaces.clear();
    }
    roots = List.copyOf(newRoots);
    game = newGame;
    dependencies = newDependencies;
    rescan();
  }

  public void edit(Path file, String text) {
    boolean isNew = buffers.put(file, text) == null;
    if (isNew && !isCovered(file, workspaces.values())) {
      rescan();
    } else {
      workspaces.replaceAll((target, old) -> newer(old, old.edited(Map.of(file, text))));
    }
  }

  public void close(Path file) {
    buffers.remove(file);
    rescan();
  }

  /** Looks at the disk again. */
  public void rescan() {
    Map<Path, Workspace> next = new LinkedHashMap<>();
    for (Path root : roots) {
      List<Path> packs = packsAt(root);
      if (!packs.isEmpty()) {
        next.put(root, refreshed(root, packs));
      }
    }
    for (Path file : new TreeSet<>(buffers.keySet())) {
      if (!isCovered(file, next.values())) {
        homeOf(file)
            .ifPresent(
                home -> {
                  // A stray shipdata.plist in a folder such as Downloads is checked without its
                  // neighbours.
                  Path target =
                      home.equals(file.getParent()) && !PackDetector.isDeclared(home) ? file : home;
                  next.put(target, refreshed(target, List.of(home)));
                });
      }
    }
    workspaces = next;
  }

  /** The pack that a path is in, or else the file itself if it is a mission or an AI. */
  public Optional<Path> homeOf(Path path) {
    return packsAt(path).stream()
        .filter(path::startsWith)
        .findFirst()
        .or(() -> Optional.of(path).filter(this::standsAlone));
  }

  /** Where several workspaces have the file, one that reports on it is chosen. */
  public static Optional<FileView> view(Collection<Workspace> workspaces, Path file) {
    return workspaces.stream()
        .flatMap(workspace -> FileView.of(workspace, file).stream())
        .min(
            Comparator.comparing(
                view -> !(view.isEditable() && file.startsWith(view.workspace().target()))));
  }

  private static boolean isCovered(Path file, Collection<Workspace> workspaces) {
    return view(workspaces, file)
        .filter(view -> !view.isEditable() || file.startsWith(view.workspace().target()))
        .isPresent();
  }

  private boolean standsAlone(Path path) {
    return !Files.isDirectory(path)
        && PackReader.read(path, buffers, Optional.empty()).files().stream()
            .anyMatch(file -> file.isMission() || file.isAi());
  }

  private Workspace refreshed(Path target, List<Path> packs) {
    Workspace old = workspaces.getOrDefault(target, Workspace.empty(target, game, dependencies));
    return newer(old, old.refreshed(packs, buffers));
  }

  private static Workspace newer(Workspace old, Workspace fresh) {
    return fresh.isSameAs(old) ? old : fresh;
  }

  private static List<Path> packsAt(Path path) {
    try {
      return PackFinder.find(path).stream().filter(PackDetector::isPack).toList();
    } catch (IOException gone) {
      return List.of();
    }
  }
}
