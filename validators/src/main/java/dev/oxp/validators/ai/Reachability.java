package dev.oxp.validators.ai;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;

/** Finds the nodes of a graph that can be reached from some starts. */
final class Reachability {
  private Reachability() {}

  /** The starts and all that can be reached from them, nearest first. */
  static <T> Set<T> from(Collection<T> starts, Function<T, Collection<T>> edges) {
    Set<T> reached = new LinkedHashSet<>(starts);
    Deque<T> pending = new ArrayDeque<>(starts);
    while (!pending.isEmpty()) {
      edges.apply(pending.pop()).stream().filter(reached::add).forEach(pending::add);
    }
    return reached;
  }
}
