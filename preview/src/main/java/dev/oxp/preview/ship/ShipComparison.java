package dev.oxp.preview.ship;

import static dev.oxp.preview.page.Tag.tag;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewParts;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.strength.Armament;
import dev.oxp.workspace.strength.Strength;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A ship's strength and main figures, each on a line with those of the game's own ships. */
final class ShipComparison {
  private static final Set<String> NOT_SHIPS =
      Set.of(
          "CLASS_MISSILE",
          "CLASS_MINE",
          "CLASS_CARGO",
          "CLASS_ROCK",
          "CLASS_BUOY",
          "CLASS_STATION");

  private static final int WIDTH = 150;
  private static final int MARGIN = 6;

  private record Rated(String name, ResolvedShip ship, Armament armament) {}

  private record Measure(String label, ToDoubleFunction<Rated> of) {}

  private static final List<Measure> MEASURES =
      List.of(
          new Measure("Strength", one -> (double) Strength.estimate(one.armament)),
          new Measure("Speed", one -> one.armament.speed()),
          new Measure("Thrust", one -> one.ship.data().number("thrust")),
          new Measure("Turning", one -> one.armament.turnRate()),
          new Measure("Energy", one -> one.armament.energy()),
          new Measure("Recharge", one -> one.ship.data().number("energy_recharge_rate")),
          new Measure("Cargo", one -> one.ship.data().number("max_cargo")));

  /** From the built-in facts, so that neither a pack nor the lack of an install changes them. */
  private static final Supplier<List<Rated>> FLEET = Suppliers.memoize(ShipComparison::fleet);

  private ShipComparison() {}

  static Tag of(ResolvedShip ship, ShipRegistry ships) {
    Rated own = new Rated(ship.key(), ship, Armament.of(ship, ships));
    long strength = Strength.estimate(own.armament);
    return tag(
        "section",
        tag("h2", "Among the game's " + FLEET.get().size() + " ships"),
        tag("table.standing", tag("tbody", MEASURES.stream().map(measure -> row(measure, own)))),
        tag("p.faint", explanation(strength)));
  }

  private static String explanation(long strength) {
    IntSummaryStatistics classes =
        FLEET.get().stream()
            .mapToInt(one -> Strength.classOf((double) Strength.estimate(one.armament)))
            .summaryStatistics();
    return "“Beats” counts those with a lower figure. Strength is our estimate: class "
        + Strength.classOf((double) strength)
        + " on a scale from 1, the weakest, to 9. The game's own ships "
        + (classes.getMin() == classes.getMax() ? "are all in class " : "reach only class ")
        + classes.getMax()
        + ".";
  }

  private static Tag row(Measure measure, Rated own) {
    double value = measure.of.applyAsDouble(own);
    Map<Double, List<Rated>> others =
        FLEET.get().stream()
            .collect(
                Collectors.groupingBy(
                    measure.of::applyAsDouble, TreeMap::new, Collectors.toList()));
    double most = Math.max(value, Collections.max(others.keySet()));
    // By the square root, or the Anaconda's hold would squeeze all others into a corner.
    DoubleUnaryOperator x =
        figure -> MARGIN + (WIDTH - 2 * MARGIN) * Math.sqrt(Math.max(0, figure) / most);
    Tag strip = tag("svg.strip").set("viewBox", "0 0 " + WIDTH + " 16").set("aria-hidden", true);
    strip.add(tag("path.axis").set("d", "M0 8H" + WIDTH));
    others.forEach(
        (figure, some) ->
            strip.add(
                tag(
                        "path.other",
                        tag(
                            "title",
                            Tag.text(figure)
                                + ": "
                                + some.stream().map(Rated::name).collect(joining(", "))))
                    .set("d", "M" + Tag.text(x.applyAsDouble(figure)) + " 3v10")));
    strip.add(tag("circle.own").set("cx", x.applyAsDouble(value)).set("cy", 8).set("r", 4.5));
    long below =
        FLEET.get().stream().filter(other -> measure.of.applyAsDouble(other) < value).count();
    return ViewParts.row(
        measure.label,
        tag("td.number", value),
        strip,
        tag(
            "td.faint",
            "beats "
                + (below == 0
                    ? "none"
                    : below == FLEET.get().size() ? "all" : String.valueOf(below))));
  }

  /** The game's own ships, one of each name, without the player's versions. */
  private static List<Rated> fleet() {
    ShipRegistry ships = ShipRegistry.of(Workspace.empty(Path.of(""), Game.BUILT_IN, List.of()));
    Map<String, Rated> byName = new TreeMap<>();
    Facts.names(Facts.Table.SHIPS, Game.BUILT_IN.release())
        .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
        .flatMap(key -> ships.ship(key).stream())
        .filter(ShipComparison::isOfFleet)
        .forEach(
            ship -> {
              String name = ship.string("name").orElse(ship.key());
              byName.putIfAbsent(name, new Rated(name, ship, Armament.of(ship, ships)));
            });
    return List.copyOf(byName.values());
  }

  private static boolean isOfFleet(ResolvedShip ship) {
    return !ship.isTemplate()
        && !ship.isStation()
        && !ship.key().endsWith("-player")
        && !ship.key().startsWith("oolite-tutorial")
        && !NOT_SHIPS.contains(ship.string("scan_class").orElse(""))
        && ship.data().has("max_flight_speed")
        && ship.data().number("max_flight_speed") > 0
        && ship.data().has("thrust")
        && ship.data().number("thrust") > 0
        && ship.value("max_energy").isPresent();
  }
}
