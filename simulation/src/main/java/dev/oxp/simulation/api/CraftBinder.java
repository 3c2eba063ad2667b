package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.world.World;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Binds members of {@code Ship} to its {@link FlyingShip}. */
final class CraftBinder {
  private final World world;
  private final ApiBindings.Binder<Ship> ship;

  CraftBinder(ApiBindings bindings, World world) {
    this.world = world;
    ship = bindings.of("Ship", Ship.class);
  }

  static @Nullable Ship shipOrNull(Args value) {
    return value.raw(0) == null ? null : value.peer(0, Ship.class, "a ship or null");
  }

  static FlyingShip npc(FlyingShip craft, String member) {
    SetterRules.notPlayer(craft.ship, member);
    return craft;
  }

  FlyingShip craft(Ship self) {
    return FlightSimulation.of(world).craft(self);
  }

  void get(String name, Function<FlyingShip, @Nullable Object> getter) {
    ship.get(name, self -> getter.apply(craft(self)));
  }

  void set(String name, BiConsumer<FlyingShip, Args> setter) {
    ship.set(name, (self, to) -> setter.accept(craft(self), to));
  }

  /** For a property that is read-only on the player's ship. */
  void setOnNpc(String name, BiConsumer<FlyingShip, Args> setter) {
    set(name, (craft, to) -> setter.accept(npc(craft, name), to));
  }

  void method(String name, BiFunction<FlyingShip, Args, @Nullable Object> body) {
    ship.method(name, (self, args) -> body.apply(craft(self), args));
  }

  void action(String name, BiConsumer<FlyingShip, Args> body) {
    ship.action(name, (self, args) -> body.accept(craft(self), args));
  }

  /** For a method that throws on the player's ship. */
  void npcAction(String name, BiConsumer<FlyingShip, Args> body) {
    action(name, (craft, args) -> body.accept(npc(craft, name), args));
  }
}
