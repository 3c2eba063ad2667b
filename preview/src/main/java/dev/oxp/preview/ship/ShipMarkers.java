package dev.oxp.preview.ship;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.preview.page.Tag;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The points that a ship's entry names, and the switches for what is drawn. */
final class ShipMarkers {
  private ShipMarkers() {}

  static void add(ResolvedShip ship, ShipScene scene) {
    GameData data = ship.data();
    for (String facing : ResolvedShip.FACINGS) {
      if (data.has("weapon_position_" + facing)) {
        ResolvedShip.weaponPositions(data, "weapon_position_" + facing).stream()
            .limit(ShipAssembler.MOST_PARTS)
            .forEach(position -> add(ship, scene, position, "weapons", facing));
      }
      add(ship, scene, "view_position_" + facing, "views", facing);
    }
    add(ship, scene, "missile_launch_position", "weapons", "missiles");
    add(ship, scene, "scoop_position", "cargo", "scoop");
    add(ship, scene, "aft_eject_position", "cargo", "eject");
  }

  /** A switch for what the ship does not have is greyed. */
  static Tag switches(ShipScene scene) {
    Set<String> groups =
        scene.marks().stream().map(ShipScene.Mark::group).collect(Collectors.toSet());
    return tag(
        "div.controls",
        box("flashers", "Flashers", !scene.flashers().isEmpty(), true),
        box("exhausts", "Exhausts", !scene.exhausts().isEmpty(), true),
        box("weapons", "Weapons", groups.contains("weapons"), false),
        box("views", "Views", groups.contains("views"), false),
        box("cargo", "Scoop", groups.contains("cargo"), false),
        box(
            "shaders",
            "Shaders",
            scene.materials().stream().anyMatch(one -> one.passes().size() > 1),
            true),
        box("clock", "Animate", true, true));
  }

  private static Tag box(String name, String label, boolean isThere, boolean isOn) {
    return tag(
            "label",
            tag("input")
                .set("type", "checkbox")
                .set("id", "show-" + name)
                .set("data-show", name)
                .flag("checked", isOn && isThere)
                .flag("disabled", !isThere),
            label)
        .withClass("faint", !isThere);
  }

  private static void add(
      ResolvedShip ship, ShipScene scene, String key, String group, String label) {
    if (ship.data().has(key)) {
      add(ship, scene, ship.data().vector(key), group, label);
    }
  }

  private static void add(
      ResolvedShip ship, ShipScene scene, List<Double> point, String group, String label) {
    List<Double> position = Readings.times(point, ShipAssembler.scale(ship));
    scene.marks().add(new ShipScene.Mark(new ShipScene.Place(0, position), group, label));
  }
}
