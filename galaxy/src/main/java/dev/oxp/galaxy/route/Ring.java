package dev.oxp.galaxy.route;

import java.util.stream.IntStream;

/** An order of nodes, closed on itself, that is rearranged in place. Places wrap round. */
final class Ring {
  private final int[] nodes;
  private final int[] places;

  Ring(int size) {
    nodes = IntStream.range(0, size).toArray();
    places = nodes.clone();
  }

  int[] snapshot() {
    return nodes.clone();
  }

  int at(int place) {
    return nodes[wrap(place)];
  }

  int placeOf(int node) {
    return places[node];
  }

  /** For a place less than one turn outside the ring; cheaper than a remainder. */
  int wrap(int place) {
    if (place < 0) {
      return place + nodes.length;
    }
    return place < nodes.length ? place : place - nodes.length;
  }

  void reverse(int first, int count) {
    for (int low = first, high = first + count - 1; low < high; low++, high--) {
      int a = wrap(low);
      int b = wrap(high);
      int moved = nodes[a];
      nodes[a] = nodes[b];
      nodes[b] = moved;
      places[nodes[a]] = a;
      places[moved] = b;
    }
  }

  /** Moves a run of nodes past those that follow it. */
  void shift(int first, int count, int past, boolean turned) {
    if (!turned) {
      reverse(first, count);
    }
    reverse(wrap(first + count), past);
    reverse(first, count + past);
  }
}
