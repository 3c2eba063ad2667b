package dev.oxp.simulation.debugging;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.host.ScriptHost;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** The named parts of a value, or the variables of a scope. */
interface ShownMembers {
  List<String> names();

  /** A value of JavaScript's. */
  @Nullable Object get(String name);

  default void set(String name, @Nullable Object value) {
    throw new DebuggerException(Wording.code(name) + " cannot be changed.");
  }

  /** Of values that cannot be replaced. */
  static ShownMembers of(ScriptHost host, Map<String, ?> values) {
    return new ShownMembers() {
      @Override
      public List<String> names() {
        return List.copyOf(values.keySet());
      }

      @Override
      public @Nullable Object get(String name) {
        return host.toJs(values.get(name));
      }
    };
  }

  /** The properties of an object. For one of the game's, those of its classes too. */
  record OfObject(Scriptable object) implements ShownMembers {
    private static final Map<String, List<String>> UNLISTED =
        Map.of(
            "Array",
            List.of("length"),
            "Error",
            List.of("name", "message", "fileName", "lineNumber"));

    @Override
    public List<String> names() {
      if (Js.peer(object, Peer.class).isEmpty()) {
        return Stream.concat(
                idsOf(object), UNLISTED.getOrDefault(object.getClassName(), List.of()).stream())
            .distinct()
            .toList();
      }
      return Stream.iterate(object, Objects::nonNull, Scriptable::getPrototype)
          .flatMap(OfObject::idsOf)
          .distinct()
          .sorted(String.CASE_INSENSITIVE_ORDER)
          .toList();
    }

    static Stream<String> idsOf(Scriptable holder) {
      return Stream.of(holder.getIds()).map(String::valueOf);
    }

    @Override
    public @Nullable Object get(String name) {
      return ScriptRuntime.getObjectElem(object, name, Context.getCurrentContext());
    }

    @Override
    public void set(String name, @Nullable Object value) {
      // Only strict code is told that a property is read-only.
      Context cx = Context.getCurrentContext();
      Scriptable scope = ScriptableObject.getTopLevelScope(object);
      cx.compileFunction(
              scope,
              "function set(o, name, value) { 'use strict';\no[name] = value; }",
              "",
              1,
              null)
          .call(cx, scope, scope, new @Nullable Object[] {object, name, value});
    }
  }

  /** The variables of some scopes, the innermost first. */
  record OfScopes(List<Scriptable> scopes, Predicate<String> isShown) implements ShownMembers {
    @Override
    public List<String> names() {
      return scopes.stream().flatMap(OfObject::idsOf).filter(isShown).distinct().sorted().toList();
    }

    @Override
    public @Nullable Object get(String name) {
      return Js.get(holderOf(name), name);
    }

    @Override
    public void set(String name, @Nullable Object value) {
      ScriptableObject.putProperty(holderOf(name), name, value);
    }

    private Scriptable holderOf(String name) {
      return scopes.stream()
          .filter(scope -> scope.has(name, scope))
          .findFirst()
          .orElseThrow(() -> new DebuggerException("There is no " + Wording.code(name) + " here."));
    }
  }
}
