package dev.oxp.simulation.debugging;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.text.Formats;
import dev.oxp.simulation.time.Timers;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.BaseFunction;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;

/** Writes a value on one line. It calls no {@code toString} of a script's. */
final class ValueText {
  private static final int LONGEST = 10_000;
  private static final int LONGEST_PART = 40;
  private static final int MOST_PARTS = 6;
  private static final Set<String> SPEAK_FOR_THEMSELVES = Set.of("Date", "RegExp", "Error");

  private ValueText() {}

  static String typeOf(@Nullable Object value) {
    return value instanceof Scriptable object && !Js.isNothing(value) && !Js.isFunction(value)
        ? object.getClassName()
        : value == null ? "null" : ScriptRuntime.typeof(value);
  }

  static boolean hasParts(@Nullable Object value) {
    return value instanceof Scriptable object
        && !Js.isNothing(value)
        && (!Js.isFunction(value) || object.getIds().length > 0);
  }

  /** An array or a plain object comes with its first parts. */
  static String of(@Nullable Object value) {
    if (value instanceof NativeArray array) {
      return listed(array, "[", "]", name -> "");
    } else if (value instanceof NativeObject object && object.getClassName().equals("Object")) {
      return listed(object, "{", "}", name -> name + ": ");
    }
    return Ascii.truncate(briefly(value), LONGEST, "...");
  }

  private static String listed(
      Scriptable object, String open, String close, UnaryOperator<String> label) {
    ShownMembers members = new ShownMembers.OfObject(object);
    List<String> names = ShownMembers.OfObject.idsOf(object).limit(MOST_PARTS + 1).toList();
    return names.stream()
        .limit(MOST_PARTS)
        .map(name -> label.apply(name) + Ascii.truncate(partOf(members, name), LONGEST_PART, "..."))
        .collect(joining(", ", open, (names.size() > MOST_PARTS ? ", ..." : "") + close));
  }

  private static String partOf(ShownMembers members, String name) {
    try {
      return briefly(members.get(name));
    } catch (RhinoException fromGetter) {
      return "<throws>";
    }
  }

  private static String briefly(@Nullable Object value) {
    if (value instanceof CharSequence) {
      return "\"" + ScriptRuntime.escapeString(value.toString(), '"') + "\"";
    } else if (!(value instanceof Scriptable)
        || Js.isNothing(value)
        || SPEAK_FOR_THEMSELVES.contains(typeOf(value))) {
      return Context.toString(value);
    } else if (value instanceof BaseFunction function) {
      return ("function " + function.getFunctionName()).strip();
    } else if (value instanceof NativeArray array) {
      return "Array(" + array.getLength() + ")";
    } else if (value instanceof ScriptObject script) {
      return "Script \"" + script.name() + "\"";
    }
    return Js.peer(value, Peer.class).map(ValueText::describe).orElse(typeOf(value));
  }

  private static String describe(Peer peer) {
    if (peer.isStale()) {
      return peer.apiClass() + " (no longer valid)";
    } else if (peer instanceof Ship ship) {
      return peer.apiClass() + " \"" + ship.shownName() + "\"";
    } else if (peer instanceof Peer.Cell<?> cell && cell.value instanceof Vec vec) {
      return tuple(vec.x(), vec.y(), vec.z());
    } else if (peer instanceof Peer.Cell<?> cell && cell.value instanceof Quat quat) {
      return tuple(quat.w(), quat.x(), quat.y(), quat.z());
    } else if (peer instanceof Timers.Timer timer) {
      return "Timer, "
          + (timer.isRunning() ? "next at " + Formats.general(timer.nextTime()) + " s" : "stopped")
          + (timer.interval() > 0 ? ", every " + Formats.general(timer.interval()) + " s" : "");
    }
    return peer.apiClass();
  }

  private static String tuple(double... parts) {
    return Arrays.stream(parts).mapToObj(Formats::general).collect(joining(", ", "(", ")"));
  }
}
