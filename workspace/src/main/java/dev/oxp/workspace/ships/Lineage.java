package dev.oxp.workspace.ships;

import com.google.common.collect.Iterators;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A ship's key before those of its parent's lineage, which it shares, so that a chain is small. */
final class Lineage extends AbstractList<String> {
  private final String key;
  private final @Nullable Lineage parent;
  private final String last;
  private final int size;

  Lineage(String key, List<String> ancestors) {
    this.key = key;
    parent = ancestors.isEmpty() ? null : (Lineage) ancestors;
    last = parent == null ? key : parent.last;
    size = ancestors.size() + 1;
  }

  @Override
  public Iterator<String> iterator() {
    return Stream.iterate(this, Objects::nonNull, each -> each.parent)
        .map(each -> each.key)
        .iterator();
  }

  @Override
  public String get(int index) {
    return index == 0
        ? key
        : index == size - 1 ? last : Objects.requireNonNull(Iterators.get(iterator(), index));
  }

  @Override
  public int size() {
    return size;
  }
}
