package dev.oxp.workspace.scripts;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.ReadTracker;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the plists load each script as. It is apart from {@link Scripts} because most edits to a
 * plist leave it equal, and then all that is known of the scripts still holds.
 *
 * @param world in load order
 */
record ScriptLoading(List<PackFile> world, Map<PackFile, Set<ScriptKind>> kinds) {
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

  /** The scripts that one plist names. */
  private record Named(List<Map.Entry<String, ScriptKind>> scripts) {
    static Named in(PackFile plist) {
      List<Map.Entry<String, ScriptKind>> scripts = new ArrayList<>();
      if (plist.text().contains("script")) {
        plist
            .plist()
            .root()
            .ifPresent(root -> find(root, plist.known().orElseThrow().name(), scripts));
      }
      return new Named(scripts);
    }

    private static void find(
        Value value, String plist, List<Map.Entry<String, ScriptKind>> scripts) {
      Values.items(value).forEach(item -> find(item, plist, scripts));
      for (Entry entry :
          Values.dictionary(value).<List<Entry>>map(Dictionary::getEntries).orElse(List.of())) {
        if (entry.name().endsWith("script") && entry.getValue() instanceof Text script) {
          Optional.ofNullable(
                  NAMED_BY.getOrDefault(plist + " " + entry.name(), NAMED_BY.get(entry.name())))
              .ifPresent(kind -> scripts.add(Map.entry(script.getValue(), kind)));
        }
        find(entry.getValue(), plist, scripts);
      }
    }
  }

  static ScriptLoading of(Workspace workspace) {
    return workspace.derived(ScriptLoading.class, ScriptLoading::find);
  }

  private static ScriptLoading find(Workspace workspace) {
    ScriptLoading loading =
        new ScriptLoading(
            workspace.packs().stream()
                .flatMap(pack -> WorldScripts.of(workspace, pack).stream())
                .distinct()
                .toList(),
            new HashMap<>());
    loading.world.forEach(file -> loading.add(file, ScriptKind.WORLD));
    for (PackFile file :
        workspace.packs().stream().flatMap(pack -> pack.files().stream()).toList()) {
      if (file.isScript() && file.folder().equals(Optional.of("AIs"))) {
        loading.add(file, ScriptKind.AI);
      } else if (file.known().isPresent()) {
        file.derived(Named.class, Named::in)
            .scripts
            .forEach(
                named ->
                    Symbols.of(workspace)
                        .file(Namespace.SCRIPT, named.getKey())
                        .ifPresent(script -> loading.add(script, named.getValue())));
      }
    }
    return loading;
  }

  private void add(PackFile file, ScriptKind kind) {
    ReadTracker.note(file);
    kinds.computeIfAbsent(file, unused -> EnumSet.noneOf(ScriptKind.class)).add(kind);
  }
}
