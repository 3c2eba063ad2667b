package dev.oxp.workspace.packs;

import com.google.common.base.Suppliers;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** A cache of results by their class. Computing one may ask for another. */
public final class Memo {
  private final Map<Class<?>, Supplier<?>> results = new ConcurrentHashMap<>();

  public <S, T> T get(Class<T> type, S source, Function<S, T> derive) {
    Supplier<?> known = results.get(type);
    if (known == null) {
      known =
          results.computeIfAbsent(type, unused -> Suppliers.memoize(() -> derive.apply(source)));
    }
    return type.cast(known.get());
  }
}
