package dev.oxp.workspace.scripts;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.SoftCache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.FunctionNode;

/** The scripts of some packs: what each is loaded as, and what they define between them. */
public final class Scripts {

  private static final SoftCache.Group INDEXES = new SoftCache.Group(48);

  private final List<Script> all;
  private final List<Script> world = new ArrayList<>();
  private final Map<String, Script> worldByName = new HashMap<>();
  private final Map<PackFile, Set<ScriptKind>> kinds;
  private final Supplier<Names> names = new SoftCache<>(INDEXES, () -> Names.in(all()));
  private final Map<String, Boolean> written = new ConcurrentHashMap<>();
  private final Map<String, Boolean> read = new ConcurrentHashMap<>();
  private final Set<PackFile> ofStations;
  private final Set<String> inGame = new HashSet<>();
  private final Set<String> inTests = new HashSet<>();

  private record Names(Set<String> defined, Map<String, List<Script>> byName) {
    static Names in(List<Script> scripts) {
      Names names = new Names(new HashSet<>(), new HashMap<>());
      for (Script script : scripts) {
        names.defined.addAll(script.definedNames());
        script
            .names()
            .forEach(
                name ->
                    names.byName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(script));
      }
      return names;
    }
  }

  private Scripts(List<Pack> packs, ScriptLoading loading) {
    ofStations = loading.ofStations();
    kinds = loading.kinds();
    all =
        packs.stream()
            .flatMap(pack -> pack.files().stream())
            .filter(PackFile::isScript)
            .map(Script::of)
            .toList();
    loading.world().stream().map(Script::of).forEach(world::add);
    world.forEach(script -> script.name().ifPresent(name -> worldByName.put(name, script)));
    for (Script script : all) {

      Set<String> globals = script.file().isTest() ? inTests : inGame;
      globals.addAll(script.lostWords());
      ScriptGlobals.madeBy(script).forEach(global -> globals.add(global.name()));
    }
  }

  /** Those of every pack, as the game loads them. */
  public static Scripts of(Workspace workspace) {
    if (workspace.packs().size() == 1) {
      return around(workspace, workspace.packs().get(0));
    }
    return workspace.derived(
        Scripts.class, snapshot -> new Scripts(snapshot.packs(), ScriptLoading.of(snapshot)));
  }

  /** Those of one pack and its {@link RelatedPacks}. */
  public static Scripts around(Workspace workspace, Pack pack) {
    return workspace.derived(
        Scripts.class,
        pack,
        (snapshot, same) ->
            new Scripts(RelatedPacks.of(snapshot, same), ScriptLoading.around(snapshot, same)));
  }

  public List<Script> all() {
    return all;
  }

  /** The scripts that have this among their {@link Script#names}, in load order. */
  public Stream<Script> naming(String name) {
    return names.get().byName.getOrDefault(name, List.of()).stream();
  }

  /** In load order. */
  public List<Script> world() {
    return Collections.unmodifiableList(world);
  }

  /** Of two with one name, the later replaces the earlier. */
  public Optional<Script> worldScript(String name) {
    return Optional.ofNullable(worldByName.get(name));
  }

  /** Every name under which a world script is known, here, in the game or in a library. */
  public Stream<String> worldScriptNames() {
    return Stream.concat(worldByName.keySet().stream(), Api.WORLD_SCRIPTS.keySet().stream());
  }

  public boolean isWorldScript(String name) {
    return worldByName.containsKey(name) || Api.WORLD_SCRIPTS.containsKey(name);
  }

  /** None if nothing plainly loads it. */
  public Set<ScriptKind> kinds(Script script) {
    return Collections.unmodifiableSet(kinds.getOrDefault(script.file(), Set.of()));
  }

  /** Whether any script may give anything a member of this name. */
  public boolean defines(String name) {
    return names.get().defined.contains(name);
  }

  /** Whether any script assigns to a member of this name, or may define it indirectly. */
  public boolean writes(String name) {
    return written.computeIfAbsent(
        name,
        unused ->
            naming(name)
                .anyMatch(
                    script ->
                        script.mayDefineIndirectly(name)
                            || script.accesses(name).stream()
                                .anyMatch(access -> access.use() == Use.WRITE)));
  }

  /**
   * Whether a script gives the game's objects a member that they lost, or has a use for its name.
   */
  public boolean bringsBack(String name) {
    return naming(name)
        .flatMap(script -> script.accesses(name).stream())
        .anyMatch(
            access ->
                Ast.assigned(access.node())
                        .filter(
                            value ->
                                value instanceof FunctionNode || Ast.isPrototype(access.target()))
                        .isPresent()
                    && !Ast.isThis(access.target()));
  }

  /** Whether shipdata gives it to stations, and to nothing else. */
  public boolean isOfStations(Script script) {
    return ofStations.contains(script.file());
  }

  /** Whether any script reads a member of this name, or holds the name in a string. */
  public boolean reads(String name) {
    return read.computeIfAbsent(name, this::isRead);
  }

  private boolean isRead(String name) {
    return naming(name)
        .anyMatch(
            script ->
                script.tests(name)
                    || script.accesses(name).stream()
                        .anyMatch(
                            access -> access.use() != Use.WRITE && access.use() != Use.DELETE));
  }

  /** Whether a script puts the name on the global object, which all scripts share. */
  public boolean isGlobal(String name) {
    return inGame.contains(name) || inTests.contains(name);
  }

  /** The same, without the tests and their helpers, which the game never loads. */
  public boolean isGlobalInGame(String name) {
    return inGame.contains(name);
  }
}
