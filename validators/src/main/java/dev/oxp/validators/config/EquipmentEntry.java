package dev.oxp.validators.config;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.schema.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An entry of equipment.plist that the game accepts. */
record EquipmentEntry(
    Value techLevel, Value price, String title, Text key, Optional<Dictionary> properties) {
  private static final int TECH_LEVEL = 0;
  private static final int PRICE = 1;
  private static final int NAME = 2;
  private static final int KEY = 3;
  private static final int PROPERTIES = 5;

  static List<EquipmentEntry> in(FileCheck file) {
    List<EquipmentEntry> entries = new ArrayList<>();
    for (SchemaBinding.Slot slot : file.binding().rows()) {
      List<Value> items = Values.items(slot.value());
      if (slot.type() instanceof Type.Row row
          && row.shape().equals("equipment")
          && row.present(slot.value()) == row.required().size()
          && items.get(KEY) instanceof Text key) {
        entries.add(
            new EquipmentEntry(
                items.get(TECH_LEVEL),
                items.get(PRICE),
                Values.string(items.get(NAME)).orElseThrow(),
                key,
                items.stream().skip(PROPERTIES).findFirst().flatMap(Values::dictionary)));
      }
    }
    return entries;
  }

  /** Whether it hangs on a pylon under the name of a missile or a mine. */
  boolean isMissileOrMine() {
    return (key.getValue().endsWith("_MISSILE") || key.getValue().endsWith("_MINE"))
        && isOn("is_external_store");
  }

  /** For a property that holds unless it is switched off. */
  boolean isOn(String name) {
    return property(name).flatMap(Values::bool).orElse(true);
  }

  Optional<Value> property(String name) {
    return properties.flatMap(all -> all.value(name));
  }
}
