package dev.oxp.simulation.debugging;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.trace.Frame;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.legacy.LegacyNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeWith;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** The groups of variables that are shown for a frame, and the scope that its expressions get. */
final class FrameScopes {
  static final String MISSION_VARIABLES = "Mission variables";
  private static final String LOCALS = "Locals";

  private final World world;
  private final Frame frame;
  private final Scriptable inner;

  FrameScopes(World world, Frame frame) {
    this.world = world;
    this.frame = frame;
    inner = world.host.newObject();
    inner.setPrototype(null);
    inner.setParentScope(frame.scope().orElseGet(this::scopeOfLocals));
  }

  /** It sees the frame's variables, and keeps those that are declared in the console. */
  Scriptable forExpressions() {
    return inner;
  }

  /** The frame's {@code this}. */
  Scriptable self() {
    return world.host.toJs(frame.self()) instanceof Scriptable self ? self : world.host.global();
  }

  /** In the order in which they are shown. Each is read only when it is asked for. */
  Map<String, Supplier<ShownMembers>> all() {
    Map<String, Supplier<ShownMembers>> all = new LinkedHashMap<>();
    addVariables(all);
    if (frame.self().isPresent() && !self().equals(world.host.global())) {
      all.put("this", () -> new ShownMembers.OfObject(self()));
    }
    all.put(MISSION_VARIABLES, () -> global("missionVariables"));
    all.put("Player", () -> global("player"));
    all.put("System", () -> global("system"));
    all.put("Ships", () -> numbered(world.space.all(Ship.class).toList()));
    all.put(
        "Timers",
        () -> numbered(world.time.timers.running().filter(Peer::isKnownToScripts).toList()));
    all.put(
        "Globals",
        () ->
            new ShownMembers.OfScopes(
                List.of(world.host.global()), name -> !Api.GLOBALS.containsKey(name)));
    return all;
  }

  private void addVariables(Map<String, Supplier<ShownMembers>> all) {
    if (frame.scope().isEmpty()) {
      all.put(
          LOCALS,
          () -> new ShownMembers.OfScopes(List.of(scopeOfLocals()), frame.locals()::containsKey));
      return;
    }
    // A script's own scope, and the global one beyond it, are shown as `this` and as Globals.
    List<Scriptable> chain =
        Stream.iterate(frame.scope().get(), Objects::nonNull, Scriptable::getParentScope)
            .takeWhile(
                scope ->
                    !(scope.getPrototype() instanceof ScriptObject)
                        && !scope.getClassName().equals("Global"))
            .toList();
    int blocks = (int) chain.stream().takeWhile(NativeWith.class::isInstance).count();
    int own = Math.min(chain.size(), blocks + 1);
    all.put(
        LOCALS, () -> new ShownMembers.OfScopes(chain.subList(0, own), FrameScopes::isTheAuthors));
    if (own < chain.size()) {
      all.put(
          "Closure",
          () ->
              new ShownMembers.OfScopes(
                  chain.subList(own, chain.size()), FrameScopes::isTheAuthors));
    }
  }

  private static boolean isTheAuthors(String name) {
    return !name.startsWith("%") && !name.equals("arguments");
  }

  /** For an AI or a legacy script, which also has the mission variables under its own names. */
  private Scriptable scopeOfLocals() {
    ScriptableObject scope = (ScriptableObject) world.host.newObject();
    for (String name : frame.locals().keySet()) {
      scope.defineProperty(
          name,
          () -> world.host.toJs(frame.locals().get(name)),
          value -> {
            if (!frame.assign(name, Context.toString(value))) {
              throw Js.error(name + " cannot be changed");
            }
          },
          ScriptableObject.PERMANENT);
    }
    Map<String, String> variables = world.player.commander.variables;
    for (String name : variables.keySet()) {
      scope.defineProperty(
          LegacyNames.MISSION + name,
          () -> variables.get(name),
          value -> variables.put(name, Context.toString(value)),
          ScriptableObject.DONTENUM);
    }
    return scope;
  }

  private ShownMembers global(String name) {
    return new ShownMembers.OfObject(
        (Scriptable) requireNonNull(Js.get(world.host.global(), name)));
  }

  private ShownMembers numbered(List<?> items) {
    Map<String, Object> byNumber = new LinkedHashMap<>();
    items.forEach(item -> byNumber.put(String.valueOf(byNumber.size()), item));
    return ShownMembers.of(world.host, byNumber);
  }
}
