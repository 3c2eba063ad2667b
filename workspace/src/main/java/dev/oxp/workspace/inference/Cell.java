package dev.oxp.workspace.inference;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A place that values are stored in, seen over the whole run of the game: a member, a shared
 * variable, a parameter or a result. Only the {@link Heap} changes one, and its type only grows.
 */
final class Cell {
  InferredType type = InferredType.NOTHING;

  /** Whether code that we cannot see may get what is in it. */
  boolean escapes;

  /** Whether it held too many literals, or too many objects, to list them. */
  boolean hasManyLiterals;

  boolean hasManyObjects;

  @Nullable ScriptFunction lastReader;

  /** The functions to walk again when it grows. */
  @Nullable Set<ScriptFunction> readers;
}
