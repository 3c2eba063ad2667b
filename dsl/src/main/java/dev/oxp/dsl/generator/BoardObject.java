package dev.oxp.dsl.generator;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.model.SystemName;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.syntax.Literals;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Turns a file's mission into the object that {@code $addBBMission} takes. */
final class BoardObject {
  private static final Set<String> NOT_THE_BOARDS = Set.of("galaxy", "offer");

  private BoardObject() {}

  static Mission of(String name, Mission written, SystemIds systems) {
    Mission mission = EcoreUtil.copy(written);
    int galaxy = MissionFields.galaxy(mission).orElseThrow();
    for (Value value : MissionFields.systems(mission)) {
      if (value instanceof SystemName system) {
        int id = systems.find(galaxy, system.getValue()).orElseThrow();
        EcoreUtil.replace(system, Literals.integer(id));
      }
    }
    mission.getEntries().removeIf(entry -> NOT_THE_BOARDS.contains(entry.name()));
    String owner = mission.string("worldScript").orElseThrow();
    MissionFields.items(mission, "customMenuItems")
        .filter(item -> item.entry("worldScript").isEmpty())
        .forEach(item -> set(item, "worldScript", owner));
    for (MissionStage stage : MissionStage.values()) {
      set(mission, stage.field, stage.hook(name));
    }
    return mission;
  }

  private static void set(Dictionary dictionary, String field, String value) {
    dictionary.getEntries().removeIf(entry -> entry.name().equals(field));
    Entry entry = PlistFactory.eINSTANCE.createEntry();
    entry.setKey(Values.text(field));
    entry.setValue(Values.text(value));
    dictionary.getEntries().add(entry);
  }
}
