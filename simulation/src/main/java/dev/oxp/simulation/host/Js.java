package dev.oxp.simulation.host;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.EcmaError;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.NativeJSON;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** Reads JavaScript's values. */
public final class Js {
  public static final Object UNDEFINED = Undefined.instance;
  private static final int DEEPEST = 32;
  private static final int LONGEST = 10_000_000;

  private static final Set<String> BOXES = Set.of("String", "Number", "Boolean");

  private Js() {}

  public static boolean isNothing(@Nullable Object value) {
    return value == null || Undefined.isUndefined(value) || Scriptable.NOT_FOUND.equals(value);
  }

  public static boolean isFunction(@Nullable Object value) {
    return value instanceof Callable;
  }

  public static boolean isRegExp(@Nullable Object value) {
    return value instanceof Scriptable object && object.getClassName().equals("RegExp");
  }

  /** A property, own or inherited; undefined if there is none. */
  public static @Nullable Object get(Scriptable object, String name) {
    Object value = ScriptableObject.getProperty(object, name);
    return Scriptable.NOT_FOUND.equals(value) ? UNDEFINED : value;
  }

  public static Optional<String> string(@Nullable Object value) {
    return isNothing(value) ? Optional.empty() : Optional.of(Context.toString(value));
  }

  public static <T> Optional<T> peer(@Nullable Object value, Class<T> type) {
    return value instanceof PeerObject object && type.isInstance(object.peer)
        ? Optional.of(type.cast(object.peer))
        : Optional.empty();
  }

  /** An array's items; none for any other value. */
  public static List<Object> items(@Nullable Object value) {
    if (value instanceof NativeArray array && array.getLength() > LONGEST) {
      throw new RunawayError(Sandbox.GREEDY);
    }
    return value instanceof NativeArray array
        ? Arrays.asList(Context.getCurrentContext().getElements(array))
        : List.of();
  }

  /** As the game copies a value for itself: without functions, and without what is null. */
  public static Optional<Object> plain(@Nullable Object value) {
    return plain(value, new ArrayDeque<>());
  }

  private static Optional<Object> plain(@Nullable Object value, Deque<Object> path) {
    if (value instanceof CharSequence) {
      return Optional.of(value.toString());
    } else if (value instanceof Number || value instanceof Boolean) {
      return Optional.of(value);
    } else if (value instanceof ScriptableObject box && BOXES.contains(box.getClassName())) {
      return plain(box.getDefaultValue(null), path);
    } else if (value instanceof PeerObject object) {
      return Optional.of(object.peer instanceof Peer.Cell<?> cell ? cell.value : object.peer);
    }
    if (!(value instanceof NativeObject || value instanceof NativeArray)
        || path.size() > DEEPEST
        || path.stream().anyMatch(outer -> ScriptRuntime.shallowEq(outer, value))) {
      return Optional.empty();
    }
    path.push(value);
    try {
      if (value instanceof NativeArray) {
        return Optional.of(
            items(value).stream().flatMap(item -> plain(item, path).stream()).toList());
      }
      Scriptable object = (Scriptable) value;
      Map<String, Object> values = new LinkedHashMap<>();
      for (Object id : object.getIds()) {
        plain(
                id instanceof Integer index
                    ? object.get(index, object)
                    : object.get(id.toString(), object),
                path)
            .ifPresent(part -> values.put(id.toString(), part));
      }
      return Optional.of(values);
    } finally {
      path.pop();
    }
  }

  /** A value of the game's own data as it reaches a script, with 1 and 0 for true and false. */
  public static Object withoutBooleans(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    } else if (value instanceof List<?> items) {
      return Lists.transform(items, Js::withoutBooleans);
    }
    return value instanceof Map<?, ?> map ? Maps.transformValues(map, Js::withoutBooleans) : value;
  }

  /** JavaScript's {@code +}, which appends to a string or an array, with the result as a number. */
  public static double sum(@Nullable Object left, @Nullable Object right) {
    return Context.toNumber(ScriptRuntime.add(left, right, Context.getCurrentContext()));
  }

  /** A value as a message would show it. */
  public static String describe(@Nullable Object value) {
    if (value instanceof CharSequence) {
      return "\"" + value + "\"";
    } else if (isFunction(value) && !isRegExp(value)) {
      return "a function";
    } else if (value instanceof NativeObject || value instanceof NativeArray) {
      try {
        Context cx = Context.getCurrentContext();
        return Context.toString(NativeJSON.stringify(cx, (Scriptable) value, value, null, null));
      } catch (EcmaError cyclic) {
        return "an object";
      }
    }
    return Context.toString(value);
  }

  /** An exception for the running script, as when the game refuses a call. */
  public static RuntimeException error(String message) {
    return ScriptRuntime.constructError("Error", message);
  }
}
