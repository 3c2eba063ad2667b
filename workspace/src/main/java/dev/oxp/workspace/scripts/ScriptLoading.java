package dev.oxp.workspace.scripts;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.ReadTracker;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.StringLiteral;

/**
 * What the plists load each script as. It is apart from {@link Scripts} because most edits to a
 * plist leave it equal, and then all that is known of the scripts still holds.
 *
 * @param world in load order
 * @param ofStations the ship scripts that only stations have
 */
record ScriptLoading(
    List<PackFile> world, Map<PackFile, Set<ScriptKind>> kinds, Set<PackFile> ofStations) {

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

  /** As the game loads all the packs. */
  static ScriptLoading of(Workspace workspace) {
    return workspace.derived(
        ScriptLoading.class, snapshot -> find(snapshot, snapshot.packs(), (pack, file) -> file));
  }

  /** As it would load one pack and those related to it. */
  static ScriptLoading around(Workspace workspace, Pack pack) {
    return workspace.derived(
        ScriptLoading.class,
        pack,
        (snapshot, same) -> find(snapshot, RelatedPacks.of(snapshot, same), WorldScripts::own));
  }

  private static ScriptLoading find(
      Workspace workspace, List<Pack> packs, BiFunction<Pack, PackFile, PackFile> chosen) {
    ScriptLoading loading =
        new ScriptLoading(
            packs.stream()
                .flatMap(
                    pack ->
                        WorldScripts.of(workspace, pack).stream()
                            .map(file -> chosen.apply(pack, file)))
                .distinct()
                .toList(),
            new HashMap<>(),
            new HashSet<>());
    loading.world.forEach(file -> loading.add(file, ScriptKind.WORLD));
    Set<PackFile> ofShips = new HashSet<>();
    for (Pack pack : packs) {
      Function<String, Optional<PackFile>> script =
          name ->
              Symbols.of(workspace)
                  .file(Namespace.SCRIPT, name)
                  .map(file -> chosen.apply(pack, file));
      for (PackFile file : pack.files()) {
        if (file.isScript() && file.folder().equals(Optional.of("AIs"))) {
          loading.add(file, ScriptKind.AI);
        } else if (file.known().isPresent()) {
          for (Map.Entry<String, ScriptKind> named : file.derived(Named.class, Named::in).scripts) {
            script.apply(named.getKey()).ifPresent(found -> loading.add(found, named.getValue()));
          }
        }
        if (file.isScript()) {
          givenToShips(Script.of(file))
              .flatMap(name -> script.apply(name).stream())
              .forEach(ofShips::add);
        }
      }
    }
    ofShips.forEach(file -> loading.add(file, ScriptKind.SHIP));
    loading.findStations(workspace, packs, ofShips);
    return loading;
  }

  private static Stream<String> givenToShips(Script script) {
    return script.accesses("setScript").stream()
        .filter(access -> access.use() == Use.CALL)
        .flatMap(
            access -> ((FunctionCall) Ast.outer(access.node()).getParent()).getArguments().stream())
        .flatMap(
            name ->
                name instanceof StringLiteral literal
                    ? Stream.of(literal.getValue())
                    : Stream.empty());
  }

  private void findStations(Workspace workspace, List<Pack> packs, Set<PackFile> ofShips) {
    if (kinds.values().stream().noneMatch(each -> each.contains(ScriptKind.SHIP))) {
      return;
    }
    ShipRegistry registry = ShipRegistry.of(workspace);
    Map<String, Boolean> onlyStations = new HashMap<>();
    packs.stream()
        .flatMap(
            pack ->
                Stream.concat(
                    pack.entries("shipdata.plist"), pack.entries("shipdata-overrides.plist")))
        .flatMap(declared -> registry.ship(declared.entry().name()).stream())
        .filter(ship -> !ship.isTemplate())
        .forEach(
            ship ->
                ship.value("script")
                    .flatMap(Values::string)
                    .ifPresent(
                        name -> onlyStations.merge(name, ship.isStation(), Boolean::logicalAnd)));
    kinds.keySet().stream()
        .filter(file -> onlyStations.getOrDefault(file.name(), false) && !ofShips.contains(file))
        .forEach(ofStations::add);
  }

  private void add(PackFile file, ScriptKind kind) {
    ReadTracker.note(file);
    kinds.computeIfAbsent(file, unused -> EnumSet.noneOf(ScriptKind.class)).add(kind);
  }
}
