package dev.oxp.ide.hover;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Ship;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.strength.Armament;
import dev.oxp.workspace.strength.Strength;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Describes a ship after overrides and like_ship, and where its values come from. */
record ShipNotes(ShipRegistry ships) {
  private static final List<String> FIGURES =
      List.of(
          "name",
          "roles",
          "model",
          "ai_type",
          "script",
          "max_flight_speed",
          "thrust",
          "max_energy",
          "forward_weapon_type",
          "missiles",
          "max_cargo");
  private static final int MOST_INHERITED = 30;

  String of(String key) {
    return ships
        .ship(key)
        .map(
            ship -> {
              Stream<String> inherited =
                  ship.properties().entrySet().stream()
                      .filter(
                          each ->
                              !FIGURES.contains(each.getKey())
                                  && !each.getValue().ship().equals(key))
                      .map(Map.Entry::getKey)
                      .sorted();
              List<String> names =
                  Stream.concat(FIGURES.stream().filter(ship.properties()::containsKey), inherited)
                      .toList();
              return MarkdownEscape.paragraphs(
                  ship.lineage().size() > 1
                      ? "Like "
                          + ship.lineage().stream()
                              .skip(1)
                              .map(MarkdownEscape::code)
                              .collect(joining(", which is like "))
                          + "."
                      : "",
                  ship.isComplete() ? strength(ship) : "",
                  names.isEmpty()
                      ? ""
                      : names.stream()
                          .limit(MOST_INHERITED)
                          .map(name -> row(ship, name))
                          .collect(joining("\n", "| Key | Value | From |\n|---|---|---|\n", "")),
                  names.size() > MOST_INHERITED
                      ? "And " + (names.size() - MOST_INHERITED) + " more."
                      : "");
            })
        .orElse("");
  }

  /** Says which inherited value the ship's entry for this key replaces. */
  String inherited(Ship ship, String key) {
    return Values.dictionary(ship.getValue())
        .flatMap(body -> body.string("like_ship"))
        .filter(unused -> ShipRegistry.isInherited(key))
        .flatMap(ships::ship)
        .map(parent -> parent.properties().get(key))
        .map(
            property ->
                "Replaces "
                    + value(property.value())
                    + ", inherited from "
                    + MarkdownEscape.code(property.ship())
                    + ".")
        .orElse("");
  }

  private String strength(ResolvedShip ship) {
    long strength = Strength.estimate(Armament.of(ship, ships));
    return "Strength, as we estimate it: "
        + strength
        + ", class "
        + Strength.classOf((double) strength)
        + " of 9.";
  }

  private static String row(ResolvedShip ship, String name) {
    ResolvedShip.Property property = requireNonNull(ship.properties().get(name));
    return Stream.of(
            MarkdownEscape.code(name),
            value(property.value()),
            property.ship().equals(ship.key()) ? "" : MarkdownEscape.code(property.ship()))
        .map(cell -> cell.replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |"));
  }

  private static String value(Value value) {
    return Values.string(value).map(MarkdownEscape::code).orElseGet(() -> Values.describe(value));
  }
}
