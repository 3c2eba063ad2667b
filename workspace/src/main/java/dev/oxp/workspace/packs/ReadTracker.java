package dev.oxp.workspace.packs;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What one computation has looked at. A {@link PackFile} adds itself whenever its content is asked
 * for.
 */
public final class ReadTracker {
  private static final ThreadLocal<ReadTracker> CURRENT = new ThreadLocal<>();

  /** Versions and not files, so that an old result does not keep an old model alive. */
  private final Set<Long> versions = new HashSet<>(2);

  private final Set<Object> others = new LinkedHashSet<>(2);
  private long last = -1;

  /** Runs some work on this thread, with all that it reads noted here and nowhere else. */
  public <T> T during(Supplier<T> work) {
    ReadTracker outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  public static void note(PackFile file) {
    ReadTracker reads = CURRENT.get();
    if (reads != null && reads.last != file.version()) {
      reads.last = file.version();
      reads.versions.add(reads.last);
    }
  }

  /** Records a dependency that is not a file. */
  public static void noteOther(Object ground) {
    ReadTracker reads = CURRENT.get();
    if (reads != null) {
      reads.others.add(ground);
    }
  }

  /** Adds these reads to those of the enclosing computation. */
  public void addToCurrent() {
    ReadTracker reads = CURRENT.get();
    if (reads != null) {
      reads.versions.addAll(versions);
      reads.others.addAll(others);
    }
  }

  public boolean has(long version) {
    return versions.contains(version);
  }

  public Collection<Object> others() {
    return others;
  }
}
