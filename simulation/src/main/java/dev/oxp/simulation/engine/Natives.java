package dev.oxp.simulation.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.BaseFunction;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** Adds and replaces the built-in functions of one global object. */
record Natives(ScriptableObject global) {
  interface Body {
    @Nullable Object apply(Scriptable self, Object[] args);
  }

  interface Replacement {
    @Nullable Object apply(Body rhinos, Scriptable self, Object[] args);
  }

  static Object argument(Object[] args, int index) {
    return index < args.length ? args[index] : Undefined.instance;
  }

  static boolean isGiven(Object[] args, int index) {
    return !Undefined.isUndefined(argument(args, index));
  }

  ScriptableObject object(String name) {
    return (ScriptableObject) global.get(name, global);
  }

  ScriptableObject prototype(String type) {
    return (ScriptableObject) ScriptableObject.getClassPrototype(global, type);
  }

  LambdaFunction function(String name, int arity, Body body) {
    return new LambdaFunction(
        global, name, arity, (cx, scope, self, args) -> body.apply(self, args), false);
  }

  void define(ScriptableObject holder, String name, int arity, Body body) {
    holder.defineProperty(name, function(name, arity, body), ScriptableObject.DONTENUM);
  }

  void override(ScriptableObject holder, String name, Replacement body) {
    BaseFunction old = (BaseFunction) holder.get(name, holder);
    Body rhinos = (self, args) -> old.call(Context.getCurrentContext(), global, self, args);
    define(holder, name, old.getLength(), (self, args) -> body.apply(rhinos, self, args));
  }

  /** Gives a class a function that calls the method of that name on its first argument. */
  void generic(String type, String name) {
    ScriptableObject prototype = prototype(type);
    BaseFunction method = (BaseFunction) prototype.get(name, prototype);
    define(
        object(type),
        name,
        method.getLength() + 1,
        (self, args) ->
            call(
                method,
                ScriptRuntime.toObject(global, argument(args, 0)),
                Arrays.copyOfRange(args, Math.min(1, args.length), args.length)));
  }

  Object call(Object function, Scriptable self, @Nullable Object... args) {
    if (!(function instanceof org.mozilla.javascript.Callable callable)) {
      throw ScriptRuntime.notFunctionError(function);
    }
    return callable.call(Context.getCurrentContext(), global, self, args);
  }
}
