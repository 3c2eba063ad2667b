package dev.oxp.preview.places;

import static dev.oxp.preview.page.Tag.tag;
import static dev.oxp.preview.page.ViewParts.prose;
import static dev.oxp.preview.page.ViewParts.row;
import static dev.oxp.preview.page.ViewParts.table;
import static dev.oxp.preview.places.SpawnLocation.distance;

import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.ide.Location;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.world.StaticPreview;
import dev.oxp.simulation.geometry.CoordinateScheme;
import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.systems.SystemKey;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes a spawn location in words and figures, beside its drawing. */
final class PlacePage {
  private static final String SYSTEM = "system";

  private PlacePage() {}

  static void draw(
      Location source, ViewBuilder builder, Function<SpawnLocator, SpawnLocation> find) {
    SystemKey where =
        builder
            .ask()
            .text(SYSTEM)
            .flatMap(SystemKey::parse)
            .or(() -> ownSystem(source))
            .orElse(StaticPreview.LAVE);
    StaticPreview.draw(
        source.view(),
        builder,
        where,
        world -> {
          SpawnLocator locator = new SpawnLocator(world);
          SpawnLocation location = find.apply(locator);
          Landmarks marks = locator.marks();
          Tag words = tag("p.placing", prose(String.join(" ", location.sentences())));
          if (location.points().isEmpty()) {
            builder.add(builder.link(words, source));
            return;
          }
          locator
              .scheme()
              .filter(scheme -> locator.explain(scheme).isEmpty())
              .ifPresent(
                  scheme ->
                      builder.note(
                          Wording.code(scheme)
                              + " is not a coordinate scheme, so the game takes the witchpoint."));
          location
              .spot()
              .flatMap(spot -> bodyAround(spot, marks))
              .ifPresent(
                  body ->
                      builder.note(
                          "In "
                              + world.universe.systems.name(where.galaxy(), where.system())
                              + ", this spot is inside the "
                              + body
                              + "."));
          builder.add(
              tag(
                  "div.split",
                  tag(
                      "div",
                      new SystemMap(marks, location)
                          .draw(
                              locator
                                  .scheme()
                                  .flatMap(scheme -> CoordinateScheme.of(scheme, marks)),
                              spot -> builder.link(spot, source))),
                  tag(
                      "aside",
                      words,
                      locator
                          .scheme()
                          .flatMap(locator::explain)
                          .map(meaning -> tag("p", prose(meaning))),
                      distances(location, marks),
                      system(builder, world, where),
                      location.spot().map(spot -> schemes(spot, marks)))));
        });
  }

  /** A command in planetinfo.plist is for the system that it stands under. */
  private static Optional<SystemKey> ownSystem(Location source) {
    return StaticPreview.entries(source.view(), "planetinfo.plist")
        .filter(entry -> entry.span().contains(source.span()))
        .findFirst()
        .flatMap(entry -> SystemKey.parse(entry.name()));
  }

  private static Optional<String> bodyAround(Vec spot, Landmarks marks) {
    return spot.distanceTo(marks.planet()) < marks.planetRadius()
        ? Optional.of("planet")
        : Optional.of("sun").filter(unused -> spot.distanceTo(marks.sun()) < marks.sunRadius());
  }

  private static Tag distances(SpawnLocation location, Landmarks marks) {
    CoordinateScheme plane = SystemMap.plane(marks);
    BiFunction<String, ToDoubleFunction<Vec>, Tag> line =
        (label, measure) -> {
          DoubleSummaryStatistics range =
              location.points().stream().mapToDouble(measure).summaryStatistics();
          String least = distance(range.getMin());
          String most = distance(range.getMax());
          return row(label, tag("td.number", least.equals(most) ? least : least + " to " + most));
        };
    return table(
            List.of("From", location.spot().isPresent() ? "Distance" : "Distance, about"),
            Stream.of(
                line.apply("The witchpoint", Vec::length),
                line.apply("The station", marks.station()::distanceTo),
                line.apply(
                    "The planet's surface",
                    point -> point.distanceTo(marks.planet()) - marks.planetRadius()),
                line.apply(
                    "The sun's surface",
                    point -> point.distanceTo(marks.sun()) - marks.sunRadius()),
                line.apply("The drawing's plane", point -> Math.abs(plane.toLocal(point).y()))))
        .set("id", "distances");
  }

  private static Tag system(ViewBuilder builder, World world, SystemKey where) {
    Object choice =
        builder.ask().isLive()
            ? tag(
                    "select",
                    IntStream.range(0, Galaxy.SIZE)
                        .boxed()
                        .sorted(
                            Comparator.comparing(
                                id -> world.universe.systems.name(where.galaxy(), id)))
                        .map(
                            id ->
                                tag("option", world.universe.systems.name(where.galaxy(), id))
                                    .set("value", new SystemKey(where.galaxy(), id))
                                    .flag("selected", id == where.system())))
                .set("id", SYSTEM)
                .set("data-input", SYSTEM)
                .set("aria-label", "System")
            : world.universe.systems.name(where.galaxy(), where.system());
    return tag(
        "p.faint",
        "In ",
        choice,
        prose(
            ". Each system has distances of its own"
                + (world.content.catalog.hasGame()
                    ? "."
                    : "; without the game's folder, these are only typical.")));
  }

  private static Tag schemes(Vec spot, Landmarks marks) {
    Stream<String> all =
        Stream.concat(
            Stream.of("abs"),
            Stream.of("wp", "pw", "ws", "sw", "ps", "sp")
                .flatMap(axis -> Stream.of("m", "p", "s", "u").map(axis::concat)));
    return tag(
            "details",
            tag("summary", "This spot in each scheme"),
            table(
                List.of("", "x", "y", "z"),
                all.map(
                    scheme -> {
                      CoordinateScheme frame = CoordinateScheme.of(scheme, marks).orElseThrow();
                      return tag(
                          "tr",
                          tag("td", tag("code", scheme)),
                          frame.toLocal(spot).numbers().stream()
                              .map(
                                  part ->
                                      tag(
                                          "td.number",
                                          frame.unit() == 1 ? Math.rint(part) : part)));
                    })))
        .set("id", "schemes");
  }
}
