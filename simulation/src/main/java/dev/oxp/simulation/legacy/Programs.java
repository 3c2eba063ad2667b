package dev.oxp.simulation.legacy;

import com.google.common.collect.Lists;
import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.legacy.LegacyConditions;
import dev.oxp.workspace.legacy.LegacyParser;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Leads from a list in the merged game data back to the tree that it was written as. */
final class Programs {
  private record Key(String owner, Object list) {}

  private final Workspace workspace;
  private final Map<Key, LegacyProgram> programs = new ConcurrentHashMap<>();
  private final Map<Object, LegacyConditions> conditions = new ConcurrentHashMap<>();

  private Programs(Workspace workspace) {
    this.workspace = workspace;
  }

  static Programs of(Workspace workspace) {
    return workspace.local(Programs.class, Programs::new);
  }

  /** By name. The game loads none from a file that does not parse. */
  Map<String, LegacyProgram> worldScripts(PackFile file) {
    Map<String, LegacyProgram> scripts = new LinkedHashMap<>();
    for (LegacyCode.Block block : LegacyCode.of(workspace, file).blocks()) {
      if (block.source() instanceof Array && !file.plist().isRejected()) {
        scripts.put(block.owner(), new LegacyProgram(block.statements(), Optional.of(file)));
      }
    }
    return scripts;
  }

  LegacyProgram ofShip(String key, Object list) {
    return programs.computeIfAbsent(
        new Key("ship " + key, list),
        unused -> {
          List<String> lineage =
              ShipRegistry.of(workspace).ship(key).map(ResolvedShip::lineage).orElse(List.of());
          return find(list, lineage::contains, true, "shipdata-overrides.plist", "shipdata.plist");
        });
  }

  LegacyProgram ofCharacter(Object list) {
    return programs.computeIfAbsent(
        new Key("character", list), unused -> find(list, any -> true, true, "characters.plist"));
  }

  LegacyProgram ofSystem(Object list) {
    return programs.computeIfAbsent(
        new Key("system", list), unused -> find(list, any -> true, false, "planetinfo.plist"));
  }

  LegacyConditions conditions(Object list) {
    return conditions.computeIfAbsent(
        list, unused -> LegacyParser.conditionsOfEquipment(toValue(list)));
  }

  private LegacyProgram find(
      Object list, Predicate<String> owner, boolean allowsAi, String... plists) {
    List<PackFile> files =
        Stream.of(plists)
            .flatMap(
                name -> Lists.reverse(workspace.packs()).stream().flatMap(it -> it.plists(name)))
            .toList();
    for (PackFile file : files) {
      for (LegacyCode.Block block : LegacyCode.of(workspace, file).blocks()) {
        if (owner.test(block.owner()) && GameData.plain(block.source()).equals(list)) {
          return new LegacyProgram(block.statements(), Optional.of(file));
        }
      }
    }
    return new LegacyProgram(LegacyParser.script(toValue(list), allowsAi), Optional.empty());
  }

  private static Value toValue(Object plain) {
    if (plain instanceof List<?> items) {
      Array array = PlistFactory.eINSTANCE.createArray();
      items.forEach(item -> array.getItems().add(toValue(item)));
      return array;
    } else if (plain instanceof Map<?, ?> map) {
      Dictionary dictionary = PlistFactory.eINSTANCE.createDictionary();
      map.forEach(
          (key, value) -> {
            Entry entry = PlistFactory.eINSTANCE.createEntry();
            entry.setKey(Values.text(key.toString()));
            entry.setValue(toValue(value));
            dictionary.getEntries().add(entry);
          });
      return dictionary;
    }
    return Values.text(plain.toString());
  }
}
