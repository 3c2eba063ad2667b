package dev.oxp.simulation.testing;

import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.FaultAttribution;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.host.ScriptHost;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.EcmaError;
import org.mozilla.javascript.JavaScriptException;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;

/** What {@code expect(value)} returns. */
final class Expectation {
  private static final int USUAL_DIGITS = 2;
  private static final int MOST_DIGITS = 20;

  /**
   * Whether a check holds.
   *
   * @param words finish the sentence "Expected the value to ..."
   */
  private record Outcome(boolean holds, String words) {}

  /** Two objects, known by their identity. */
  private record Pair(Scriptable one, Scriptable other) {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(Object that) {
      return that instanceof Pair pair && pair.one == one && pair.other == other;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(one) + System.identityHashCode(other);
    }
  }

  private static final Map<String, BiFunction<Expectation, Args, Outcome>> CHECKS =
      Map.of(
          "toBe", comparing("be", ScriptRuntime::shallowEq),
          "toEqual", comparing("equal", Expectation::isAlike),
          "toContain", comparing("contain", Expectation::contains),
          "toBeGreaterThan",
              comparing(
                  "be greater than",
                  (actual, bound) -> Context.toNumber(actual) > Context.toNumber(bound)),
          "toBeLessThan",
              comparing(
                  "be less than",
                  (actual, bound) -> Context.toNumber(actual) < Context.toNumber(bound)),
          "toBeCloseTo", Expectation::isClose,
          "toMatch", Expectation::matches,
          "toThrow", Expectation::throwsWhenCalled);

  private final ScriptHost host;
  private final @Nullable Object actual;

  private Expectation(ScriptHost host, @Nullable Object actual) {
    this.host = host;
    this.actual = actual;
  }

  static Scriptable of(ScriptHost host, @Nullable Object actual) {
    Expectation expectation = new Expectation(host, actual);
    Scriptable checks = expectation.checks(true);
    checks.put("not", checks, expectation.checks(false));
    return checks;
  }

  private Scriptable checks(boolean wanted) {
    Scriptable checks = host.newObject();
    CHECKS.forEach(
        (name, check) ->
            checks.put(
                name,
                checks,
                host.function(name, args -> require(check.apply(this, args), wanted))));
    return checks;
  }

  private Object require(Outcome outcome, boolean wanted) {
    if (outcome.holds != wanted) {
      throw Js.error(
          "Expected " + Js.describe(actual) + (wanted ? " to " : " not to ") + outcome.words);
    }
    return Js.UNDEFINED;
  }

  private static BiFunction<Expectation, Args, Outcome> comparing(
      String words, BiPredicate<@Nullable Object, @Nullable Object> holds) {
    return (expectation, args) -> {
      if (args.count() == 0) {
        throw args.refuse(0, "given");
      }
      return new Outcome(
          holds.test(expectation.actual, args.raw(0)), words + " " + Js.describe(args.raw(0)));
    };
  }

  /** Arrays, plain objects, vectors and quaternions are compared by their parts. */
  private static boolean isAlike(@Nullable Object first, @Nullable Object second) {
    return isAlike(first, second, new HashSet<>());
  }

  /** A pair that has been met is not compared again, so that an object may contain itself. */
  private static boolean isAlike(@Nullable Object first, @Nullable Object second, Set<Pair> met) {
    if (ScriptRuntime.shallowEq(first, second) || (isNaN(first) && isNaN(second))) {
      return true;
    } else if (first instanceof Scriptable one
        && second instanceof Scriptable other
        && one.getClassName().equals(other.getClassName())
        && one.getClassName().matches("Object|Array")) {
      return !met.add(new Pair(one, other))
          || (Set.of(one.getIds()).equals(Set.of(other.getIds()))
              && length(one) == length(other)
              && Arrays.stream(one.getIds())
                  .allMatch(id -> isAlike(part(one, id), part(other, id), met)));
    }
    return Js.peer(first, Peer.Cell.class).isPresent() && Js.plain(first).equals(Js.plain(second));
  }

  private static boolean isNaN(@Nullable Object value) {
    return value instanceof Number number && Double.isNaN(number.doubleValue());
  }

  private static long length(Scriptable object) {
    return object instanceof NativeArray array ? array.getLength() : 0;
  }

