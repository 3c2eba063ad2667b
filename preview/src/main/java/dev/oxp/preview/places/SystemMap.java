package dev.oxp.preview.places;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewParts;
import dev.oxp.simulation.geometry.CoordinateScheme;
import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.geometry.Vec;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A system to scale, in the plane of its witchpoint, planet and sun, with a spawn location. */
final class SystemMap {
  /** The drawing's units across, whatever the system's size. */
  private static final double SIZE = 1000;

  private static final double MARGIN = 130;
  private static final double ARROW = 110;

  private final Landmarks marks;
  private final SpawnLocation location;
  private final CoordinateScheme plane;
  private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics down = new DoubleSummaryStatistics();
  private final double scale;

  SystemMap(Landmarks marks, SpawnLocation location) {
    this.marks = marks;
    this.location = location;
    plane = plane(marks);
    include(Vec.ZERO, Landmarks.SCANNER_RANGE);
    include(marks.planet(), marks.planetRadius() * 2);
    include(marks.sun(), marks.sunRadius());
    location.points().forEach(point -> include(point, location.radius()));
    scale = SIZE / Math.max(across.getMax() - across.getMin(), down.getMax() - down.getMin());
  }

  /** Its z runs to the right, and its x up the page. */
  static CoordinateScheme plane(Landmarks marks) {
    return CoordinateScheme.of("wpm", marks).orElseThrow();
  }

  private void include(Vec point, double radius) {
    Vec local = plane.toLocal(point);
    for (double edge : List.of(-radius, radius)) {
      across.accept(local.z() + edge);
      down.accept(-local.x() + edge);
    }
  }

  Tag draw(Optional<CoordinateScheme> scheme, UnaryOperator<Tag> link) {
    return ViewParts.drawing(
            "system-map",
            "The system, with the place marked",
            across.getMin() * scale - MARGIN,
            down.getMin() * scale - MARGIN / 2,
            (across.getMax() - across.getMin()) * scale + 2 * MARGIN,
            (down.getMax() - down.getMin()) * scale + MARGIN)
        .add(
            lane(Vec.ZERO, marks.planet()),
            lane(Vec.ZERO, marks.sun()),
            lane(marks.planet(), marks.sun()),
            body("sun", marks.sun(), marks.sunRadius(), "Sun", 1),
            body("planet", marks.planet(), marks.planetRadius(), "Planet", 1),
            body("witchpoint", Vec.ZERO, 0, "Witchpoint", 1),
            body("station", marks.station(), 0, stationLabel(), y(marks.station()) > 0 ? 1 : -1),
            scheme.map(
                frame ->
                    tag(
                        "g.axes",
                        axis(frame, frame.across(), "x"),
                        axis(frame, frame.along(), "z"))),
            link.apply(location.spot().map(this::spot).orElseGet(this::region)));
  }

  /** Seen from above, it can seem to be inside the planet. */
  private String stationLabel() {
    double apart =
        Math.hypot(x(marks.station()) - x(marks.planet()), y(marks.station()) - y(marks.planet()));
    return apart < marks.planetRadius() * scale ? "Station (off the plane)" : "Station";
  }

  private Tag lane(Vec from, Vec to) {
    return line("lane", from, to);
  }

  /** Draws a planet or sun, with its label below for a side of 1 and above for -1. */
  private Tag body(String kind, Vec centre, double radius, String name, int side) {
    int away = kind.equals("planet") && y(marks.station()) > 0 ? -side : side;
    return tag(
        "g." + kind,
        radius > 0 ? circle("disc", centre).set("r", radius * scale) : List.of(),
        circle("point", centre),
        tag("text", name)
            .set("x", x(centre))
            .set("y", y(centre) + away * radius * scale)
            .set("dy", away > 0 ? "1.4em" : "-0.7em"));
  }

  private Tag axis(CoordinateScheme frame, Vec direction, String name) {
    Vec end = frame.origin().plus(direction.times(ARROW / scale));
    return tag(
        "g",
        line("axis", frame.origin(), end),
        tag("text", name).set("x", x(end)).set("y", y(end)).set("dx", "0.5em").set("dy", "-0.3em"));
  }

  private Tag spot(Vec spot) {
    return tag(
            "g.spot",
            circle("reach", spot).set("r", location.radius() * scale),
            location
                .facing()
                .map(
                    target ->
                        line(
                            "facing",
                            spot,
                            spot.plus(target.minus(spot).direction().times(ARROW / 2 / scale)))),
            circle("ring", spot),
            circle("point", spot))
        .set("aria-label", "The spot");
  }

  private Tag region() {
    return tag(
            "g.region",
            tag(
                "g.reaches",
                location.points().stream()
                    .filter(unused -> location.radius() > 0)
                    .map(point -> circle("reach", point).set("r", location.radius() * scale))),
            location.points().stream().map(point -> circle("point", point)))
        .set("aria-label", "The region");
  }

  private Tag circle(String kind, Vec centre) {
    return tag("circle." + kind).set("cx", x(centre)).set("cy", y(centre));
  }

  private Tag line(String kind, Vec from, Vec to) {
    return tag("line." + kind)
        .set("x1", x(from))
        .set("y1", y(from))
        .set("x2", x(to))
        .set("y2", y(to));
  }

  private double x(Vec point) {
    return plane.toLocal(point).z() * scale;
  }

  private double y(Vec point) {
    return -plane.toLocal(point).x() * scale;
  }
}
