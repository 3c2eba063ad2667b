package dev.oxp.galaxy.route;

import dev.oxp.galaxy.StarSystem;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jspecify.annotations.Nullable;

/**
 * The jumps that a ship of some range can make. Immutable. Systems are recognised by id, and those
 * in an answer are always the graph's own.
 */
public final class JumpGraph {
  /** A full tank in both games, in tenths of a light year. */
  public static final int STANDARD_RANGE = 70;

  /** Leaves room below a unit of cost for the tie-breaks: distance, and below it, jumps. */
  private static final double COST_SCALE = 1 << 24;

  private record Jump(int from, int to) {}

  private record Origin(int id, Weight weight) {}

  /** A second route from one origin is taken to mean many, which one whole tree answers. */
  private record Search(Origin origin, @Nullable SingleSourcePaths<Integer, Jump> tree) {}

  private volatile @Nullable Search lastSearch;

  private final Map<Integer, StarSystem> systems = new HashMap<>();
  private final Graph<Integer, Jump> graph = new SimpleDirectedGraph<>(null, null, false);

  /**
   * Joins systems of one galaxy, all or some, that lie within a range in tenths of a light year.
   */
  public JumpGraph(List<StarSystem> members, int rangeTenths) {
    for (StarSystem system : members) {
      if (systems.put(system.id(), system) != null) {
        throw new IllegalArgumentException("Two systems have the id " + system.id());
      }
      graph.addVertex(system.id());
    }
    for (StarSystem from : members) {
      for (StarSystem to : members) {
        if (from.id() != to.id() && from.position().tenthsTo(to.position()) <= rangeTenths) {
          graph.addEdge(from.id(), to.id(), new Jump(from.id(), to.id()));
        }
      }
    }
  }

  /** The systems one jump away, in order of id. */
  public List<StarSystem> neighbours(StarSystem system) {
    return inOrder(Graphs.successorListOf(graph, idOf(system)));
  }

  /** The systems that can be reached from one, itself included, in order of id. */
  public List<StarSystem> reachableFrom(StarSystem system) {
    return inOrder(new ConnectivityInspector<>(graph).connectedSetOf(idOf(system)));
  }

  /** The groups between which there is no route, largest first. */
  public List<List<StarSystem>> groups() {
    return new ConnectivityInspector<>(graph)
        .connectedSets().stream()
            .map(this::inOrder)
            .sorted(
                Comparator.<List<StarSystem>>comparingInt(group -> -group.size())
                    .thenComparingInt(group -> group.get(0).id()))
            .toList();
  }

  /** The cheapest route, if there is any. Of equally cheap ones, it is the shortest. */
  public Optional<Route> route(StarSystem from, StarSystem to, Weight weight) {
    Origin origin = new Origin(idOf(from), weight);
    Search last = lastSearch;
    if (last == null || !last.origin.equals(origin)) {
      lastSearch = new Search(origin, null);
      return routeAlong(search(weight).getPath(origin.id, idOf(to)));
    }
    SingleSourcePaths<Integer, Jump> tree =
        last.tree != null ? last.tree : search(weight).getPaths(origin.id);
    lastSearch = new Search(origin, tree);
    return routeAlong(tree.getPath(idOf(to)));
  }

  /** The cheapest routes between all pairs. */
  public AllRoutes allRoutes(Weight weight) {
    DijkstraShortestPath<Integer, Jump> search = search(weight);
    var trees = systems.keySet().stream().collect(Collectors.toMap(id -> id, search::getPaths));
    return (from, to) ->
        routeAlong(Objects.requireNonNull(trees.get(idOf(from))).getPath(idOf(to)));
  }

  private DijkstraShortestPath<Integer, Jump> search(Weight weight) {
    Function<Jump, Double> cost =
        jump -> {
          StarSystem from = system(jump.from);
          StarSystem to = system(jump.to);
          return weight.of(from, to) * COST_SCALE + Weight.FUEL.of(from, to) * 64.0 + 1;
        };
    return new DijkstraShortestPath<>(new AsWeightedGraph<>(graph, cost, false, false));
  }

  private Optional<Route> routeAlong(@Nullable GraphPath<Integer, Jump> path) {
    return Optional.ofNullable(path)
        .map(found -> new Route(found.getVertexList().stream().map(this::system).toList()));
  }

  private List<StarSystem> inOrder(Collection<Integer> ids) {
    return ids.stream().sorted().map(this::system).toList();
  }

  private int idOf(StarSystem system) {
    return system(system.id()).id();
  }

  private StarSystem system(int id) {
    StarSystem system = systems.get(id);
    if (system == null) {
      throw new IllegalArgumentException("System " + id + " is not in this graph");
    }
    return system;
  }
}
