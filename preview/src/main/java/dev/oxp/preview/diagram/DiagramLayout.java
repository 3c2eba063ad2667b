package dev.oxp.preview.diagram;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Where ELK puts boxes, and the arrows between them with their labels. */
public record DiagramLayout(Size size, List<Area> boxes, List<Course> arrows) {
  public record Size(double width, double height) {}

  public record Point(double x, double y) {}

  public record Area(double x, double y, double width, double height) {}

  public record Course(List<Point> points, Area label) {}

  /** An arrow, from one index in the list of boxes to another. */
  public record Link(int from, int to, Size label) {}

  private record Graph(List<Size> boxes, List<Link> links) {}

  /** The tidiest placement takes fifteen times as long as the next with 90 links. */
  private static final int FEW_LINKS = 30;

  /** Stepping, cursor moves and most edits leave the graph as it was. */
  private static final Cache<Graph, DiagramLayout> RECENT =
      CacheBuilder.newBuilder().maximumSize(8).build();

  static {
    // ELK needs this before it can copy its options' defaults.
    LayoutMetaDataService.initElkReflect();
  }

  /** The arrows run down from the first box, as far as they can. */
  public static DiagramLayout of(List<Size> boxes, List<Link> links) {
    return RECENT.asMap().computeIfAbsent(new Graph(boxes, links), DiagramLayout::layOut);
  }

  private static DiagramLayout layOut(Graph graph) {
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(CoreOptions.DIRECTION, Direction.DOWN);
    root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    root.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        graph.links().size() <= FEW_LINKS
            ? NodePlacementStrategy.NETWORK_SIMPLEX
            : NodePlacementStrategy.LINEAR_SEGMENTS);
    root.setProperty(LayeredOptions.THOROUGHNESS, 3);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 16.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 8.0);
    for (Size size : graph.boxes()) {
      ElkGraphUtil.createNode(root).setDimensions(size.width(), size.height());
    }
    List<ElkEdge> edges = new ArrayList<>();
    for (Link link : graph.links()) {
      ElkEdge edge =
          ElkGraphUtil.createSimpleEdge(
              root.getChildren().get(link.from()), root.getChildren().get(link.to()));
      ElkLabel label = ElkGraphUtil.createLabel("label", edge);
      label.setDimensions(link.label().width(), link.label().height());
      label.setProperty(CoreOptions.EDGE_LABELS_INLINE, true);
      edges.add(edge);
    }
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    return new DiagramLayout(
        new Size(root.getWidth(), root.getHeight()),
        root.getChildren().stream().map(DiagramLayout::area).toList(),
        edges.stream().map(DiagramLayout::course).toList());
  }

  private static Course course(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point> points = new ArrayList<>();
    points.add(new Point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    return new Course(points, area(edge.getLabels().get(0)));
  }

  private static Area area(ElkShape shape) {
    return new Area(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
  }
}
