package dev.oxp.preview.story;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.diagram.DiagramLayout;
import dev.oxp.preview.diagram.DiagramShapes;
import dev.oxp.preview.page.FileProblems;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.story.StoryGraph.Arrow;
import dev.oxp.preview.story.StoryGraph.Box;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the graph of a story as SVG. */
record StoryDiagram(FileView file, ViewBuilder builder, FileProblems problems) {
  Tag draw(StoryGraph graph, String title) {
    List<Box> boxes = graph.boxes();
    List<Arrow> arrows = graph.arrows();
    List<String> ids = boxes.stream().map(Box::id).toList();
    DiagramLayout layout =
        DiagramLayout.of(
            boxes.stream().map(box -> DiagramShapes.boxSize(heading(box), box.rows())).toList(),
            arrows.stream()
                .map(
                    arrow ->
                        new DiagramLayout.Link(
                            ids.indexOf(arrow.from()),
                            ids.indexOf(arrow.to()),
                            DiagramShapes.labelSize(arrow.rows())))
                .toList());
    Tag svg = DiagramShapes.drawing("The stages of " + title, layout);
    for (int i = 0; i < boxes.size(); i++) {
      svg.add(box(boxes.get(i), layout.boxes().get(i)));
    }
    for (int i = 0; i < arrows.size(); i++) {
      Arrow arrow = arrows.get(i);
      DiagramLayout.Course course = layout.arrows().get(i);
      svg.add(
          DiagramShapes.arrow(course)
              .add(rows(arrow.rows(), DiagramShapes.firstRow(course)))
              .withClass("plain", arrow.rows().isEmpty())
              .set("data-from", arrow.from())
              .set("data-to", arrow.to()));
    }
    return svg;
  }

  private Optional<String> fault(Box box) {
    return box.lines().stream()
        .flatMap(line -> problems.within(line.span()).stream())
        .sorted()
        .findFirst();
  }

  /** Marks a fault with a sign as well as a colour. */
  private String heading(Box box) {
    return box.heading() + (fault(box).isPresent() ? " (!)" : "");
  }

  private Tag box(Box box, DiagramLayout.Area area) {
    Tag group =
        DiagramShapes.box(area, heading(box))
            .withClass(box.kind(), true)
            .set("data-state", box.id())
            .set("id", "box-" + box.id());
    fault(box).ifPresent(grade -> group.withClass(grade, true));
    if (!box.rows().isEmpty()) {
      group.add(DiagramShapes.rule(area), rows(box.rows(), DiagramShapes.firstRow(area)));
    }
    return builder.link(group, new Location(file, box.lines().get(0).span())).set("role", "button");
  }

  private static Stream<Tag> rows(List<String> rows, DiagramLayout.Point first) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            i -> {
              String text = rows.get(i);
              Tag row = DiagramShapes.row("row", text, first, i);
              return DiagramShapes.cut(text).equals(text) ? row : row.add(tag("title", text));
            });
  }
}
