package dev.oxp.dsl.model;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.common.util.BasicEList;
import org.eclipse.emf.common.util.EList;

/** Implements the model's typed getters, which give the children that the game would keep. */
public final class TypedChildren {
  private TypedChildren() {}

  public static <T extends Entry> EList<T> entries(Value value, Class<T> type) {
    return only(value instanceof Dictionary d ? d.byName().values() : List.of(), type);
  }

  public static <T extends Value> EList<T> items(Value value, Class<T> type) {
    return only(Values.items(value), type);
  }

  private static <T> EList<T> only(Collection<?> parts, Class<T> type) {
    EList<T> result = new BasicEList<>();
    parts.stream().filter(type::isInstance).map(type::cast).forEach(result::add);
    return result;
  }
}
