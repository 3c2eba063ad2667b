package dev.oxp.simulation.testing;

import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.host.ScriptHost;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;

/** What {@code expect(value)} returns. */
final class Expectation {
  /** A check, and the words for it in a failure. */
  private record Check(String words, BiPredicate<@Nullable Object, @Nullable Object> holds) {}

  private static final Map<String, Check> CHECKS =
      Map.of(
          "toBe", new Check("be", ScriptRuntime::shallowEq),
          "toEqual", new Check("equal", Expectation::isAlike),
          "toContain", new Check("contain", Expectation::contains),
          "toBeGreaterThan",
              new Check(
                  "be greater than",
                  (actual, bound) -> Context.toNumber(actual) > Context.toNumber(bound)),
          "toBeLessThan",
              new Check(
                  "be less than",
                  (actual, bound) -> Context.toNumber(actual) < Context.toNumber(bound)));

  private Expectation() {}

  static Scriptable of(ScriptHost host, @Nullable Object actual) {
    Scriptable expectation = checks(host, actual, true);
    expectation.put("not", expectation, checks(host, actual, false));
    return expectation;
  }

  private static Scriptable checks(ScriptHost host, @Nullable Object actual, boolean wanted) {
    Scriptable checks = host.newObject();
    CHECKS.forEach(
        (name, check) ->
            checks.put(
                name,
                checks,
                host.function(
                    name,
                    args -> {
                      if (args.count() == 0) {
                        throw args.refuse(0, "given");
                      } else if (check.holds.test(actual, args.raw(0)) != wanted) {
                        throw Js.error(
                            "Expected "
                                + Js.describe(actual)
                                + (wanted ? " to " : " not to ")
                                + check.words
                                + " "
                                + Js.describe(args.raw(0)));
                      }
                      return Js.UNDEFINED;
                    })));
    return checks;
  }

  /** Arrays, plain objects, vectors and quaternions are compared by their parts. */
  private static boolean isAlike(@Nullable Object first, @Nullable Object second) {
    if (ScriptRuntime.shallowEq(first, second)) {
      return true;
    } else if (first instanceof Scriptable one
        && second instanceof Scriptable other
        && one.getClassName().equals(other.getClassName())
        && one.getClassName().matches("Object|Array")) {
      return Set.of(one.getIds()).equals(Set.of(other.getIds()))
          && Arrays.stream(one.getIds()).allMatch(id -> isAlike(part(one, id), part(other, id)));
    }
    return Js.peer(first, Peer.Cell.class).isPresent() && Js.plain(first).equals(Js.plain(second));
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
}
