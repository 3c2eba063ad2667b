package dev.oxp.preview.ship;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.preview.page.Tag;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The points that a ship's entry names, and the switches for what is drawn. */
final class ShipMarkers {
  private static final List<String> FACINGS = List.of("forward", "aft", "port", "starboard");

  private ShipMarkers() {}

  static void add(ResolvedShip ship, ShipScene stage) {
    boolean hasLists = !ship.string("weapon_mount_mode").orElse("single").equals("single");
    for (String facing : FACINGS) {
      ship.value("weapon_position_" + facing).stream()
          .flatMap(value -> hasLists ? Values.items(value).stream() : Stream.of(value))
          .limit(ShipAssembler.MOST_PARTS)
          .forEach(value -> add(ship, stage, value, "weapons", facing));
      ship.value("view_position_" + facing)
          .ifPresent(value -> add(ship, stage, value, "views", facing));
    }
    ship.value("missile_launch_position")
        .ifPresent(value -> add(ship, stage, value, "weapons", "missiles"));
    ship.value("scoop_position").ifPresent(value -> add(ship, stage, value, "cargo", "scoop"));
    ship.value("aft_eject_position").ifPresent(value -> add(ship, stage, value, "cargo", "eject"));
  }

  /** A switch for what the ship does not have is greyed. */
  static Tag switches(ShipScene stage) {
    Set<String> groups =
        stage.marks().stream().map(ShipScene.Mark::group).collect(Collectors.toSet());
    return tag(
        "div.controls",
        box("flashers", "Flashers", !stage.flashers().isEmpty(), true),
        box("exhausts", "Exhausts", !stage.exhausts().isEmpty(), true),
        box("weapons", "Weapons", groups.contains("weapons"), false),
        box("views", "Views", groups.contains("views"), false),
        box("cargo", "Scoop", groups.contains("cargo"), false),
        box(
            "shaders",
            "Shaders",
            stage.materials().stream().anyMatch(one -> one.passes().size() > 1),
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
      ResolvedShip ship, ShipScene stage, Value value, String group, String label) {
    List<Double> position =
        Readings.times(Readings.vector(Optional.of(value)), ShipAssembler.scale(ship));
    stage.marks().add(new ShipScene.Mark(new ShipScene.Place(0, position), group, label));
  }
}
