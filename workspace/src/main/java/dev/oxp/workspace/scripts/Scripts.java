package dev.oxp.workspace.scripts;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Namespace;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** All the scripts of a workspace: what each is loaded as, and what they define between them. */
public final class Scripts {
  /** What names a script, and the kind that this makes it. */
  private static final Map<String, ScriptKind> NAMED_BY =
      Map.of(
          "shipdata.plist script", ScriptKind.SHIP,
          "shipdata-overrides.plist script", ScriptKind.SHIP,
          "characters.plist script", ScriptKind.CHARACTER,
          "equipment.plist script", ScriptKind.EQUIPMENT,
          "equipment-overrides.plist script", ScriptKind.EQUIPMENT,
          "effectdata.plist script", ScriptKind.EFFECT,
          "condition_script", ScriptKind.CONDITION,
          "market_script", ScriptKind.MARKET);

  private final Workspace workspace;
  private final List<Script> all;
  private final List<Script> world = new ArrayList<>();
  private final Map<String, Script> worldByName = new HashMap<>();
  private final Map<PackFile, Set<ScriptKind>> kinds = new HashMap<>();
  private final Set<String> defined = new HashSet<>();
  private final Set<String> globals = new HashSet<>();
  private final Map<Script, Inference> inferences = new ConcurrentHashMap<>();

  private Scripts(Workspace workspace) {
    this.workspace = workspace;
    List<PackFile> files =
        workspace.packs().stream().flatMap(pack -> pack.files().stream()).toList();
    all = files.stream().filter(PackFile::isScript).map(Script::of).toList();
    for (Pack pack : workspace.packs()) {
      WorldScripts.of(workspace, pack).forEach(file -> addWorldScript(Script.of(file)));
    }
    files.stream().filter(file -> file.known().isPresent()).forEach(this::findKinds);
    for (Script script : all) {
      if (script.file().folder().equals(Optional.of("AIs"))) {
        addKind(script.file(), ScriptKind.AI);
      }
      defined.addAll(script.definedNames());
      findGlobals(script);
    }
  }

  public static Scripts of(Workspace workspace) {
    return workspace.derived(Scripts.class, Scripts::new);
  }

  public List<Script> all() {
    return all;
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

  /** None if only a script names it, or nothing does. */
  public Set<ScriptKind> kinds(Script script) {
    return Collections.unmodifiableSet(kinds.getOrDefault(script.file(), Set.of()));
  }

  /** Whether any script may give anything a member of this name. */
  public boolean defines(String name) {
    return defined.contains(name);
  }

  /** Whether a script puts the name on the global object, which all scripts share. */
  public boolean isGlobal(String name) {
    return globals.contains(name);
  }

  public Inference inference(Script script) {
    return inferences.computeIfAbsent(script, unused -> new Inference(this));
  }

  private void addWorldScript(Script script) {
    if (!world.contains(script)) {
      world.add(script);
      script.name().ifPresent(name -> worldByName.put(name, script));
      addKind(script.file(), ScriptKind.WORLD);
    }
  }

  private void addKind(PackFile file, ScriptKind kind) {
    kinds.computeIfAbsent(file, unused -> EnumSet.noneOf(ScriptKind.class)).add(kind);
  }

  private void findKinds(PackFile plist) {
    if (!plist.text().contains("script")) {
      return;
    }
    String name = plist.known().orElseThrow().name();
    plist
        .plist()
        .root()
        .ifPresent(
            root ->
                root.eAllContents()
                    .forEachRemaining(
                        part -> {
                          if (part instanceof Entry entry
                              && entry.getValue() instanceof Text script) {
                            ScriptKind kind =
                                NAMED_BY.getOrDefault(
                                    name + " " + entry.name(), NAMED_BY.get(entry.name()));
                            if (kind != null) {
                              Symbols.of(workspace)
                                  .file(Namespace.SCRIPT, script.getValue())
                                  .ifPresent(file -> addKind(file, kind));
                            }
                          }
                        }));
  }

  private void findGlobals(Script script) {
    if (script.root().isEmpty()) {
      globals.addAll(script.definedNames());
      return;
    }
    globals.addAll(script.scopes().declaredIn(script.root().get()).keySet());
    script.scopes().free().stream()
        .filter(name -> Use.of(name) == Use.WRITE && !script.isStrict(name))
        .forEach(name -> globals.add(name.getIdentifier()));
    script.accesses().stream()
        .filter(access -> access.use() == Use.WRITE && access.target().toSource().equals("global"))
        .forEach(access -> globals.add(access.name()));
  }
}
