package dev.oxp.validators.ai;

import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.util.Collection;
import java.util.Set;
import java.util.function.Function;

/** Finds the nodes of a graph that can be reached from some starts. */
final class Reachability {
  private Reachability() {}

  /** The starts and all that can be reached from them, nearest first. */
  static <T> Set<T> from(Collection<T> starts, Function<T, Collection<T>> edges) {
    return Sets.newLinkedHashSet(Traverser.<T>forGraph(edges::apply).breadthFirst(starts));
  }
}
