package dev.oxp.workspace.scripts;

import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Symbols;
import java.util.List;
import java.util.stream.Stream;

/** How the game finds a pack's world scripts. */
public final class WorldScripts {
  /** In order: it takes the first that exists, and reads none of the others. */
  private static final List<String> CANDIDATES =
      Stream.of("Config/", "")
          .flatMap(
              folder ->
                  Stream.of("world-scripts.plist", "script.js", "script.es", "script.plist")
                      .map(folder::concat))
          .toList();

  private WorldScripts() {}

  /** The files of a pack that could start its world scripts; the first is the one that does. */
  public static List<PackFile> candidates(Pack pack) {
    return CANDIDATES.stream().flatMap(path -> pack.fileInAnyCase(path).stream()).toList();
  }

  /** Whether a file at this path, in any letter case, would be one of them. */
  public static boolean isCandidate(String path) {
    return CANDIDATES.stream().anyMatch(path::equalsIgnoreCase);
  }

  /** The JavaScript files that a pack loads as world scripts. */
  public static List<PackFile> of(Workspace workspace, Pack pack) {
    return loaded(workspace, pack).filter(PackFile::isScript).toList();
  }

  /** The same as if no other pack had a script with the name of one of its own. */
  public static Stream<PackFile> ownFirst(Workspace workspace, Pack pack) {
    return of(workspace, pack).stream().map(file -> own(pack, file));
  }

  /** A pack's own file in the place of one that another pack lays over it. */
  static PackFile own(Pack pack, PackFile file) {
    return pack.fileInAnyCase(file.path()).orElse(file);
  }

  /** The same, and the plists that it loads as legacy scripts. */
  public static Stream<PackFile> loaded(Workspace workspace, Pack pack) {
    return candidates(pack).stream()
        .limit(1)
        .flatMap(
            first -> first.is("world-scripts.plist") ? listed(workspace, first) : Stream.of(first));
  }

  private static Stream<PackFile> listed(Workspace workspace, PackFile list) {
    return list.plist().root().stream()
        .flatMap(root -> Values.items(root).stream())
        .flatMap(item -> Values.string(item).stream())
        .flatMap(name -> Symbols.of(workspace).file(Namespace.SCRIPT, name).stream());
  }
}
