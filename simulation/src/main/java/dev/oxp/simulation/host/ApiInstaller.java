package dev.oxp.simulation.host;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType;
import dev.oxp.workspace.api.ApiType.Plain;
import dev.oxp.workspace.game.Version;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.BaseFunction;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** Gives a host every class and global that the API tables list for a release, modelled or not. */
public final class ApiInstaller {
  private static final Set<String> GAME_TABLES = Set.of("globals", "services", "entities", "ships");

  /** Without a debug pack, the game has no console. */
  static final Set<String> CONSOLE =
      Set.of("console", "debugConsole", "consoleMessage", "Console", "ConsoleSettings");

  /** Their methods throw when they are called on another kind of object. */
  private static final Set<String> CHECK_THIS =
      Set.of(
          "Vector3D",
          "Quaternion",
          "Ship",
          "ShipGroup",
          "Timer",
          "SoundSource",
          "SystemInfo",
          "VisualEffect",
          "ExhaustPlume",
          "Flasher");

  private final ScriptHost host;
  private final ApiBindings bindings;
  private final Version release;

  public ApiInstaller(ScriptHost host, ApiBindings bindings, Version release) {
    this.host = host;
    this.bindings = bindings;
    this.release = release;
  }

  /** The classes that the game itself defines. */
  public static Stream<ApiClass> classes() {
    return Api.CLASSES.values().stream()
        .filter(
            type ->
                !type.isRecord()
                    && GAME_TABLES.contains(type.table())
                    && !CONSOLE.contains(type.name()));
  }

  public static Stream<ApiMember> present(Map<String, ApiMember> members, Version release) {
    return members.values().stream()
        .filter(
            member ->
                member.removedIn(release).isEmpty()
                    && member.since().filter(since -> since.isAfter(release)).isEmpty()
                    && !(CONSOLE.contains(member.name())
                        && member.equals(Api.GLOBALS.get(member.name()))));
  }

  public void install() {
    classes().forEach(this::installClass);
    present(Api.GLOBALS, release)
        .forEach(member -> install(host.global(), ApiBindings.GLOBAL, member));
  }

  private void installClass(ApiClass type) {
    ScriptableObject prototype = host.prototype(type.name());
    type.parent().ifPresent(parent -> prototype.setPrototype(host.prototype(parent.name())));
    // A script's properties belong to each script.
    boolean ownsProperties = type.name().equals("Script");
    present(type.members(), release)
        .filter(member -> member.isMethod() || !ownsProperties)
        .forEach(member -> install(prototype, type.name(), member));
    if (type.isGlobal()) {
      BaseFunction constructor = constructor(type);
      constructor.setImmunePrototypeProperty(prototype);
      prototype.defineProperty("constructor", constructor, ScriptableObject.DONTENUM);
      present(type.statics(), release)
          .forEach(member -> install(constructor, ApiBindings.staticsOf(type.name()), member));
      host.global().defineProperty(type.name(), constructor, ScriptableObject.DONTENUM);
    }
  }

  private BaseFunction constructor(ApiClass type) {
    return new BaseFunction(host.global(), ScriptableObject.getFunctionPrototype(host.global())) {
      @Override
      public String getFunctionName() {
        return type.name();
      }

      @Override
      public Scriptable construct(Context cx, Scriptable scope, Object[] args) {
        host.countCall();
        ApiBindings.Binding binding =
            bindings
                .find(ApiBindings.staticsOf(type.name()), "new")
                .orElseThrow(() -> Js.error("a script cannot make a " + type.name()));
        return (Scriptable)
            requireNonNull(
                host.toJs(binding.body().apply(this, Args.of(host, "new " + type.name(), args))));
      }

      @Override
      public Object call(Context cx, Scriptable scope, Scriptable self, Object[] args) {
        if (type.constructor().filter(made -> made.fields().flag("needsNew")).isPresent()) {
          throw Js.error(type.name() + " must be called with `new`");
        }
        return construct(cx, scope, args);
      }
    };
  }

  private void install(ScriptableObject holder, String owner, ApiMember member) {
    String name = member.name().intern();
    String title = owner.equals(ApiBindings.GLOBAL) ? name : owner.split(" ")[0] + "." + name;
    Supplier<Optional<ApiBindings.Binding>> binding = bindings.choose(owner, name);
    if (member.isMethod()) {
      holder.defineProperty(
          name,
          new LambdaFunction(
              host.global(),
              name,
              0,
              (cx, scope, self, args) ->
                  use(
                      title,
                      member,
                      binding.get(),
                      calledOn(owner, title, binding.get(), self),
                      Args.of(host, title, args)),
              false),
          ScriptableObject.DONTENUM);
      return;
    }
    Args none = Args.of(host, title, new Object[0]);
    boolean readOnly =
        member.isReadOnly()
            || member
                .fields()
                .string("writableSince")
                .map(Version::of)
                .filter(since -> since.isAfter(release))
                .isPresent();
    ApiPrototype.Property property =
        new ApiPrototype.Property(
            holder,
            self -> use(title, member, binding.get(), self, none),
            (self, value) -> {
              if (readOnly && isWritableInParent(owner, name)) {
                throw Js.error(title + " is read-only");
              } else if (readOnly) {
                host.refuseAssignment(title);
              } else {
                assign(title, binding.get(), self, value);
              }
            });
    holder.defineProperty(
        Context.getCurrentContext(),
        name,
        property.getter(),
        property.setter(),
        ScriptableObject.PERMANENT);
    if (holder instanceof ApiPrototype prototype) {
      prototype.declare(name, property);
    }
  }