  private static Object part(Scriptable object, Object id) {
    return ScriptRuntime.getObjectElem(object, id, Context.getCurrentContext());
  }

  private static boolean contains(@Nullable Object whole, @Nullable Object part) {
    if (whole instanceof CharSequence text) {
      return text.toString().contains(Context.toString(part));
    } else if (!(whole instanceof NativeArray)) {
      throw Js.error("toContain needs a string or an array, but has " + Js.describe(whole));
    }
    return Js.items(whole).stream().anyMatch(item -> isAlike(item, part));
  }

  private Outcome isClose(Args args) {
    int digits = args.has(1) ? args.integer(1, -MOST_DIGITS, MOST_DIGITS) : USUAL_DIGITS;
    double margin = Math.pow(10, -digits) / 2;
    double distance;
    if (actual instanceof Number number) {
      double wanted = args.real(0);
      // Infinity less itself is NaN.
      distance = number.doubleValue() == wanted ? 0 : Math.abs(number.doubleValue() - wanted);
    } else {
      distance =
          Args.assigned(host, "actual", actual)
              .optionalVector(0)
              .orElseThrow(() -> needs("toBeCloseTo", "a number or a vector"))
              .distanceTo(args.vector(0));
    }
    return new Outcome(
        distance < margin,
        "be within " + Context.toString(margin) + " of " + Js.describe(args.raw(0)));
  }

  private Outcome matches(Args args) {
    if (!(actual instanceof CharSequence text)) {
      throw needs("toMatch", "a string");
    }
    requirePattern(args, "a regular expression or a string");
    return new Outcome(has(text.toString(), args.raw(0)), "match " + Js.describe(args.raw(0)));
  }

  private Outcome throwsWhenCalled(Args args) {
    if (actual == null || !Js.isFunction(actual)) {
      throw needs("toThrow", "a function to call");
    }
    Object wanted = args.raw(0);
    String words = "throw";
    if (isErrorType(wanted)) {
      words += " " + Context.toString(Js.get(args.object(0), "name"));
    } else if (args.count() > 0) {
      requirePattern(args, "a part of the message, a regular expression or a type of error");
      words += " " + Js.describe(wanted);
    }
    try {
      host.invoke(actual, null);
      return new Outcome(false, words + ", but it threw nothing");
    } catch (RhinoException thrown) {
      Object error = caught(thrown);
      boolean fits =
          args.count() == 0
              || (isErrorType(wanted)
                  ? ScriptRuntime.instanceOf(error, wanted, Context.getCurrentContext())
                  : has(messageOf(error), wanted));
      return new Outcome(fits, words + ", but it threw " + FaultAttribution.messageOf(thrown));
    }
  }

  /** The value that a {@code catch} would get. */
  private Object caught(RhinoException thrown) {
    if (thrown instanceof JavaScriptException raised) {
      return raised.getValue();
    }
    return thrown instanceof EcmaError error
        ? Context.getCurrentContext()
            .newObject(host.global(), error.getName(), new Object[] {error.getErrorMessage()})
        : thrown.details();
  }

  private static String messageOf(@Nullable Object error) {
    return Context.toString(
        error instanceof Scriptable object && !Js.isNothing(Js.get(object, "message"))
            ? Js.get(object, "message")
            : error);
  }

  /** In the game's engine a regular expression can be called too. */
  private static boolean isErrorType(@Nullable Object value) {
    return Js.isFunction(value) && !Js.isRegExp(value);
  }

  private static void requirePattern(Args args, String expected) {
    if (!(args.raw(0) instanceof CharSequence) && !Js.isRegExp(args.raw(0))) {
      throw args.refuse(0, expected);
    }
  }

  /** Unlike RegExp.test, String.search does not go on from where a pattern last matched. */
  private boolean has(String text, @Nullable Object pattern) {
    if (!Js.isRegExp(pattern)) {
      return text.contains(Context.toString(pattern));
    }
    Object search = part(Context.toObject(text, host.global()), "search");
    return Context.toNumber(host.invoke(search, text, pattern)) >= 0;
  }

  private RuntimeException needs(String check, String kind) {
    return Js.error(check + " needs " + kind + ", but has " + Js.describe(actual));
  }
}
