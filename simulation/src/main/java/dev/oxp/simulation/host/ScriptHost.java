package dev.oxp.simulation.host;

import dev.oxp.simulation.engine.LanguageGlobals;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.trace.Execution;
import dev.oxp.simulation.trace.Frame;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** One JavaScript world, from the loading of a game to the next. */
public final class ScriptHost {
  /** A call between a script and the game, in instructions. */
  private static final int COST_OF_A_CALL = 50;

  private final Sandbox sandbox;
  private final Journal journal;
  private final FaultAttribution faults;
  private long seed;
  private final ScriptableObject global;
  private final Map<String, ApiPrototype> prototypes = new HashMap<>();
  private final Map<String, Random> chances = new HashMap<>();
  private final Deque<ScriptObject> running = new ArrayDeque<>();
  private Optional<Guest> guest = Optional.empty();
  private boolean areAlike;

  /** Legacy code, and the script that was running when it began. */
  private record Guest(String name, Optional<ScriptObject> host) {}

  public ScriptHost(
      Sandbox sandbox,
      Journal journal,
      FaultAttribution faults,
      long seed,
      DoubleSupplier seconds) {
    this.sandbox = sandbox;
    this.journal = journal;
    this.faults = faults;
    this.seed = seed;
    global = LanguageGlobals.newGlobal(() -> random().nextDouble(), seconds, faults::guessed);
  }

  public ScriptableObject global() {
    return global;
  }

  public Journal journal() {
    return journal;
  }

  public Execution execution() {
    return sandbox.execution();
  }

  public FaultAttribution faults() {
    return faults;
  }

  /** Counts a use of the API, and charges the running event for it. */
  void countCall() {
    if (sandbox.aside == null) {
      journal.countCall();
    } else {
      sandbox.aside.countCall();
    }
    sandbox.spend(COST_OF_A_CALL);
  }

  /** Each script has its own generator, so the order of scripts does not change their numbers. */
  public Random random() {
    if (sandbox.aside != null) {
      return sandbox.aside.dice();
    }
    String drawer =
        guest
            .filter(it -> it.host.equals(running()))
            .map(Guest::name)
            .or(() -> running().map(ScriptObject::name))
            .orElse("");
    return chances.computeIfAbsent(
        drawer,
        name ->
            new Random(
                new SplittableRandom(seed * 31 + (areAlike ? 0 : name.hashCode())).nextLong()));
  }

  /** Runs code that is not JavaScript with the generator that a script of some name would have. */
  public void drawAs(String name, Runnable code) {
    Optional<Guest> outer = guest;
    guest = Optional.of(new Guest(name, running()));
    try {
      code.run();
    } finally {
      guest = outer;
    }
  }

  /** Starts all generators afresh and alike, so that renaming a script does not change its luck. */
  public void reseedAlike(long fresh) {
    areAlike = true;
    reseed(fresh);
  }

  /** Reseeds every script's generator, so that an encounter depends only on its own seed. */
  public void reseed(long fresh) {
    seed = fresh;
    chances.clear();
  }

  /** The script whose event, timer or callback is being handled. */
  public Optional<ScriptObject> running() {
    return Optional.ofNullable(running.peek());
  }

  /** The file whose top level the running script is in. */
  Optional<PackFile> loading() {
    return running().flatMap(script -> script.loading);
  }

  ApiPrototype prototype(String apiClass) {
    return prototypes.computeIfAbsent(apiClass, unused -> new ApiPrototype(global));
  }

  public Scriptable newObject() {
    return Context.getCurrentContext().newObject(global);
  }

  /** A script with no file, whose functions are ours. */
  public ScriptObject standIn(String name) {
    return new ScriptObject(global, prototype("Script"), Optional.empty(), name);
  }

