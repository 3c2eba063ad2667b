package dev.oxp.workspace.packs;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What one computation has looked at. A {@link PackFile} adds itself whenever its content is asked
 * for.
 */
public final class ReadTracker {
  private static final ThreadLocal<ReadTracker> CURRENT = new ThreadLocal<>();

  /**
   * Versions and not files, so that an old result does not keep an old model alive. Sorted, and an
   * array since a large folder has millions.
   */
  private long[] versions = {};

  private int count;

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
      reads.add(reads.last);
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
      for (int i = 0; i < count; i++) {
        reads.add(versions[i]);
      }
      reads.others.addAll(others);
    }
  }

  public boolean has(long version) {
    return Arrays.binarySearch(versions, 0, count, version) >= 0;
  }

  private void add(long version) {
    int place = -1 - Arrays.binarySearch(versions, 0, count, version);
    if (place >= 0) {
      versions = Longs.ensureCapacity(versions, count + 1, count / 2);
      System.arraycopy(versions, place, versions, place + 1, count++ - place);
      versions[place] = version;
    }
  }

  public Collection<Object> others() {
    return others;
  }
}
