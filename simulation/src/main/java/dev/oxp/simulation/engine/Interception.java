package dev.oxp.simulation.engine;

import static dev.oxp.simulation.engine.Natives.argument;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** Mozilla's old ways to intercept properties: {@code watch}, and {@code Proxy.create}. */
final class Interception {
  private Interception() {}

  static void install(Natives natives) {
    ScriptableObject objects = natives.prototype("Object");
    natives.define(objects, "watch", 2, (self, args) -> watch(natives, self, args));
    natives.define(
        objects,
        "unwatch",
        1,
        (self, args) -> {
          if (self instanceof ScriptableObject object
              && object.getAssociatedValue(Context.toString(argument(args, 0)))
                  instanceof Watch watch) {
            watch.handler = null;
          }
          return Undefined.instance;
        });
    ScriptableObject proxy =
        (ScriptableObject) Context.getCurrentContext().newObject(natives.global());
    natives.define(
        proxy,
        "create",
        2,
        (self, args) ->
            new Proxy(natives, args, argument(args, 1) instanceof Scriptable given ? given : null));
    natives.define(proxy, "createFunction", 3, (self, args) -> new FunctionProxy(natives, args));
    natives.global().defineProperty("Proxy", proxy, ScriptableObject.DONTENUM);
  }

  private static final class Watch {
    @Nullable Object value;
    @Nullable Object handler;
  }

  private static Object watch(Natives natives, Scriptable self, Object[] args) {
    if (!(argument(args, 1) instanceof Callable) || !(self instanceof ScriptableObject object)) {
      throw ScriptRuntime.notFunctionError(argument(args, 1));
    }
    String name = Context.toString(args[0]);
    Watch watch = (Watch) object.associateValue(name, new Watch());
    watch.value = ScriptRuntime.getObjectProp(object, name, Context.getCurrentContext());
    watch.handler = args[1];
    object.defineProperty(
        name,
        () -> watch.value,
        value -> {
          Object handler = watch.handler;
          // An assignment by the handler itself does not call it again.
          watch.handler = null;
          try {
            watch.value =
                handler == null ? value : natives.call(handler, object, name, watch.value, value);
          } finally {
            watch.handler = handler;
          }
        },
        ScriptableObject.EMPTY);
    return Undefined.instance;
  }

  private static class Proxy extends ScriptableObject {
    private static final long serialVersionUID = 1;
    final transient Natives natives;
    private final transient Scriptable handler;

    Proxy(Natives natives, Object[] args, @Nullable Scriptable prototype) {
      super(natives.global(), prototype);
      this.natives = natives;
      handler = ScriptableObject.ensureScriptable(argument(args, 0));
    }

    /** The result, in an array since it may be null. Empty if the handler lacks the trap. */
    private Optional<Object[]> trap(String name, @Nullable Object... args) {
      return getProperty(handler, name) instanceof Callable trap
          ? Optional.of(new Object[] {natives.call(trap, handler, args)})
          : Optional.empty();
    }

    private Optional<Scriptable> descriptor(String name) {
      return trap("getPropertyDescriptor", name)
          .map(result -> result[0] instanceof Scriptable found ? found : null);
    }

    @Override
    public String getClassName() {
      return "Object";
    }

    @Override
    public @Nullable Object get(String name, Scriptable start) {
      return trap("get", start, name)
          .or(() -> descriptor(name).map(found -> new Object[] {getProperty(found, "value")}))
          .orElse(new Object[] {NOT_FOUND})[0];
    }

    @Override
    public @Nullable Object get(int index, Scriptable start) {
      return get(String.valueOf(index), start);
    }

    @Override
    public boolean has(String name, Scriptable start) {
      return trap("has", name)
          .map(result -> Context.toBoolean(result[0]))
          .orElseGet(() -> descriptor(name).isPresent());
    }

    @Override
    public void put(String name, Scriptable start, Object value) {
      if (trap("set", start, name, value).isEmpty()) {
        Scriptable descriptor = Context.getCurrentContext().newObject(natives.global());
        descriptor.put("value", descriptor, value);
        Arrays.asList("writable", "enumerable", "configurable")
            .forEach(flag -> descriptor.put(flag, descriptor, true));
        if (trap("defineProperty", name, descriptor).isEmpty()) {
          throw ScriptRuntime.typeError("the proxy's handler has no set or defineProperty");
        }
      }
    }

    @Override
    public void put(int index, Scriptable start, Object value) {
      put(String.valueOf(index), start, value);
    }

    @Override
    public void delete(String name) {
      if (trap("delete", name).isEmpty()) {
        throw ScriptRuntime.typeError("the proxy's handler has no delete");
      }
    }

    @Override
    public Object[] getIds() {
      return trap("keys")
          .or(() -> trap("enumerate"))
          .or(() -> trap("getOwnPropertyNames"))
          .map(result -> Context.getCurrentContext().getElements(ensureScriptable(result[0])))
          .orElse(new Object[0]);
    }
  }

  private static final class FunctionProxy extends Proxy
      implements org.mozilla.javascript.Function {
    private static final long serialVersionUID = 1;
    private final transient Object onCall;
    private final transient Object onNew;

    FunctionProxy(Natives natives, Object[] args) {
      super(natives, args, natives.prototype("Function"));
      onCall = argument(args, 1);
      onNew = Natives.isGiven(args, 2) ? args[2] : onCall;
    }

    @Override
    public Object call(Context cx, Scriptable scope, Scriptable self, Object[] args) {
      return natives.call(onCall, self, args);
    }

    @Override
    public Scriptable construct(Context cx, Scriptable scope, Object[] args) {
      return ScriptRuntime.newObject(onNew, cx, scope, args);
    }
  }
}
