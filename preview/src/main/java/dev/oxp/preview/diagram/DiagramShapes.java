package dev.oxp.preview.diagram;

import static dev.oxp.preview.page.Tag.tag;

import com.google.common.base.Ascii;
import dev.oxp.preview.diagram.DiagramLayout.Area;
import dev.oxp.preview.diagram.DiagramLayout.Course;
import dev.oxp.preview.diagram.DiagramLayout.Point;
import dev.oxp.preview.diagram.DiagramLayout.Size;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewParts;
import java.util.List;

/** The boxes and arrows of a diagram as SVG, in a monospaced font so that sizes are known here. */
public final class DiagramShapes {
  private static final double NAME_LETTER = 7.9;
  private static final double LINE_LETTER = 6.7;
  private static final double HEADING = 28;
  private static final double LINE = 14;
  private static final double PADDING = 10;
  private static final double CORNER = 8;
  private static final int LONGEST_TEXT = 48;

  /** The least and the most scale to open at. The least keeps the 11 px labels at 10 px. */
  private static final String FIRST_SCALE = "0.91 1.25";

  private DiagramShapes() {}

  public static Tag drawing(String label, DiagramLayout layout) {
    return ViewParts.drawing("diagram", label, 0, 0, layout.size().width(), layout.size().height())
        .set("data-scale", FIRST_SCALE);
  }

  public static Size boxSize(String heading, List<String> rows) {
    return new Size(
        Math.max(heading.length() * NAME_LETTER, width(rows)) + 2 * PADDING,
        HEADING + (rows.isEmpty() ? 0 : rows.size() * LINE + PADDING));
  }

  public static Size labelSize(List<String> rows) {
    return new Size(width(rows) + 8, rows.size() * LINE + 4);
  }

  public static Tag box(Area area, String heading) {
    return tag(
            "g.state",
            rectangle(area),
            tag("text.name", heading)
                .set("x", area.x() + area.width() / 2)
                .set("y", area.y() + 18.5))
        .set("tabindex", 0)
        .set("role", "group")
        .set("aria-label", heading);
  }

  /** The line under a box's heading. */
  public static Tag rule(Area box) {
    return tag("path.rule")
        .set("d", "M" + at(box.x(), box.y() + HEADING) + "h" + Tag.text(box.width()));
  }

  /** An arrow with an empty label. */
  public static Tag arrow(Course course) {
    List<Point> points = course.points();
    Point tip = points.get(points.size() - 1);
    double back = Math.signum(points.get(points.size() - 2).y() - tip.y()) * 8;
    return tag(
        "g.arrow",
        tag("path.shaft").set("d", rounded(points)),
        tag("path.head").set("d", "M" + at(tip.x(), tip.y()) + "l" + at(-4, back) + "h8z"),
        rectangle(course.label()));
  }

  public static Point firstRow(Area box) {
    return new Point(box.x() + PADDING, box.y() + HEADING + PADDING / 2);
  }

  public static Point firstRow(Course arrow) {
    return new Point(arrow.label().x() + 4, arrow.label().y() + 2);
  }

  /** A row of a box or a label. Its kind is its class on the page. */
  public static Tag row(String kind, String text, Point first, int index) {
    return tag("text." + kind, cut(text))
        .set("x", first.x())
        .set("y", first.y() + index * LINE + 11);
  }

  private static double width(List<String> rows) {
    return rows.stream().mapToInt(row -> cut(row).length()).max().orElse(0) * LINE_LETTER;
  }

  private static Tag rectangle(Area area) {
    return tag("rect")
        .set("x", area.x())
        .set("y", area.y())
        .set("width", area.width())
        .set("height", area.height())
        .set("rx", 6);
  }

  private static String rounded(List<Point> points) {
    StringBuilder path = new StringBuilder("M" + at(points.get(0).x(), points.get(0).y()));
    for (int i = 1; i < points.size() - 1; i++) {
      Point corner = points.get(i);
      path.append('L')
          .append(near(corner, points.get(i - 1)))
          .append('Q')
          .append(at(corner.x(), corner.y()))
          .append(' ')
          .append(near(corner, points.get(i + 1)));
    }
    Point last = points.get(points.size() - 1);
    return path.append('L').append(at(last.x(), last.y())).toString();
  }

  private static String near(Point corner, Point toward) {
    double dx = toward.x() - corner.x();
    double dy = toward.y() - corner.y();
    double share = Math.min(0.5, CORNER / Math.max(1, Math.hypot(dx, dy)));
    return at(corner.x() + dx * share, corner.y() + dy * share);
  }

  private static String at(double x, double y) {
    return Tag.text(x) + "," + Tag.text(y);
  }

  public static String cut(String text) {
    return Ascii.truncate(text, LONGEST_TEXT, "…");
  }
}