  /** Runs a script's top level, with some read-only properties. Empty if that fails. */
  public Optional<ScriptObject> load(PackFile file, ScriptKind kind, GameData fixed) {
    Pack pack = sandbox.programs.packOf(file);
    String stem =
        file.name().startsWith("script.")
            ? pack.name().replaceFirst("(?i)\\.oxp$", "")
            : file.name();
    ScriptObject script =
        new ScriptObject(global, prototype("Script"), Optional.of(file), stem + ".anon-script");
    Manifest.of(pack)
        .manifest()
        .ifPresent(
            manifest -> {
              Stream.of("version", "author", "license")
                  .forEach(
                      key ->
                          manifest.string(key).ifPresent(value -> script.put(key, script, value)));
              manifest
                  .string("identifier")
                  .ifPresent(id -> fix(script, "oolite_manifest_identifier", id));
            });

    fixed.values().forEach((name, value) -> fix(script, name, value));
    if (!execute(file, script.scope(), script)) {
      return Optional.empty();
    }
    Api.handlers(kind).keySet().stream()
        .filter(event -> Js.isFunction(script.get(event, script)))
        .forEach(event -> journal.defined(new Journal.Handler(file, event)));
    return Optional.of(script);
  }

  /** Runs a file in a scope, and says whether it came to its end. */
  public boolean execute(PackFile file, Scriptable scope, ScriptObject self) {
    journal.loaded(file);
    try {
      org.mozilla.javascript.Script program = sandbox.programs.compile(file);
      return guarded(
              Optional.of(self),
              "the loading of " + file.name(),
              () -> {
                self.loading = Optional.of(file);
                program.exec(Context.getCurrentContext(), scope, self);
                self.loading = Optional.empty();
                self.settle();
                return true;
              })
          .isPresent();
    } catch (CompiledScripts.Refusal refusal) {
      faults.refused(file, refusal);
      return false;
    }
  }

  /** Calls a handler. Empty if the script has none, or if it throws; null becomes undefined. */
  public Optional<Object> send(ScriptObject script, String event, @Nullable Object... args) {
    Object handler = ScriptableObject.hasProperty(script, event) ? Js.get(script, event) : null;
    if (handler == null || Js.isNothing(handler)) {
      return Optional.empty();
    }
    script
        .file()
        .filter(file -> script.has(event, script))
        .ifPresent(file -> journal.ran(new Journal.Handler(file, event)));
    return call(Optional.of(script), event, handler, script, args);
  }

  /** Calls a function for the game. An exception is reported, and goes no further. */
  public Optional<Object> call(
      Optional<ScriptObject> owner,
      String during,
      Object function,
      @Nullable Object self,
      @Nullable Object... args) {
    return Js.isFunction(function)
        ? guarded(
            owner,
            during,
            () -> Objects.requireNonNullElse(invoke(function, self, args), Js.UNDEFINED))
        : Optional.empty();
  }

  /** Calls a function for a script, which gets any exception. */
  public @Nullable Object invoke(Object function, @Nullable Object self, @Nullable Object... args) {
    sandbox.spend(COST_OF_A_CALL);
    Scriptable receiver = Js.isNothing(self) ? global : Context.toObject(self, global);
    return ((Callable) function)
        .call(
            Context.getCurrentContext(),
            global,
            receiver,
            allToJs(Arrays.copyOf(args, args.length, Object[].class)));
  }

  /** Converts the array's values, in place. */
  private @Nullable Object[] allToJs(@Nullable Object[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = toJs(values[i]);
    }
    return values;
  }

