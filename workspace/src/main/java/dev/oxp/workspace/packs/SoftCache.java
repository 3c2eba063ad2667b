package dev.oxp.workspace.packs;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;

/** Something large that is kept while there is room, and made again if there was not. */
public final class SoftCache<T> implements Supplier<T> {
  private final Supplier<T> make;
  private SoftReference<T> kept = new SoftReference<>(null);

  public SoftCache(Supplier<T> make) {
    this.make = make;
  }

  @Override
  public synchronized T get() {
    T value = kept.get();
    if (value == null) {
      value = make.get();
      kept = new SoftReference<>(value);
    }
    return value;
  }
}
