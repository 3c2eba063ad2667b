package dev.oxp.simulation.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/**
 * Sorts with the comparisons that the game makes, in its order. Packs often pass a function that
 * gives a boolean or a random number, and then the result depends on the algorithm.
 */
final class ArraySort {
  /** Runs of this length are sorted by insertion, and then merged. */
  private static final int FIRST_RUN = 4;

  private ArraySort() {}

  static void install(Natives natives) {
    natives.override(
        natives.prototype("Array"),
        "sort",
        (rhinos, self, args) -> {
          if (!Natives.isGiven(args, 0)) {
            return rhinos.apply(self, new Object[0]);
          } else if (!(args[0] instanceof Callable)) {
            throw ScriptRuntime.typeError("the argument of sort must be a function");
          }
          sort(self, (a, b) -> Context.toNumber(natives.call(args[0], natives.global(), a, b)) > 0);
          return self;
        });
    natives.generic("Array", "sort");
  }

  /** Undefined items come after the others, and holes last. */
  private static void sort(Scriptable array, BiPredicate<Object, Object> isAfter) {
    int length = ScriptRuntime.toInt32(ScriptableObject.getProperty(array, "length"));
    List<Object> items = new ArrayList<>();
    int undefined = 0;
    for (int i = 0; i < length; i++) {
      Object item = ScriptableObject.getProperty(array, i);
      if (Undefined.isUndefined(item)) {
        undefined++;
      } else if (!Scriptable.NOT_FOUND.equals(item)) {
        items.add(item);
      }
    }
    items = sorted(items, isAfter);
    items.addAll(Collections.nCopies(undefined, Undefined.instance));
    for (int i = 0; i < length; i++) {
      if (i < items.size()) {
        ScriptableObject.putProperty(array, i, items.get(i));
      } else {
        array.delete(i);
      }
    }
  }

  private static List<Object> sorted(List<Object> items, BiPredicate<Object, Object> isAfter) {
    int size = items.size();
    for (int i = 0; i < size; i++) {
      for (int j = i; j % FIRST_RUN > 0 && isAfter.test(items.get(j - 1), items.get(j)); j--) {
        Collections.swap(items, j - 1, j);
      }
    }
    List<Object> from = items;
    for (int run = FIRST_RUN; run < size; run *= 2) {
      List<Object> to = new ArrayList<>(size);
      for (int start = 0; start < size; start += 2 * run) {
        int middle = Math.min(size, start + run);
        int end = Math.min(size, middle + run);
        int left = start;
        int right = middle;
        if (middle < end && isAfter.test(from.get(middle - 1), from.get(middle))) {
          while (left < middle && right < end) {
            to.add(from.get(isAfter.test(from.get(left), from.get(right)) ? right++ : left++));
          }
        }
        to.addAll(from.subList(left, middle));
        to.addAll(from.subList(right, end));
      }
      from = to;
    }
    return from;
  }
}
