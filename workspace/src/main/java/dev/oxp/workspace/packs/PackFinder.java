package dev.oxp.workspace.packs;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which packs a path means. */
public final class PackFinder {
  private static final int DEEPEST_SEARCH = 3;

  /** Folders that mark a pack. Images, Music and Sounds do not: any home folder has those. */
  private static final Set<String> TELLING_FOLDERS =
      Set.of("AIs", "Config", "Models", "Scripts", "Shaders", "Textures");

  /** The game loads packs as the file system lists them, and most players' is NTFS. */
  private static final Comparator<Path> AS_WINDOWS_LISTS =
      Comparator.comparing(path -> path.toString().toUpperCase(Locale.ROOT));

  private PackFinder() {}

  /**
   * The packs at a path, in load order: itself, those that it holds, or the one that it is a part
   * of. A plist in no pack stands for itself. Empty if there is nothing of the kind.
   */
  public static List<Path> find(Path path) throws IOException {
    Path absolute = path.toAbsolutePath().normalize();
    if (isArchive(absolute)) {
      return List.of(absolute);
    }
    Optional<Path> enclosing = enclosingPack(absolute);
    if (!Files.isDirectory(absolute)) {
      boolean standsAlone =
          Layout.hasExtension(absolute.toString(), ".plist") || isMission(absolute);
      return enclosing.map(List::of).orElse(standsAlone ? List.of(absolute) : List.of());
    }
    if (isGameFolder(absolute) && enclosing.isPresent()) {
      return List.of(enclosing.get());
    }
    List<Path> found = new ArrayList<>();
    search(absolute, DEEPEST_SEARCH, found);
    if (found.isEmpty() && children(absolute).stream().anyMatch(PackFinder::isGameFolder)) {
      return List.of(absolute);
    }
    return found;
  }

  /** Those of them that the game would see, unless it would see none. */
  public static List<Path> findSeen(Path path) throws IOException {
    Path root = path.toAbsolutePath().normalize();
    List<Path> all = find(root);
    List<Path> seen =
        all.stream()
            .filter(pack -> unseenFolder(root, isArchive(pack) ? pack.getParent() : pack).isEmpty())
            .toList();
    return seen.isEmpty() ? all : seen;
  }

  /** The game looks into no folder below a root but one that is named as a pack. */
  static Optional<Path> unseenFolder(Path root, @Nullable Path innermost) {
    return Stream.iterate(
            innermost,
            folder -> folder != null && folder.startsWith(root) && !folder.equals(root),
            Path::getParent)
        .filter(folder -> !isNamedAsPack(folder))
        .reduce((inner, outer) -> outer);
  }

  /** The game goes into a pack's folder too, for further packs with the right extension. */
  private static void search(Path folder, int depth, List<Path> found) throws IOException {
    int before = found.size();
    boolean isPack = hasPackContents(folder);
    if (isPack) {
      found.add(folder);
    }
    for (Path child : children(folder).stream().sorted(AS_WINDOWS_LISTS).toList()) {
      if (isArchive(child)) {
        // An OXZ beside the manifest is what the author built from this folder.
        if (!isPack || !Files.exists(folder.resolve("manifest.plist"))) {
          found.add(child);
        }
      } else if (depth > 0
          && (!isPack || isNamedAsPack(child))
          && Files.isDirectory(child)
          && !isGameFolder(child)
          && !leadsBack(child)) {
        if (Files.isReadable(child)) {
          search(child, depth - 1, found);
        } else if (isNamedAsPack(child)) {
          found.add(child);
        }
      }
    }
    if (found.size() == before && isNamedAsPack(folder)) {
      found.add(folder);
    }
  }

  /** Whether a folder is a link back to one of the folders above it. */
  static boolean leadsBack(Path folder) {
    try {
      BasicFileAttributes own =
          Files.readAttributes(folder, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      // Java reports a Windows junction as "other".
      if (own.isSymbolicLink() || own.isOther()) {
        Path end = folder.toRealPath();
        for (Path above = folder.getParent(); above != null; above = above.getParent()) {
          if (above.toRealPath().startsWith(end)) {
            return true;
          }
        }
      }
      return false;
    } catch (IOException vanished) {
      return false;
    }
  }

  private static Optional<Path> enclosingPack(Path path) {
    Path child = path;
    for (int i = 0; i < DEEPEST_SEARCH && child.getParent() != null; i++) {
      Path folder = child.getParent();
      boolean placed =
          i == 0
              || isGameFolder(child)
              || child.getFileName().toString().equalsIgnoreCase(Layout.TESTS)
              || Files.exists(folder.resolve("manifest.plist"));
      boolean isKnown = i == 0 && Layout.known(path.getFileName().toString()).isPresent();
      if (placed
          && Files.isDirectory(folder)
          && !isGameFolder(folder)
          && (isKnown
              || isNamedAsPack(folder)
              || hasPackContents(folder)
              || (i > 0 && isGameFolder(child)))) {
        return Optional.of(folder);
      }
      child = folder;
    }
    return Optional.empty();
  }

  private static boolean hasPackContents(Path folder) {
    try {
      return children(folder).stream()
          .map(child -> child.getFileName().toString())
          .anyMatch(
              name ->
                  TELLING_FOLDERS.contains(name)
                      || Layout.known(name).isPresent()
                      || name.equals("script.js"));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static boolean isGameFolder(Path path) {
    String name = Objects.toString(path.getFileName(), "");
    return name.equalsIgnoreCase(Layout.MISSIONS)
        ? holdsMissions(path)
        : Layout.folder(name).isPresent() && !Files.isRegularFile(path);
  }

  private static boolean holdsMissions(Path folder) {
    try {
      return children(folder).stream().anyMatch(PackFinder::isMission);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static boolean isMission(Path path) {
    return Layout.hasExtension(path.toString(), Layout.MISSION_EXTENSION);
  }

  static boolean isNamedAsPack(Path folder) {
    return Layout.hasExtension(folder.toString(), ".oxp");
  }

  static boolean isArchive(Path path) {
    return Layout.hasExtension(path.toString(), ".oxz") && !Files.isDirectory(path);
  }

  /** In order of name, without hidden files, such as .git and the ._ files of macOS. */
  static List<Path> children(Path folder) throws IOException {
    Map<String, Path> byName = new TreeMap<>();
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String name = child.getFileName().toString();
        if (!name.startsWith(".") && !name.equals("node_modules") && !name.equals("__MACOSX")) {
          byName.put(name, child);
        }
      }
    } catch (DirectoryIteratorException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    return List.copyOf(byName.values());
  }
}
