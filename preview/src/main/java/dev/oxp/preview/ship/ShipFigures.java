package dev.oxp.preview.ship;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewParts;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A ship's values after inheritance, each with the entry that it comes from. */
record ShipFigures(ResolvedShip ship, ValueOrigins origins) {
  private static final List<String> FIRST =
      List.of(
          "roles",
          "model",
          "ai_type",
          "max_flight_speed",
          "thrust",
          "max_flight_pitch",
          "max_flight_roll",
          "max_energy",
          "energy_recharge_rate",
          "forward_weapon_type",
          "aft_weapon_type",
          "missiles",
          "max_cargo",
          "bounty");

  private static final int LONGEST = 80;

  Stream<Tag> sections() {
    List<String> first = FIRST.stream().filter(ship.properties()::containsKey).toList();
    List<String> rest =
        ship.properties().keySet().stream().filter(key -> !first.contains(key)).sorted().toList();
    return Stream.of(
        tag("section", tag("h2", "Figures"), lineage(), table(first.isEmpty() ? rest : first)),
        first.isEmpty() || rest.isEmpty()
            ? tag("div")
            : tag("details", tag("summary", Wording.count(rest.size(), "more key")), table(rest))
                .set("id", "more"));
  }

  private Optional<Tag> lineage() {
    Tag sentence = tag("p.faint");
    for (int i = 1; i < ship.lineage().size(); i++) {
      sentence.add(i == 1 ? "Like " : ", which is like ", origins.ship(ship.lineage().get(i)));
    }
    return ship.lineage().size() > 1 ? Optional.of(sentence.add(".")) : Optional.empty();
  }

  /** Grouped by where they come from, the ship's own first. */
  private Tag table(List<String> keys) {
    Tag table = tag("table.figures");
    for (String owner : ship.lineage()) {
      List<Tag> rows = new ArrayList<>();
      for (String key : keys) {
        ResolvedShip.Property property = Objects.requireNonNull(ship.properties().get(key));
        if (property.ship().equals(owner)) {
          rows.add(
              ViewParts.row(
                  origins.link(tag("code", key), property.value()), text(property.value())));
        }
      }
      if (!rows.isEmpty()) {
        Tag heading =
            owner.equals(ship.key())
                ? tag("th", "Its own")
                : tag("th", "From ", origins.ship(owner));
        table.add(
            tag("tbody", tag("tr", heading.set("colspan", 2).set("scope", "rowgroup")), rows));
      }
    }
    return table;
  }

  private static String text(Value value) {
    List<Value> items = Values.items(value);
    String text =
        Values.string(value)
            .orElseGet(
                () -> items.isEmpty() ? Values.describe(value) : "a list of " + items.size());
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
  }
}