  /** The game has one setter for both classes, which throws for this one, in any code. */
  private static boolean isWritableInParent(String owner, String name) {
    return Api.classNamed(owner)
        .flatMap(ApiClass::parent)
        .flatMap(parent -> parent.member(name))
        .filter(member -> !member.isReadOnly())
        .isPresent();
  }

  private @Nullable Object use(
      String title,
      ApiMember member,
      Optional<ApiBindings.Binding> binding,
      @Nullable Scriptable self,
      Args args) {
    host.countCall();
    host.faults().member = member.name();
    Object receiver = receiver(self);
    if (receiver instanceof Peer peer && peer.isStale() && !member.name().equals("toString")) {
      return member.name().equals("isValid") ? false : Js.UNDEFINED;
    } else if (binding.isEmpty()) {
      return placeholder(title, member);
    } else if (binding.get().receiver().isInstance(receiver)) {
      return host.toJs(binding.get().body().apply(receiver, args));
    } else if (member.name().equals("toString")) {
      return "[object]";
    } else if (member.isMethod()) {
      // The game lets these pass, with results of many kinds.
      host.faults().guessed("calling " + Wording.code(title) + " on another kind of object");
    }
    return Js.UNDEFINED;
  }

  /** The object that a method acts on, which need not be the one that it was called on. */
  private @Nullable Scriptable calledOn(
      String owner,
      String title,
      Optional<ApiBindings.Binding> binding,
      @Nullable Scriptable self) {
    if (isInstance(self, owner)
        || binding.filter(found -> !found.receiver().equals(Object.class)).isEmpty()) {
      return self;
    }
    Args given = Args.of(host, title, new Object[] {self});
    Optional<?> converted =
        switch (owner) {
          case "Vector3D" -> given.optionalVector(0);
          case "Quaternion" -> given.optionalQuaternion(0);
          default -> Optional.empty();
        };
    if (converted.isPresent()) {
      return (Scriptable) host.toJs(converted.get());
    } else if (title.endsWith(".toString") || title.endsWith(".toSource")) {
      return self;
    } else if (owner.equals("PlayerShip")) {
      return host.global().get("player", host.global()) instanceof Scriptable player
              && ScriptableObject.getProperty(player, "ship") instanceof Scriptable ship
          ? ship
          : self;
    } else if (self instanceof ApiPrototype || !CHECK_THIS.contains(owner)) {
      return self;
    }
    throw Js.error(
        title
            + " was called on something that is no "
            + owner
            + ". A method that is passed on or stored needs `bind`");
  }

  private boolean isInstance(@Nullable Scriptable self, String apiClass) {
    if (self instanceof PeerObject object) {
      if (object.peer.apiClass().equals(apiClass) || object.peer.isStale()) {
        return true;
      }
      Scriptable wanted = host.prototype(apiClass);
      for (Scriptable up = object.getPrototype(); up != null; up = up.getPrototype()) {
        if (up.equals(wanted)) {
          return true;
        }
      }
    }
    return false;
  }

  private void assign(
      String title, Optional<ApiBindings.Binding> binding, Scriptable self, Object value) {
    host.countCall();
    Object receiver = receiver(self);
    if (receiver instanceof Peer peer && peer.isStale()) {
      return;
    }
    binding
        .filter(found -> found.receiver().isInstance(receiver))
        .flatMap(ApiBindings.Binding::setter)
        .ifPresentOrElse(
            setter -> setter.apply(receiver, Args.assigned(host, title, value)),
            () -> host.faults().guessed("setting " + Wording.code(title)));
  }

  private Object receiver(@Nullable Scriptable self) {
    return self instanceof PeerObject object
        ? object.peer
        : Objects.requireNonNullElse(self, host.global());
  }

  /** An answer of the right type where there is an empty one, so that the script can go on. */
  private @Nullable Object placeholder(String title, ApiMember member) {
    String what = Wording.code(title);
    if (member.type().is(Plain.VOID)) {
      host.faults().skipped(what);
      return Js.UNDEFINED;
    }
    Object empty =
        switch (member.type().toString()) {
          case "number" -> 0;
          case "boolean" -> false;
          case "string" -> "";
          case "Vector3D" -> Vec.ZERO;
          default ->
              member.type().options().stream().allMatch(ApiType.ListOf.class::isInstance)
                  ? List.of()
                  : null;
        };
    host.faults().guessed(what);
    return host.toJs(empty);
  }
}
