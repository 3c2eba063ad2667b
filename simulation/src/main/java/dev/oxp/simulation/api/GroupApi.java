package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Group;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.world.World;
import java.util.Optional;

/** ShipGroup, and a ship's place in groups. */
final class GroupApi {
  private GroupApi() {}

  static void bind(ApiBindings bindings, World world) {
    bindings
        .statics("ShipGroup")
        .method(
            "new",
            args -> {
              if (args.count() > 0 && !(args.raw(0) instanceof CharSequence)) {
                throw args.refuse(0, "a string");
              }
              return new Group(
                  args.optionalString(0),
                  args.count() > 1 ? shipOrNull(args, 1) : Optional.empty());
            });
    var group = bindings.of("ShipGroup", Group.class);
    group.get("ships", Group::ships);
    group.get("count", self -> self.ships().size());
    group.get("name", self -> self.name);
    group.set("name", (self, to) -> self.name = to.optionalString(0));
    group.get("leader", Group::leader);
    group.set("leader", (self, to) -> self.lead(shipOrNull(to, 0)));
    group.get("toString", self -> "[ShipGroup " + self.name.orElse("") + "]");
    group.method(
        "containsShip",
        (self, args) -> shipOrNull(args, 0).filter(self.ships()::contains).isPresent());
    group.method(
        "addShip",
        (self, args) -> {
          shipOrNull(args, 0).ifPresent(self::add);
          return args.has(0);
        });
    group.method(
        "removeShip",
        (self, args) -> {
          Optional<Ship> member = shipOrNull(args, 0).filter(self.ships()::contains);
          member.ifPresent(self::remove);
          return member.isPresent();
        });
    var ship = bindings.of("Ship", Ship.class);
    ship.get("group", self -> self.group);
    ship.set(
        "group",
        (self, to) ->
            self.join(
                to.raw(0) == null
                    ? Optional.empty()
                    : Optional.of(to.peer(0, Group.class, "a ShipGroup or null"))));
    ship.get("escortGroup", Ship::escortGroup);
    ship.get(
        "escorts",
        self -> self.escortGroup().ships().stream().filter(other -> !other.equals(self)).toList());
  }

  private static Optional<Ship> shipOrNull(Args args, int index) {
    return args.raw(index) == null
        ? Optional.empty()
        : Optional.of(args.peer(index, Ship.class, "a ship or null"));
  }
}
