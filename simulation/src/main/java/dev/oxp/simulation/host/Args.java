package dev.oxp.simulation.host;

import dev.oxp.simulation.geometry.Positioned;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.schema.GameData;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.Undefined;

/**
 * The arguments of a call, the value of an assignment, or the fields of a parameter object. Each
 * reader converts as the game does, and throws into the script where the game would.
 */
public final class Args {
  private final ScriptHost host;
  private final IntFunction<String> naming;
  private final @Nullable Object[] values;

  private Args(ScriptHost host, IntFunction<String> naming, @Nullable Object[] values) {
    this.host = host;
    this.naming = naming;
    this.values = values;
  }

  public static Args of(ScriptHost host, String function, @Nullable Object[] values) {
    return new Args(host, index -> "argument " + (index + 1) + " of " + function, values);
  }

  public static Args assigned(ScriptHost host, String property, @Nullable Object value) {
    return new Args(host, index -> property, new @Nullable Object[] {value});
  }

  /** A field of an object that was passed, to be read as argument 0. */
  public Args field(int index, String name) {
    return assigned(host, "`" + name + "` in " + naming.apply(index), Js.get(object(index), name));
  }

  public int count() {
    return values.length;
  }

  public @Nullable Object raw(int index) {
    return index < values.length ? values[index] : Js.UNDEFINED;
  }

  /** Whether it is neither null nor undefined. */
  public boolean has(int index) {
    return !Js.isNothing(raw(index));
  }

  public RuntimeException refuse(int index, String expected) {
    return Js.error(
        naming.apply(index)
            + " must be "
            + expected
            + ", but is "
            + (index < values.length ? Js.describe(raw(index)) : "missing"));
  }

  public Optional<String> optionalString(int index) {
    return Js.string(raw(index));
  }

  public String string(int index) {
    return optionalString(index).orElseThrow(() -> refuse(index, "a string"));
  }

  /** One of the game's constants, for which it converts no other kind of value to a string. */
  public Optional<String> constant(int index, Collection<String> known) {
    return optionalString(index)
        .filter(word -> raw(index) instanceof CharSequence && known.contains(word));
  }

  public boolean flag(int index) {
    return Context.toBoolean(raw(index));
  }

  /** It may be NaN. */
  public double number(int index) {
    if (index >= values.length) {
      throw refuse(index, "a number");
    }
    return Context.toNumber(raw(index));
  }

  public double number(int index, double fallback) {
    return has(index) ? number(index) : fallback;
  }

  /** Empty if it is left out or undefined. Null is 0. */
  public OptionalDouble optionalNumber(int index) {
    return Undefined.isUndefined(raw(index))
        ? OptionalDouble.empty()
        : OptionalDouble.of(number(index));
  }

  public double real(int index) {
    double number = number(index);
    if (Double.isNaN(number)) {
      throw refuse(index, "a number");
    }
    return number;
  }

  /** The engine's JS_ValueToInt32 rounds, and fails for what will not fit. */
  public int integer(int index) {
    return integer(index, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  public int integer(int index, int least, int most) {
    long whole = Math.round(real(index));
    if (whole < least || whole > most) {
      throw refuse(index, "from " + least + " to " + most);
    }
    return (int) whole;
  }

  public Object function(int index) {
    Object value = raw(index);
    if (value == null || !Js.isFunction(value) || Js.isRegExp(value)) {
      throw refuse(index, "a function");
    }
    return value;
  }

  public Scriptable object(int index) {
    if (!has(index)) {
      throw refuse(index, "an object");
    }
    return Context.toObject(raw(index), host.global());
  }

  public GameData data(int index) {
    return GameData.of(Js.plain(raw(index)).orElse(null));
  }

  public <T> Optional<T> optionalPeer(int index, Class<T> type) {
    return Js.peer(raw(index), type);
  }

  public <T> T peer(int index, Class<T> type, String expected) {
    return optionalPeer(index, type).orElseThrow(() -> refuse(index, expected));
  }

  public Optional<Vec> optionalVector(int index) {
    return cell(index, Vec.class)
        .or(() -> optionalPeer(index, Positioned.class).map(Positioned::position))
        .or(() -> Vec.of(numbers(index, 3, "Vector3D")));
  }

  public Vec vector(int index) {
    return optionalVector(index)
        .orElseThrow(() -> refuse(index, "a vector, an entity or an array of three numbers"));
  }

  public Optional<Quat> optionalQuaternion(int index) {
    return cell(index, Quat.class)
        .or(() -> optionalPeer(index, Positioned.class).map(Positioned::orientation))
        .or(() -> Quat.of(numbers(index, 4, "Quaternion")));
  }

  public Quat quaternion(int index) {
    return optionalQuaternion(index)
        .orElseThrow(() -> refuse(index, "a quaternion, an entity or an array of four numbers"));
  }

  private <T> Optional<T> cell(int index, Class<T> type) {
    return raw(index) instanceof PeerObject object
            && object.peer instanceof Peer.Cell<?> cell
            && type.isInstance(cell.value)
        ? Optional.of(type.cast(cell.value))
        : Optional.empty();
  }

  /** Those of an array. The game takes the prototype of the class for all zeros. */
  private List<Double> numbers(int index, int count, String apiClass) {
    if (host.prototype(apiClass).equals(raw(index))) {
      return Collections.nCopies(count, 0.0);
    }
    return raw(index) instanceof NativeArray array && array.getLength() == count
        ? Js.items(array).stream().map(Context::toNumber).toList()
        : List.of();
  }
}
