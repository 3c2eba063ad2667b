package dev.oxp.eclipse.packs;

import dev.oxp.eclipse.platform.Plugin;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.server.ServerNotifications;
import dev.oxp.eclipse.server.ServerProxy;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentTypeManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;

/** Decides which projects the server is given, and which files our editor features apply to. */
public final class Packs implements IResourceChangeListener {
  private static final int SETTLING_MILLIS = 200;

  private final Map<Path, Boolean> guesses = new ConcurrentHashMap<>();
  private final Set<Path> included = ConcurrentHashMap.newKeySet();
  private final Set<String> changed = ConcurrentHashMap.newKeySet();
  private final Map<String, Boolean> holdsPack = new HashMap<>();
  private final Job search =
      Job.createSystem("Looking for Oolite packs", (ICoreRunnable) monitor -> search());
  private final ServerProxy server;
  private final Runnable onChange;
  private volatile List<Path> roots = List.of();
  private volatile List<Path> found = List.of();
  private volatile Optional<Path> game = Optional.empty();

  public Packs(ServerProxy server, Runnable onChange) {
    this.server = server;
    this.onChange = onChange;
  }

  public void start() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    search.schedule();
  }

  public void stop() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    search.cancel();
  }

  public void accept(ServerNotifications.Status status) {
    found =
        status.packs().stream()
            .flatMap(pack -> EclipsePositions.pathOf(pack.uri()).stream())
            .toList();
    game = Optional.ofNullable(status.gameFolder()).map(Path::of);
    onChange.run();
  }

  /** Counts a file from the server as a pack's, such as its copy of an archived file. */
  public void include(Path file) {
    included.add(file);
  }

  /** The packs that the server has found in a folder. */
  public List<Path> under(Path folder) {
    return found.stream().filter(pack -> pack.startsWith(folder)).toList();
  }

  /** Whether a path is in a pack. Eclipse cannot wait for the server, so this also guesses. */
  public boolean contains(Path path) {
    return included.contains(path)
        || Stream.concat(found.stream(), game.stream()).anyMatch(path::startsWith)
        || Stream.iterate(path, Objects::nonNull, Path::getParent)
            .limit(PackHeuristics.DEEPEST + 1)
            .anyMatch(folder -> guesses.computeIfAbsent(folder, PackHeuristics::seemsPack));
  }

  /** Whether a file is a plist or mission of Oolite's, by its name or by its place. */
  public boolean isData(Path file) {
    String name = PackHeuristics.name(file);
    IContentTypeManager types = Platform.getContentTypeManager();
    return Stream.of(".plist", ".mission")
            .anyMatch(
                type ->
                    types
                        .getContentType(Plugin.ID + type)
                        .isAssociatedWith(Objects.toString(file.getFileName(), "")))
        || (name.endsWith(".plist") && contains(file));
  }

  public boolean isScript(Path file) {
    return PackHeuristics.name(file).endsWith(".js") && contains(file);
  }

  /** Whether a file gets our editor. */
  public boolean isEdited(Path file) {
    return isData(file) || isScript(file);
  }

  /** The pack that a folder is, or is in. It need not be in a project. */
  public static Optional<Path> around(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .limit(PackHeuristics.DEEPEST)
        .filter(PackHeuristics::isPack)
        .findFirst();
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    for (IResourceDelta project : event.getDelta().getAffectedChildren()) {
      if (changes(
          project, IResourceDelta.OPEN | IResourceDelta.DESCRIPTION, PackHeuristics.DEEPEST + 1)) {
        guesses.clear();
        changed.add(project.getResource().getName());
        search.schedule(SETTLING_MILLIS);
      }
      if (changes(project, IResourceDelta.CONTENT, Integer.MAX_VALUE)) {
        EclipsePositions.pathOf(project.getResource())
            .filter(roots::contains)
            .map(root -> List.of(new FileEvent(EclipsePositions.uri(root), FileChangeType.Changed)))
            .ifPresent(server::filesChanged);
      }
    }
  }

  /** Whether something has come, gone, or changed in one of these ways. Markers do not count. */
  private static boolean changes(IResourceDelta delta, int ways, int depth) {
    return delta.getKind() != IResourceDelta.CHANGED
        || (delta.getFlags() & ways) != 0
        || (depth > 0
            && Stream.of(delta.getAffectedChildren())
                .anyMatch(child -> changes(child, ways, depth - 1)));
  }

  /** Only the projects that have changed are looked through again. */
  private void search() {
    for (String name : List.copyOf(changed)) {
      changed.remove(name);
      holdsPack.remove(name);
    }
    roots =
        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .filter(IProject::isOpen)
            .flatMap(
                project ->
                    EclipsePositions.pathOf(project)
                        .filter(
                            root ->
                                holdsPack.computeIfAbsent(
                                    project.getName(), unused -> PackHeuristics.holdsPack(root)))
                        .stream())
            .toList();
    server.setRoots(roots);
    onChange.run();
  }
}
