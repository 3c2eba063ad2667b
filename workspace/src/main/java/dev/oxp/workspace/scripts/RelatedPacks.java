package dev.oxp.workspace.scripts;

import static java.util.stream.Collectors.toSet;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The packs whose scripts and names bear on one pack's: itself, those supplied as dependencies,
 * those that it requires or can use, and those whose world scripts it names. Any other pack in the
 * same folder changes nothing that is said of its scripts.
 */
public final class RelatedPacks {

  private record Places(List<Integer> layers) {}

  /** For the name of each world script, where its pack stands among the layers. */
  private record WorldScriptOwners(Map<String, Integer> byName) {
    static WorldScriptOwners in(Workspace workspace) {
      Map<String, Integer> owners = new HashMap<>();
      List<Pack> layers = workspace.layers();
      for (Pack pack : workspace.packs()) {
        names(workspace, pack).forEach(name -> owners.put(name, layers.indexOf(pack)));
      }
      return new WorldScriptOwners(owners);
    }
  }

  private RelatedPacks() {}

  /** In load order. */
  public static List<Pack> of(Workspace workspace, Pack pack) {
    if (workspace.subjects().size() == 1 && workspace.packs().contains(pack)) {
      return workspace.packs();
    }
    List<Pack> layers = workspace.layers();
    return workspace.derived(Places.class, pack, RelatedPacks::find).layers.stream()
        .map(layers::get)
        .toList();
  }

  /** Whether one of them holds a file. */
  public static Predicate<PackFile> files(Workspace workspace, Pack pack) {
    List<Pack> related = of(workspace, pack);
    return file -> related.stream().anyMatch(each -> each.holds(file));
  }

  private static Places find(Workspace workspace, Pack start) {
    List<Pack> layers = workspace.layers();
    Set<Pack> found = new HashSet<>(workspace.packs());
    workspace.subjects().forEach(found::remove);
    Set<Pack> followed = new HashSet<>();
    Deque<Pack> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Pack pack = pending.pop();
      if (followed.add(pack)) {
        Stream.of("requires_oxps", "optional_oxps")
            .flatMap(key -> Manifest.of(pack).relations(key).stream())
            .flatMap(other -> workspace.withIdentifier(other.identifier().getValue()).stream())
            .forEach(pending::add);
        named(workspace, pack).map(layers::get).forEach(pending::add);
      }
    }
    found.addAll(followed);
    return new Places(found.stream().map(layers::indexOf).sorted().toList());
  }

  private static Stream<Integer> named(Workspace workspace, Pack pack) {
    Set<String> own = names(workspace, pack).collect(toSet());
    Map<String, Integer> owners =
        workspace.derived(WorldScriptOwners.class, WorldScriptOwners::in).byName;
    return pack.files().stream()
        .filter(PackFile::isScript)
        .map(Script::of)
        .filter(script -> !script.scopes().free("worldScripts").isEmpty())
        .flatMap(
            script ->
                Stream.concat(
                    script.strings().stream(),
                    script.accesses().stream()
                        .filter(access -> Ast.spells(access.target(), "worldScripts"))
                        .map(Access::name)))
        .filter(name -> !own.contains(name))
        .map(owners::get)
        .filter(Objects::nonNull);
  }

  private static Stream<String> names(Workspace workspace, Pack pack) {
    return WorldScripts.ownFirst(workspace, pack).flatMap(file -> Script.of(file).name().stream());
  }
}
