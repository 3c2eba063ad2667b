package dev.oxp.workspace.packs;

import com.google.common.base.Suppliers;
import dev.oxp.dsl.model.Entry;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One expansion pack, a folder or an archive, as it was when it was listed. */
public final class Pack {
  /** How a pack is stored. */
  public enum Storage {
    FOLDER,
    ARCHIVE,
    /** A file that is part of no pack, so that nothing is known of its surroundings. */
    LONE_FILE
  }

  /** An entry at the top of one of the pack's plists. */
  public record Declared(PackFile file, Entry entry) {}

  private final Path location;
  private final Storage storage;
  private final String wrapper;
  private final List<String> outsiders;
  private final Optional<IOException> failure;

  /** In the order of their paths. */
  private final Map<String, PackFile> files = new LinkedHashMap<>();

  private final Map<String, PackFile> folded = new HashMap<>();
  private final Map<String, List<PackFile>> plists = new HashMap<>();
  private final Supplier<WordIndex> vocabulary =
      Suppliers.memoize(() -> WordIndex.of(files.values()));

  Pack(
      Path location,
      Storage storage,
      String wrapper,
      List<String> outsiders,
      List<PackFile> files,
      Optional<IOException> failure) {
    this.location = location;
    this.storage = storage;
    this.wrapper = wrapper;
    this.outsiders = outsiders;
    this.failure = failure;
    files.stream()
        .sorted(Comparator.comparing(PackFile::path))
        .forEach(file -> this.files.put(file.path(), file));
    this.files.forEach((path, file) -> folded.putIfAbsent(Layout.fold(path), file));
    for (PackFile file : files) {
      if (file.known().isPresent()) {
        plists.computeIfAbsent(
            file.known().get().name(),
            name -> configFiles(name).filter(each -> each.is(name)).toList());
      }
    }
  }

  /** The same pack, as if it lacked the plists of these names. */
  Pack without(Collection<String> plists) {
    List<PackFile> kept =
        files.values().stream().filter(file -> plists.stream().noneMatch(file::is)).toList();
    return new Pack(location, storage, wrapper, outsiders, kept, failure);
  }

  /** The same pack, without the plists of known names that the game cannot parse. */
  public Pack asParsed() {
    List<PackFile> kept =
        files.values().stream()
            .filter(file -> file.known().isEmpty() || !file.plist().isRejected())
            .toList();
    return kept.size() == files.size()
        ? this
        : new Pack(location, storage, wrapper, outsiders, kept, failure);
  }

  /** The folder, the archive or the lone file. */
  public Path location() {
    return location;
  }

  public String name() {
    return Objects.toString(location.getFileName(), location.toString());
  }

  public Storage storage() {
    return storage;
  }

  /** The folder that an archive's contents were wrongly zipped in, with its slash; or nothing. */
  public String wrapper() {
    return wrapper;
  }

  /** The names of an archive's entries that lead outside it, such as {@code ../a.plist}. */
  public List<String> outsiders() {
    return outsiders;
  }

  /** Why the pack could not be listed. */
  public Optional<String> failure() {
    return failure.map(IoErrors::of);
  }

  Optional<IOException> cause() {
    return failure;
  }

  /** Whether that was for a limit of ours, which the game does not have. */
  public boolean isTooLarge() {
    return failure.filter(Archive.TooLarge.class::isInstance).isPresent();
  }

  public Collection<PackFile> files() {
    return Collections.unmodifiableCollection(files.values());
  }

  /**
   * Its word index. This records no dependency, so use it only in a search that records its own.
   */
  public WordIndex vocabulary() {
    return vocabulary.get();
  }

  public Optional<PackFile> file(String path) {
    return Optional.ofNullable(files.get(path));
  }

  /** The file that Windows would find. */
  public Optional<PackFile> fileInAnyCase(String path) {
    PackFile exact = files.get(path);
    return Optional.ofNullable(exact != null ? exact : folded.get(Layout.fold(path)));
  }

  public boolean holds(PackFile file) {
    return file.equals(files.get(file.path()));
  }

  /** Its file that is at a place on disk. */
  public Optional<PackFile> fileAt(Path path) {
    if (storage == Storage.LONE_FILE) {
      return file(name()).filter(unused -> path.equals(location));
    }
    return path.startsWith(location)
        ? file(
            asListed(
                location,
                location.relativize(path).toString().replace(File.separatorChar, '/'),
                paths()))
        : Optional.empty();
  }

  Set<String> paths() {
    return files.keySet();
  }

  /**
   * A path as the disk spells it. On Windows and macOS, a file can be opened in any letter case.
   */
  static String asListed(Path root, String path, Set<String> listed) {
    if (!listed.contains(path)) {
      for (String other : listed) {
        if (other.equalsIgnoreCase(path) && isSameFile(root.resolve(other), root.resolve(path))) {
          return other;
        }
      }
    }
    return path;
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  /** Where one of its files is on disk; in an archive, nowhere. */
  public Optional<Path> onDisk(PackFile file) {
    return switch (storage) {
      case FOLDER -> Optional.of(location.resolve(file.path()));
      case LONE_FILE -> Optional.of(location);
      case ARCHIVE -> Optional.empty();
    };
  }

  /** The plists that the game reads under this name, in its order: the root's, then Config's. */
  public Stream<PackFile> plists(String name) {
    return plists.getOrDefault(name, List.of()).stream();
  }

  /** The same for any name, such as one that only old releases read. */
  public Stream<PackFile> configFiles(String name) {
    return Stream.of(name, "Config/" + name).flatMap(path -> fileInAnyCase(path).stream());
  }

  /** The entries of those plists. Of two with one key, the later counts. */
  public Stream<Declared> entries(String name) {
    return plists(name)
        .flatMap(file -> file.plist().entries().map(entry -> new Declared(file, entry)));
  }
}
