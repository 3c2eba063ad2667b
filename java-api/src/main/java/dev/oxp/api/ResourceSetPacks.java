package dev.oxp.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.dsl.binary.BinaryReader;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Limits;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackFinder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** The workspaces behind a resource set, one for each pack, so that a pack is checked only once. */
final class ResourceSetPacks extends AdapterImpl {
  private final PackChecker checker;
  private final Map<Path, Workspace> workspaces = new HashMap<>();

  /** The text of each resource that was loaded with other bytes than its file has. */
  private final Map<Path, String> unsaved = new HashMap<>();

  private ResourceSetPacks(PackChecker checker) {
    this.checker = checker;
  }

  static ResourceSetPacks of(@Nullable ResourceSet set) {
    if (set == null) {
      return new ResourceSetPacks(new PackChecker());
    }
    Object given = set.getLoadOptions().get(PackChecker.class);
    if (EcoreUtil.getExistingAdapter(set, ResourceSetPacks.class) instanceof ResourceSetPacks known
        && (given == null || given.equals(known.checker))) {
      return known;
    }
    ResourceSetPacks packs =
        new ResourceSetPacks(given == null ? new PackChecker() : (PackChecker) given);
    set.eAdapters().removeIf(ResourceSetPacks.class::isInstance);
    set.eAdapters().add(packs);
    return packs;
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return ResourceSetPacks.class.equals(type);
  }

  LoadedFile load(URI uri, byte[] bytes) throws IOException {
    if (bytes.length > Limits.LARGEST_FILE) {
      throw new IOException(uri + " is too large to be read.");
    }
    Optional<Path> onDisk = FileUris.onDisk(uri);
    if (uri.isArchive() && onDisk.isPresent()) {
      return fromArchive(uri, onDisk.get(), bytes);
    }
    // Any other URI stands for a file of its name, alone in a folder that does not exist.
    Path path =
        onDisk.isPresent()
            ? onDisk.get()
            : Path.of(UUID.randomUUID().toString(), nameIn(uri)).toAbsolutePath();
    Path location = PackFinder.find(path).stream().findFirst().orElse(path);
    unsaved.remove(path);
    Workspace workspace = refreshed(location);
    if (workspace.subjects().get(0).fileAt(path).filter(file -> holds(file, bytes)).isEmpty()) {
      unsaved.put(path, text(uri, bytes));
      workspace = refreshed(location);
    }
    Pack pack = workspace.subjects().get(0);
    return new LoadedFile(
        uri, workspace, pack, pack.fileAt(path).orElseThrow(() -> notIn(uri, pack)));
  }

  /** Other files go by what this one has on disk again. */
  void unload(URI uri) {
    FileUris.onDisk(uri).ifPresent(unsaved::remove);
  }

  private LoadedFile fromArchive(URI uri, Path archive, byte[] bytes) throws IOException {
    Workspace workspace = refreshed(archive);
    Pack pack = workspace.subjects().get(0);
    PackFile file = FileUris.inArchive(uri, pack).orElseThrow(() -> notIn(uri, pack));
    if (!holds(file, bytes)) {
      throw new IOException(uri + " is in an archive, so it cannot be given other text.");
    }
    return new LoadedFile(uri, workspace, pack, file);
  }

  /** The workspace of a pack as it is now. It is the last one if nothing has changed. */
  private Workspace refreshed(Path location) throws IOException {
    Workspace last = workspaces.get(location);
    if (last == null) {
      last = Workspace.empty(location, checker.readGame(), checker.readDependencies());
    }
    Workspace next = last.refreshed(List.of(location), Map.copyOf(unsaved));
    Workspace current = next.isSameAs(last) ? last : next;
    workspaces.put(location, current);
    return current;
  }

  private static boolean holds(PackFile file, byte[] bytes) {
    return Arrays.equals(file.head(bytes.length + 1), bytes);
  }

  private static String text(URI uri, byte[] bytes) throws IOException {
    String text = new String(bytes, UTF_8);
    if (BinaryReader.recognises(bytes) || !Arrays.equals(text.getBytes(UTF_8), bytes)) {
      throw new IOException(uri + " is not UTF-8 text, so it can only be loaded from its file.");
    }
    return text;
  }

  private static String nameIn(URI uri) {
    return URI.decode(Objects.requireNonNullElse(uri.lastSegment(), "unnamed.plist"))
        .replaceAll("[^\\w. -]", "_");
  }

  private static IOException notIn(URI uri, Pack pack) {
    return new IOException(uri + ": " + pack.failure().orElse("it is not a file of a pack") + ".");
  }
}
