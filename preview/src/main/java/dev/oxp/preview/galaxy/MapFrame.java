package dev.oxp.preview.galaxy;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewParts;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The map's controls, legends and empty panels, which the page's script fills. */
final class MapFrame {
  private MapFrame() {}

  /** The controls and the chart. Without an editor, nothing can make another galaxy. */
  static Tag map(boolean isLive) {
    return tag(
        "div.map",
        tag(
            "div.controls",
            labelled("Galaxy", tag("select").set("id", "galaxy")),
            labelled(
                "Seed",
                field("seed")
                    .flag("readonly", !isLive)
                    .set(
                        "title",
                        isLive
                            ? "12 hex digits, or SEED:N for the Nth galaxy from there"
                            : "For another, write a page of PACK#seed:SEED")),
            field("search")
                .set("type", "search")
                .set("aria-label", "Search")
                .set("placeholder", "Search names, IDs and data")),
        tag("div.controls").set("id", "found").set("aria-live", "polite"),
        ViewParts.drawing("chart", "The galaxy's chart", -30, -20, 1090, 550),
        tag(
            "div.controls",
            labelled(
                "Colour by",
                tag(
                        "select",
                        Stream.of(ColourScheme.values()).map(scheme -> tag("option", scheme.label)))
                    .set("id", "scheme")),
            tag("label", tag("input").set("type", "checkbox").set("id", "links"), " Links"),
            labelled(
                "Range, ly",
                tag("input")
                    .set("id", "range")
                    .set("type", "number")
                    .set("min", 0)
                    .set("max", JumpGraph.STANDARD_RANGE / 10.0)
                    .set("step", 0.2))),
        Stream.of(ColourScheme.values()).map(MapFrame::legend));
  }

  /** The chosen system, and the way between two. */
  static Stream<Tag> panels() {
    return Stream.of(
        tag("section").set("id", "system").set("data-focus", ""),
        tag(
            "section",
            tag("h2", "Route"),
            tag(
                "div.controls",
                labelled("Home", field("home").set("list", "names")),
                labelled("Destination", field("destination").set("list", "names")),
                labelled(
                    "By",
                    tag("select", Stream.of(Weight.values()).map(MapFrame::option))
                        .set("id", "weight"))),
            tag("datalist").set("id", "names"),
            tag("div").set("id", "route").set("aria-live", "polite")));
  }

  private static Tag option(Weight weight) {
    String label =
        switch (weight) {
          case HOPS -> "Fewest jumps";
          case FUEL -> "Least fuel";
          case SAFETY -> "Safest systems";
          case ENCOUNTERS -> "Most encounters";
          case TRADING -> "Best trading";
          case TIME -> "Least time";
        };
    return tag("option", label).set("value", MapData.name(weight));
  }

  private static Tag legend(ColourScheme scheme) {
    return tag(
            "ul.legend.scheme",
            IntStream.range(0, ColourScheme.BANDS)
                .mapToObj(band -> tag("li", tag("i.band-" + band), scheme.meaning(band))))
        .set("aria-label", scheme.label);
  }

  private static Tag field(String id) {
    return tag("input").set("id", id).set("spellcheck", false).set("autocomplete", "off");
  }

  private static Tag labelled(String label, Tag control) {
    return tag("label", label + " ", control.set("aria-label", label));
  }
}
