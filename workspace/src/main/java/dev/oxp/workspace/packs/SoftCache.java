package dev.oxp.workspace.packs;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something large that is kept while there is room, and made again if there was not. */
public final class SoftCache<T> implements Supplier<T> {
  /**
   * Caches of which only the latest few keep their value. Java clears soft references only when the
   * heap is full, and then all at once, those in use too.
   */
  public static final class Group {
    private final int most;
    private final Deque<WeakReference<Reference<?>>> kept = new ArrayDeque<>();

    public Group(int most) {
      this.most = most;
    }

    /** A reference that is cleared once the group has been given enough later ones. */
    public synchronized <T> Reference<T> keep(T value) {
      Reference<T> soft = new SoftReference<>(value);
      // Weakly, so that the group does not keep the value of a cache that is gone.
      kept.add(new WeakReference<>(soft));
      if (kept.size() > most) {
        Optional.ofNullable(kept.remove().get()).ifPresent(Reference::clear);
      }
      return soft;
    }
  }

  private final @Nullable Group group;
  private final Supplier<T> make;
  private Reference<T> kept = new SoftReference<>(null);

  /** A value that someone still holds is not made a second time. */
  private WeakReference<T> inUse = new WeakReference<>(null);

  public SoftCache(Supplier<T> make) {
    this(null, make);
  }

  public SoftCache(@Nullable Group group, Supplier<T> make) {
    this.group = group;
    this.make = make;
  }

  @Override
  public synchronized T get() {
    T value = kept.get();
    if (value == null) {
      value = Objects.requireNonNullElseGet(inUse.get(), make);
      kept = group == null ? new SoftReference<>(value) : group.keep(value);
      inUse = new WeakReference<>(value);
    }
    return value;
  }
}
