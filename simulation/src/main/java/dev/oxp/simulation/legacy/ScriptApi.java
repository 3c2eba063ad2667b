package dev.oxp.simulation.legacy;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.World;
import java.util.Optional;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/**
 * Lets a legacy command use the member of the script API that does the same, as both share their
 * code in the game.
 */
final class ScriptApi {
  private final World world;

  ScriptApi(World world) {
    this.world = world;
  }

  Object global(String name) {
    return requireNonNull(Js.get(world.host.global(), name));
  }

  double number(Object owner, String property) {
    return Context.toNumber(Js.get(objectOf(owner), property));
  }

  void set(Object owner, String property, Object value) {
    guarded(() -> ScriptableObject.putProperty(objectOf(owner), property, world.host.toJs(value)));
  }

  void call(Object owner, String method, Object... args) {
    Scriptable self = objectOf(owner);
    Object function = Js.get(self, method);
    if (function == null || !Js.isFunction(function)) {
      throw new Invocation.NotModelled();
    }
    guarded(() -> world.host.invoke(function, self, args));
  }

  /** No JavaScript is running that could catch what the API throws. */
  private void guarded(Runnable work) {
    Object action =
        world.host.function(
            "legacy",
            unused -> {
              try {
                work.run();
                return true;
              } catch (RhinoException refused) {
                return false;
              }
            });
    if (world
        .host
        .call(Optional.empty(), "a legacy command", action, null)
        .equals(Optional.of(false))) {
      throw new Invocation.Refusal("its argument is not valid");
    }
  }

  private Scriptable objectOf(Object owner) {
    return (Scriptable) requireNonNull(world.host.toJs(owner));
  }
}