  private Optional<Object> guarded(
      Optional<ScriptObject> owner, String during, Supplier<Object> work) {
    LineTracer.Activation mark = sandbox.tracer.mark();
    Execution execution = sandbox.execution();
    Frame outer = execution.top();
    if (execution.isFollowed()) {
      execution.enter(new EventFrame(during, owner));
    }
    sandbox.enter();
    owner.ifPresent(running::push);
    Optional<Object> result = Optional.empty();
    try {
      result = Optional.of(inTopCall(work));
    } catch (RhinoException thrown) {
      if (LineTracer.isOverflow(thrown)) {
        throw new RunawayError(Sandbox.RECURSIVE);
      }
      faults.thrown(thrown, this, during, sandbox.tracer.stackAbove(mark));
    } catch (RuntimeException bug) {
      Sandbox.endIfTooLong(bug);
      faults.failed(bug, during);
    } catch (RunawayError runaway) {
      execution.thrown(runaway);
      throw runaway;
    } finally {
      owner.ifPresent(unused -> running.pop());
      sandbox.leave();
      execution.returnTo(outer);
    }
    // Not in the finally block: the handler of a RunawayError needs the running script.
    sandbox.tracer.unwindTo(mark);
    return result;
  }

  /**
   * If Rhino's outermost call were of a strict function, it would take all that follows for strict.
   */
  private Object inTopCall(Supplier<Object> work) {
    Context cx = Context.getCurrentContext();
    Callable call = (context, scope, self, args) -> work.get();
    return ScriptRuntime.hasTopCall(cx)
        ? work.get()
        : ScriptRuntime.doTopCall(call, cx, global, global, new Object[0], false);
  }

  /** Defines a property that scripts cannot change. */
  public void fix(ScriptableObject object, String name, Object value) {
    Object converted = toJs(value);
    object.defineProperty(
        name, () -> converted, unused -> refuseAssignment(name), ScriptableObject.PERMANENT);
  }

  /** The game throws only in strict code, and elsewhere drops the value. */
  void refuseAssignment(String name) {
    if (sandbox.tracer.isStrict()) {
      throw ScriptRuntime.typeError(name + " is read-only");
    }
  }

  /** The same, for a permanent property that a script deletes. */
  void refuseDeletion(String name) {
    if (sandbox.tracer.isStrict()) {
      throw ScriptRuntime.typeError(name + " is permanent, and cannot be deleted");
    }
  }

  /** A function of ours for scripts to call. */
  public Object function(String name, Function<Args, @Nullable Object> body) {
    return new LambdaFunction(
        global, name, 0, (cx, scope, self, args) -> toJs(body.apply(Args.of(this, name, args))));
  }

  /** A value of the world's as a script sees it. Lists and maps are copied. */
  public @Nullable Object toJs(@Nullable Object value) {
    // Classes before interfaces, since Java is slow to find that a value lacks an interface.
    if (value == null
        || value instanceof Boolean
        || value instanceof String
        || value instanceof Integer
        || value instanceof Double
        || value instanceof ScriptableObject) {
      return value;
    } else if (value instanceof Optional<?> optional) {
      return toJs(optional.orElse(null));
    } else if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value instanceof Vec) {
      return toJs(new Peer.Cell<>("Vector3D", value));
    } else if (value instanceof Quat) {
      return toJs(new Peer.Cell<>("Quaternion", value));
    } else if (value instanceof Peer peer) {
      if (peer.object == null) {
        peer.object = new PeerObject(this, prototype(peer.apiClass()), peer);
      }
      return peer.object;
    } else if (value instanceof Collection<?> items) {
      return Context.getCurrentContext().newArray(global, allToJs(items.toArray()));
    } else if (value instanceof GameData data) {
      return toJs(data.values());
    } else if (value instanceof Map<?, ?> map) {
      Context cx = Context.getCurrentContext();
      Scriptable object = cx.newObject(global);
      map.forEach(
          (key, part) -> ScriptRuntime.setObjectElem(object, key.toString(), toJs(part), cx));
      return object;
    }
    return value;
  }

  /** Writes one of the game's warnings to the log, where the game puts them. */
  public void warn(String text) {
    journal.write(
        Journal.Channel.LOG,
        "Warning"
            + sandbox
                .stack()
                .findFirst()
                .map(place -> " at " + place.file().name() + ":" + place.line())
                .orElse("")
            + ": "
            + text);
  }
}
