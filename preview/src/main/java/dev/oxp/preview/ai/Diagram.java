package dev.oxp.preview.ai;

import static dev.oxp.preview.page.Tag.tag;
import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Handler;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.ai.StateGraph.Arrow;
import dev.oxp.preview.ai.StateGraph.Box;
import dev.oxp.preview.ai.StateGraph.Line;
import dev.oxp.preview.diagram.DiagramLayout;
import dev.oxp.preview.diagram.DiagramLayout.Area;
import dev.oxp.preview.diagram.DiagramLayout.Course;
import dev.oxp.preview.diagram.DiagramLayout.Link;
import dev.oxp.preview.diagram.DiagramLayout.Point;
import dev.oxp.preview.diagram.DiagramLayout.Size;
import dev.oxp.preview.diagram.DiagramShapes;
import dev.oxp.preview.page.FileProblems;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.ai.AiStep;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a state graph as SVG.
 *
 * @param current the state that the stepper is in
 */
record Diagram(
    FileView file, ViewBuilder builder, FileProblems problems, Optional<String> current) {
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
                            DiagramShapes.labelSize(texts(arrow.lines()))))
                .toList());
    Tag svg = DiagramShapes.drawing("The states of " + file.file().name(), placement);
    for (int i = 0; i < boxes.size(); i++) {
      svg.add(box(boxes.get(i), placement.boxes().get(i)));
    }
    for (int i = 0; i < graph.arrows().size(); i++) {
      svg.add(arrow(graph.arrows().get(i), placement.arrows().get(i)));
    }
    return svg;
  }

  private Size size(Box box) {
    return DiagramShapes.boxSize(heading(box), texts(box.rows()));
  }

  private static List<String> texts(List<Line> lines) {
    return lines.stream().map(Line::text).toList();
  }

  private Optional<String> fault(Box box) {
    return box.state().isEmpty() ? Optional.of("error") : problems.within(box.state().get().span());
  }

  /** Marks a fault with a sign as well as a colour. */
  private String heading(Box box) {
    return DiagramShapes.cut(box.name())
        + (box.state().isEmpty() ? " (missing)" : fault(box).isPresent() ? " (!)" : "");
  }

  private Tag box(Box box, Area area) {
    Tag group =
        DiagramShapes.box(area, heading(box))
            .set("data-state", box.name())
            .withClass("start", box.name().equals(AiMachine.START))
            .withClass("missing", box.state().isEmpty())
            .withClass("current", current.equals(Optional.of(box.name())));
    fault(box).ifPresent(grade -> group.withClass(grade, true));
    if (!box.rows().isEmpty()) {
      group.add(DiagramShapes.rule(area));
      group.add(lines(box.rows(), DiagramShapes.firstRow(area)));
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
    return DiagramShapes.arrow(course)
        .add(lines(arrow.lines(), DiagramShapes.firstRow(course)))
        .set("data-from", arrow.from())
        .set("data-to", arrow.to());
  }

  /** Of the lines only "and 2 more" takes the focus, or there would be hundreds of tab stops. */
  private Stream<Tag> lines(List<Line> lines, Point first) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            i -> {
              Line line = lines.get(i);
              Handler handler = line.step().handler();
              Tag text = DiagramShapes.row(line.kind(), line.text(), first, i);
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
}
