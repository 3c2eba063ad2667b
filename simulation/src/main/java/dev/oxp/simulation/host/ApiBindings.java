package dev.oxp.simulation.host;

import static java.util.Objects.requireNonNull;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the simulation does for each member of the script API. One that is not here is not modelled.
 */
public final class ApiBindings {
  /** The owner of global properties and functions. */
  public static final String GLOBAL = "global";

  /** How far a member is modelled. */
  public enum Depth {
    MODELLED,
    ESTIMATED,
    KEPT,
    PRESENTATION,
    NOT_MODELLED
  }

  /** A getter, setter or method, given its object. */
  public interface Body<T> {
    @Nullable Object apply(T self, Args args);
  }

  /** One member: what reading or calling it does, and what assigning to it does. */
  record Binding(
      Class<?> receiver, Depth depth, Body<Object> body, Optional<Body<Object>> setter) {}

  private final Map<String, Binding> bindings = new HashMap<>();

  private @Nullable ApiBindings overlay;
  private BooleanSupplier isOverlaid = () -> false;

  /** Adds bindings that replace these while a condition holds. */
  public ApiBindings overlay(BooleanSupplier when) {
    isOverlaid = when;
    overlay = new ApiBindings();
    return overlay;
  }

  /** A binding that picks the overlay or the original at each use. */
  Supplier<Optional<Binding>> choose(String owner, String member) {
    Optional<Binding> usual = find(owner, member);
    Optional<Binding> other =
        Optional.ofNullable(overlay).map(over -> over.bindings.get(owner + "." + member));
    return () -> other.isPresent() && isOverlaid.getAsBoolean() ? other : usual;
  }

  /** For the members of a class whose objects have this type in Java. */
  public <T> Binder<T> of(String apiClass, Class<T> type) {
    return new Binder<>(apiClass + ".", type);
  }

  /** For the globals, or the members of a class that has one object. */
  public Binder<Object> of(String apiClass) {
    return of(apiClass, Object.class);
  }

  /** For a class's own members, and under the name "new" its constructor. */
  public Binder<Object> statics(String apiClass) {
    return of(staticsOf(apiClass));
  }

  public static String staticsOf(String apiClass) {
    return apiClass + " statics";
  }

  /** A class that only redeclares a member, to make it read-only, shares its parent's. */
  Optional<Binding> find(String owner, String member) {
    return Optional.ofNullable(bindings.get(owner + "." + member))
        .or(
            () ->
                Api.classNamed(owner)
                    .flatMap(ApiClass::parent)
                    .flatMap(parent -> find(parent.name(), member)));
  }

  public Depth depth(String owner, String member) {
    return find(owner, member).map(Binding::depth).orElse(Depth.NOT_MODELLED);
  }

  /** Binds the members of one class. */
  public final class Binder<T> {
    private final String prefix;
    private final Class<T> type;

    private Binder(String prefix, Class<T> type) {
      this.prefix = prefix;
      this.type = type;
    }

    @SuppressWarnings("unchecked") // A body is only ever given an object of its binding's receiver.
    public void bind(String name, Depth depth, Body<T> body) {
      Binding binding = new Binding(type, depth, (Body<Object>) body, Optional.empty());
      if (bindings.put(prefix + name, binding) != null) {
        throw new IllegalStateException(prefix + name + " is bound twice");
      }
    }

    public void get(String name, Function<T, @Nullable Object> getter) {
      method(name, (self, args) -> getter.apply(self));
    }

    public void get(String name, Supplier<@Nullable Object> getter) {
      method(name, (self, args) -> getter.get());
    }

    /** The value is argument 0. */
    public void set(String name, BiConsumer<T, Args> setter) {
      Binding getter = requireNonNull(bindings.get(prefix + name), name);
      bindings.put(
          prefix + name,
          new Binding(
              type,
              getter.depth,
              getter.body,
              Optional.of(
                  (self, args) -> {
                    setter.accept(type.cast(self), args);
                    return Js.UNDEFINED;
                  })));
    }

    public void set(String name, Consumer<Args> setter) {
      set(name, (self, args) -> setter.accept(args));
    }

    public void method(String name, Body<T> body) {
      bind(name, Depth.MODELLED, body);
    }

    public void method(String name, Function<Args, @Nullable Object> body) {
      method(name, (self, args) -> body.apply(args));
    }

    /** A method that returns nothing. */
    public void action(String name, BiConsumer<T, Args> body) {
      method(
          name,
          (self, args) -> {
            body.accept(self, args);
            return Js.UNDEFINED;
          });
    }

    public void action(String name, Consumer<Args> body) {
      action(name, (self, args) -> body.accept(args));
    }
  }
}
