package dev.oxp.preview.ai;

import static dev.oxp.preview.page.Tag.tag;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import dev.oxp.dsl.model.Handler;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.ai.DiagramLayout.Area;
import dev.oxp.preview.ai.DiagramLayout.Course;
import dev.oxp.preview.ai.DiagramLayout.Link;
import dev.oxp.preview.ai.DiagramLayout.Point;
import dev.oxp.preview.ai.DiagramLayout.Size;
import dev.oxp.preview.ai.StateGraph.Arrow;
import dev.oxp.preview.ai.StateGraph.Box;
import dev.oxp.preview.ai.StateGraph.Line;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.page.ViewParts;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.ai.AiStep;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a state graph as SVG, in a monospaced font so that sizes are known here.
 *
 * @param current the state that the stepper is in
 */
record Diagram(
    FileView file, ViewBuilder builder, FileProblems problems, Optional<String> current) {
  private static final double NAME_LETTER = 7.9;
  private static final double LINE_LETTER = 6.7;
  private static final double HEADING = 28;
  private static final double LINE = 14;
  private static final double PADDING = 10;
  private static final double CORNER = 8;
  private static final int LONGEST_TEXT = 48;

  /** The least and the most scale to open at. The least keeps the 11 px labels at 10 px. */
  private static final String FIRST_SCALE = "0.91 1.25";

  Tag draw(StateGraph graph) {
    List<Box> boxes =
        graph.boxes().stream()
            .sorted(Comparator.comparing(box -> !box.name().equals(AiMachine.START)))
            .toList();
    List<String> names = boxes.stream().map(Box::name).toList();
    DiagramLayout placement =
        DiagramLayout.of(
            boxes.stream().map(this::size).toList(),
            graph.arrows().stream()
                .map(
                    arrow ->
                        new Link(
                            names.indexOf(arrow.from()),
                            names.indexOf(arrow.to()),
                            new Size(width(arrow.lines()) + 8, arrow.lines().size() * LINE + 4)))
                .toList());
    Tag svg =
        ViewParts.drawing(
                "diagram",
                "The states of " + file.file().name(),
                0,
                0,
                placement.size().width(),
                placement.size().height())
            .set("data-scale", FIRST_SCALE);
    for (int i = 0; i < boxes.size(); i++) {
      svg.add(box(boxes.get(i), placement.boxes().get(i)));
    }
    for (int i = 0; i < graph.arrows().size(); i++) {
      svg.add(arrow(graph.arrows().get(i), placement.arrows().get(i)));
    }
    return svg;
  }

  private Size size(Box box) {
    return new Size(
        Math.max(heading(box).length() * NAME_LETTER, width(box.rows())) + 2 * PADDING,
        HEADING + (box.rows().isEmpty() ? 0 : box.rows().size() * LINE + PADDING));
  }

  private static double width(List<Line> lines) {
    return lines.stream().mapToInt(line -> cut(line.text()).length()).max().orElse(0) * LINE_LETTER;
  }

  private Optional<String> fault(Box box) {
    return box.state().isEmpty() ? Optional.of("error") : problems.within(box.state().get().span());
  }

  /** Marks a fault with a sign as well as a colour. */
  private String heading(Box box) {
    return cut(box.name())
        + (box.state().isEmpty() ? " (missing)" : fault(box).isPresent() ? " (!)" : "");
  }

  private Tag box(Box box, Area area) {
    Tag group =
        tag(
                "g.state",
                rectangle(area),
                tag("text.name", heading(box))
                    .set("x", area.x() + area.width() / 2)
                    .set("y", area.y() + 18.5))
            .set("data-state", box.name())
            .set("tabindex", 0)
            .set("role", "group")
            .set("aria-label", heading(box))
            .withClass("start", box.name().equals(AiMachine.START))
            .withClass("missing", box.state().isEmpty())
            .withClass("current", current.equals(Optional.of(box.name())));
    fault(box).ifPresent(grade -> group.withClass(grade, true));
    if (!box.rows().isEmpty()) {
      group.add(
          tag("path.rule")
              .set("d", "M" + at(area.x(), area.y() + HEADING) + "h" + Tag.text(area.width())));
      group.add(lines(box.rows(), area.x() + PADDING, area.y() + HEADING + PADDING / 2));
    }
    box.state()
        .ifPresent(
            state -> {
              group.add(
                  tag(
                      "title",
                      state.handlers().stream().map(Diagram::describe).collect(joining("\n"))));
              builder.link(
                  group.set("id", "state-" + box.name()), new Location(file, state.span()));
            });
    return group;
  }

  private Tag arrow(Arrow arrow, Course course) {
    List<Point> points = course.points();
    Point tip = points.get(points.size() - 1);
    double back = Math.signum(points.get(points.size() - 2).y() - tip.y()) * 8;
    return tag(
            "g.arrow",
            tag("path.shaft").set("d", rounded(points)),
            tag("path.head").set("d", "M" + at(tip.x(), tip.y()) + "l" + at(-4, back) + "h8z"),
            rectangle(course.label()),
            lines(arrow.lines(), course.label().x() + 4, course.label().y() + 2))
        .set("data-from", arrow.from())
        .set("data-to", arrow.to());
  }

  /** Of the lines only "and 2 more" takes the focus, or there would be hundreds of tab stops. */
  private Stream<Tag> lines(List<Line> lines, double x, double top) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            i -> {
              Line line = lines.get(i);
              Handler handler = line.step().handler();
              Tag text =
                  tag("text." + line.kind(), cut(line.text()))
                      .set("x", x)
                      .set("y", top + i * LINE + 11);
              if (!line.whole().isEmpty()) {
                return opener(text, line);
              }
              text.set("data-source", builder.source(new Location(file, handler.span())));
              problems.within(handler.span()).ifPresent(grade -> text.withClass(grade, true));
              if (line.kind().equals("common")) {
                text.set("data-to", line.step().nextState().orElse(""));
              }
              return line.kind().equals("message")
                  ? text.add(tag("title", describe(handler)))
                  : text;
            });
  }

  /** Adds a dialog with all the messages to the page, and makes the text open it. */
  private Tag opener(Tag text, Line line) {
    AiStep step = line.step();
    String id = "more-" + builder.source(new Location(file, step.handler().span()));
    String heading = step.state().name() + " " + StateGraph.destination(step);
    Tag list = tag("ul");
    for (AiStep one : line.whole()) {
      Tag item = tag("code", describe(one.handler()));
      for (String grade : problems.within(one.handler().span()).stream().toList()) {
        item.withClass(grade, true);
        text.withClass(grade, true);
      }
      list.add(tag("li", builder.link(item, new Location(file, one.handler().span()))));
    }
    builder.add(
        tag("dialog", tag("h2", heading), list, tag("button", "Close").flag("autofocus", true))
            .set("id", id)
            .set("aria-label", heading));
    return text.set("data-opens", id)
        .set("tabindex", 0)
        .set("role", "button")
        .set("aria-haspopup", "dialog");
  }

  private static String describe(Handler handler) {
    return handler.name()
        + ": "
        + handler.actions().stream().map(action -> action.getValue()).collect(joining(", "));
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

  private static String cut(String text) {
    return Ascii.truncate(text, LONGEST_TEXT, "…");
  }
}
