package dev.oxp.preview.ship;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.plist.PlistJson;
import dev.oxp.dsl.text.Wording;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewParts;
import dev.oxp.preview.ship.ValueOrigins.Written;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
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

  /** Grouped by where they come from: the ship's own first, and overrides before an entry. */
  private Tag table(List<String> keys) {
    Tag table = tag("table.figures");
    for (String owner : ship.lineage()) {
      Map<List<String>, List<Tag>> groups =
          new TreeMap<>(
              Comparator.<List<String>, Boolean>comparing(List::isEmpty)
                  .thenComparing(List::toString));
      for (String key : keys) {
        ResolvedShip.Property property = Objects.requireNonNull(ship.properties().get(key));
        if (property.ship().equals(owner)) {
          List<Written> settings = origins.settings(owner, key);
          List<Written> used = used(settings, property.value());
          groups
              .computeIfAbsent(
                  used.stream()
                      .filter(Written::isOverride)
                      .map(one -> one.view().pack().name())
                      .distinct()
                      .toList(),
                  unused -> new ArrayList<>())
              .addAll(
                  rows(
                      key,
                      property.value(),
                      Stream.concat(
                          origins.replaced(ship.key(), key).stream(),
                          settings.stream().filter(one -> !used.contains(one)))));
        }
      }
      groups.forEach(
          (packs, rows) -> table.add(tag("tbody", tag("tr", heading(owner, packs)), rows)));
    }
    return table;
  }

  /** The last setting wins, unless the value is what several overrides were merged into. */
  private static List<Written> used(List<Written> settings, Value value) {
    if (settings.isEmpty()) {
      return settings;
    }
    int from = settings.size() - 1;
    if (!settings.get(from).entry().getValue().equals(value)) {
      while (from > 0
          && settings.get(from - 1).isOverride()
          && settings.get(from - 1).entry().getValue().getClass().equals(value.getClass())) {
        from--;
      }
    }
    return settings.subList(from, settings.size());
  }

  private Tag heading(String owner, List<String> overriders) {
    Tag heading = tag("th").set("colspan", 2).set("scope", "rowgroup");
    boolean isOwn = owner.equals(ship.key());
    if (overriders.isEmpty()) {
      return isOwn ? heading.add("Its own") : heading.add("From ", origins.ship(owner));
    }
    heading.add("From the overrides of " + String.join(" and ", overriders));
    return isOwn ? heading : heading.add(", for ", origins.ship(owner));
  }

  /** A key and its value, and then each other value that a file gives it in vain. */
  private List<Tag> rows(String key, Value value, Stream<Written> losers) {
    Tag name = origins.link(tag("code", key), value);
    Tag first =
        ValueOutline.line(value)
            .map(text -> ViewParts.row(name, text))
            .orElseGet(
                () -> ViewParts.row(tag("td", name, ValueOutline.of(value)).set("colspan", 2)));
    return Stream.concat(
            Stream.of(first),
            losers
                .filter(lost -> !PlistJson.of(lost.entry().getValue()).equals(PlistJson.of(value)))
                .map(this::lost))
        .toList();
  }

  private Tag lost(Written lost) {
    Value value = lost.entry().getValue();
    Tag text = tag("span", ValueOutline.line(value).orElseGet(() -> Values.describe(value)));
    return tag(
        "tr.replaced",
        tag("td.warning", "Replaces ", origins.link(text, value), ", from " + lost.place())
            .set("colspan", 2));
  }
}
