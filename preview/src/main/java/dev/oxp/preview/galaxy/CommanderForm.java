package dev.oxp.preview.galaxy;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.galaxy.commander.Commander;
import dev.oxp.galaxy.market.Commodity;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewParts;
import dev.oxp.workspace.commander.CommanderAttribute;
import dev.oxp.workspace.commander.CommanderAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A field for each attribute of a commander. The page's script puts the values in. */
final class CommanderForm {
  private static final List<String> PLACE =
      List.of("gal-seed", "gal-number", "world", "world-x", "world-y");
  private static final List<String> PERSON =
      List.of("credits", "score", "legal-status", "mission", "save-count", "competition-flags");
  private static final String FLUCTUATION = "market-fluc";
  private static final Map<String, String> LABELS =
      Map.ofEntries(
          Map.entry("gal-seed", "Galaxy seed"),
          Map.entry("gal-number", "Galaxy number"),
          Map.entry("world", "Docked at"),
          Map.entry("world-x", "x, 0.1 ly"),
          Map.entry("world-y", "y, 0.1 ly"),
          Map.entry("score", "Kills"),
          Map.entry("cargo", "Cargo bay, t"),
          Map.entry("fuel", "Fuel, ly"),
          Map.entry("ecm", "ECM"),
          Map.entry("gal-hyperdrive", "Galactic hyperdrive"),
          Map.entry(FLUCTUATION, "Fluctuation"));

  private final List<CommanderAttribute> attributes;
  private final Commander commander;

  CommanderForm(CommanderAttributes attributes, Commander commander) {
    this.attributes = attributes.all();
    this.commander = commander;
  }

  Tag draw(boolean isLive) {
    Stream<CommanderAttribute> ship =
        attributes.stream()
            .filter(
                attribute ->
                    !PLACE.contains(attribute.name())
                        && !PERSON.contains(attribute.name())
                        && !attribute.name().matches("hold-.*|station-.*|" + FLUCTUATION))
            .sorted(Comparator.comparing(attribute -> attribute.get(commander).isBoolean()));
    return tag(
            "fieldset",
            tag("div", group("Commander", named(PERSON)), group("Place", named(PLACE))),
            group("Ship", ship),
            group("Cargo and market", named(List.of(FLUCTUATION))).add(goods()))
        .set("id", "form")
        .set("aria-label", "The commander")
        .flag("disabled", !isLive);
  }

  private Stream<CommanderAttribute> named(List<String> names) {
    return names.stream()
        .flatMap(name -> attributes.stream().filter(attribute -> attribute.name().equals(name)));
  }

  private Tag group(String heading, Stream<CommanderAttribute> members) {
    return tag("section", tag("h2", heading), tag("div.fields", members.map(this::row)));
  }

  private List<Tag> row(CommanderAttribute attribute) {
    String name = attribute.name();
    String label =
        LABELS.getOrDefault(
            name, Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('-', ' '));
    Tag field = field(name);
    Tag holder = tag("span", field, tag("span.faint").set("id", "note-" + name));
    if (attribute.get(commander).isBoolean()) {
      field.set("type", "checkbox");
    } else if (!attribute.words().isEmpty()) {
      field.set("list", "words-" + name);
      holder.add(
          tag("datalist", attribute.words().stream().map(word -> tag("option", word)))
              .set("id", "words-" + name));
    }
    return List.of(tag("label", label).set("for", "field-" + name), holder);
  }

  private static Tag goods() {
    return ViewParts.table(
        List.of("Good", "Price", "In hold", "For sale"),
        Stream.of(Commodity.values())
            .map(
                good ->
                    ViewParts.row(
                        good.label() + ", " + good.unit(),
                        tag("td.number.price"),
                        field("hold-" + CommanderAttributes.item(good))
                            .set("aria-label", good.label() + " in hold"),
                        field("station-" + CommanderAttributes.item(good))
                            .set("aria-label", good.label() + " for sale"))));
  }

  private static Tag field(String name) {
    return tag("input")
        .set("id", "field-" + name)
        .set("name", name)
        .set("spellcheck", false)
        .set("autocomplete", "off");
  }
}
