package dev.oxp.workspace.inference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known at one point of a function: its variables, and what its tests have shown. */
final class FlowState {
  private InferredType[] variables;

  /** By a path such as {@code this.ship.target}. It is shared, so it is never changed in place. */
  private Map<String, InferredType> narrowed;

  /** The {@link Situation}s that may hold. */
  int situations;

  /** Those of them that a test of the script's own state around this point may have ruled out. */
  int doubted;

  boolean isReachable = true;

  FlowState(int situations) {
    this.variables = new InferredType[0];
    this.narrowed = Map.of();
    this.situations = situations;
  }

  FlowState copy() {
    FlowState copy = new FlowState(situations);
    copy.variables = variables.clone();
    copy.narrowed = narrowed;
    copy.doubted = doubted;
    copy.isReachable = isReachable;
    return copy;
  }

  /** The same for code that is never come to, which is still walked for its types. */
  FlowState unreachable() {
    FlowState copy = copy();
    copy.isReachable = false;
    copy.situations = 0;
    return copy;
  }

  int live() {
    return situations & ~doubted;
  }

  InferredType variable(int slot) {
    InferredType type = slot < variables.length ? variables[slot] : null;
    return type == null ? InferredType.UNDEFINED : type;
  }

  void set(int slot, InferredType type) {
    if (slot >= variables.length) {
      variables = Arrays.copyOf(variables, slot + 4);
    }
    variables[slot] = type;
  }

  boolean hasNarrowings() {
    return !narrowed.isEmpty();
  }

  @Nullable InferredType narrowed(String path) {
    return narrowed.get(path);
  }

  void narrow(String path, InferredType type) {
    narrowed = new HashMap<>(narrowed);
    narrowed.put(path, type);
  }

  /** Forgets what was shown of a place that is given a new value, and of all that hangs from it. */
  void forget(String path) {
    if (narrowed.keySet().stream().anyMatch(known -> known.contains(path))) {
      narrowed = new HashMap<>(narrowed);
      narrowed.keySet().removeIf(known -> known.contains(path));
    }
  }

  /** Takes in another way of coming here, and says whether that allows anything new. */
  boolean join(FlowState other) {
    if (!other.isReachable) {
      return false;
    } else if (!isReachable) {
      variables = other.variables.clone();
      narrowed = other.narrowed;
      situations = other.situations;
      doubted = other.doubted;
      isReachable = true;
      return true;
    }
    boolean grew = (other.situations & ~situations) != 0;
    situations |= other.situations;
    doubted |= other.doubted;
    for (int slot = Math.max(variables.length, other.variables.length) - 1; slot >= 0; slot--) {
      InferredType both = variable(slot).or(other.variable(slot));
      if (!both.equals(variable(slot))) {
        set(slot, both);
        grew = true;
      }
    }
    Map<String, InferredType> common = narrowed.isEmpty() ? narrowed : new HashMap<>();
    for (Map.Entry<String, InferredType> known : narrowed.entrySet()) {
      InferredType theirs = other.narrowed.get(known.getKey());
      InferredType both = theirs == null ? null : known.getValue().or(theirs);
      grew |= !known.getValue().equals(both);
      if (both != null) {
        common.put(known.getKey(), both);
      }
    }
    narrowed = common;
    return grew;
  }
}
