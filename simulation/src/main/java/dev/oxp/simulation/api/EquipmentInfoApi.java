package dev.oxp.simulation.api;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.world.Outfitter;
import dev.oxp.simulation.world.World;
import java.util.Optional;

/** EquipmentInfo. The members that only repeat a key of equipment.plist are in kept.tsv. */
final class EquipmentInfoApi {
  /** The tech level that stands for one which a script sets. */
  private static final int VARIABLE = 99;

  private EquipmentInfoApi() {}

  static void bind(ApiBindings bindings, World world) {
    Outfitter outfitter = world.fleet.outfitter;
    var statics = bindings.statics("EquipmentInfo");
    statics.get("allEquipment", () -> outfitter.all());
    statics.method("infoForKey", args -> named(args.string(0), world));
    var item = bindings.of("EquipmentInfo", Outfitter.Item.class);
    item.get("equipmentKey", self -> self.key);
    item.get(
        "toString",
        self -> "[EquipmentInfo " + self.key + " \"" + self.data().text("name") + "\"]");
    item.get("calculatedPrice", outfitter::price);
    item.get("canBeDamaged", Outfitter.Item::canBeDamaged);
    item.get("damageProbability", Outfitter.Item::damageOdds);
    item.get("canCarryMultiple", Outfitter.Item::isMultiple);
    item.get("isExternalStore", Outfitter.Item::isStore);
    item.get(
        "requiresEmptyPylon", self -> self.data().flag("requires_empty_pylon", self.isStore()));
    item.get("defaultActivateKey", self -> self.data().value("default_activate_key"));
    item.get("defaultModeKey", self -> self.data().value("default_mode_key"));
    item.get(
        "installationTime",
        self -> self.data().integer("installation_time", self.data().integer("price") + 600));
    item.get(
        "repairTime",
        self -> self.data().integer("repair_time", self.data().integer("installation_time") / 2));
    item.get(
        "description",
        self ->
            self.data()
                .string("description")
                .orElseGet(
                    () -> {
                      world.faults().guessed("the wording of the game's own texts (give --game)");
                      return self.key;
                    }));
    item.get("effectiveTechLevel", outfitter::techLevel);
    item.set("effectiveTechLevel", (self, to) -> setTechLevel(self, to, world));
  }

  static Optional<Outfitter.Item> named(String key, World world) {
    Optional<Outfitter.Item> item = world.fleet.outfitter.item(key);
    if (item.isEmpty()) {
      world.faults().missing("the equipment " + Wording.code(key));
    }
    return item;
  }

  private static void setTechLevel(Outfitter.Item item, Args value, World world) {
    String variable = "TL_FOR_" + item.key;
    if (item.data().integer("techlevel") != VARIABLE) {
      world.host.warn("the tech level of " + item.key + " is not 99, and cannot be set.");
    } else if (value.raw(0) == null) {
      world.player.commander.variables.remove(variable);
    } else {
      int level = value.integer(0);
      world.player.commander.variables.put(
          variable, String.valueOf(level == VARIABLE ? level : Math.max(0, Math.min(15, level))));
    }
  }
}
