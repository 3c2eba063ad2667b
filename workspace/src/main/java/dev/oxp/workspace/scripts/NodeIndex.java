package dev.oxp.workspace.scripts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mozilla.javascript.ast.AstNode;

/**
 * A script's nodes by their class, in the order of the text. Dozens of rules each want one class,
 * and looking at every node for each would take longer than the parse.
 */
final class NodeIndex {
  private final List<AstNode> nodes;
  private final List<Class<?>> classes = new ArrayList<>();

  /** For each node, where its class stands among them. Rhino has fewer than a hundred. */
  private final byte[] classOf;

  private final Map<Class<?>, List<AstNode>> byType = new ConcurrentHashMap<>();

  NodeIndex(List<AstNode> nodes) {
    this.nodes = nodes;
    classOf = new byte[nodes.size()];
    Map<Class<?>, Integer> places = new HashMap<>();
    for (int i = 0; i < classOf.length; i++) {
      Class<?> type = nodes.get(i).getClass();
      Integer place = places.get(type);
      if (place == null) {
        place = classes.size();
        places.put(type, place);
        classes.add(type);
      }
      classOf[i] = place.byteValue();
    }
    byType.put(AstNode.class, Collections.unmodifiableList(nodes));
  }

  @SuppressWarnings("unchecked") // Each list holds only nodes of its key's class.
  <T extends AstNode> List<T> of(Class<T> type) {
    return (List<T>) byType.computeIfAbsent(type, this::list);
  }

  private List<AstNode> list(Class<?> type) {
    boolean[] isWanted = new boolean[classes.size()];
    for (int i = 0; i < isWanted.length; i++) {
      isWanted[i] = type.isAssignableFrom(classes.get(i));
    }
    List<AstNode> found = new ArrayList<>();
    for (int i = 0; i < classOf.length; i++) {
      if (isWanted[classOf[i]]) {
        found.add(nodes.get(i));
      }
    }
    return List.copyOf(found);
  }
}
