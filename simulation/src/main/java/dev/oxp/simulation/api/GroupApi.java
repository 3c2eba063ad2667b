package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Group;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.World;
import java.util.Optional;
import org.mozilla.javascript.Context;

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
    group.set("name", (self, to) -> self.name = Optional.of(Context.toString(to.raw(0))));
    group.get("leader", Group::leader);
    group.set("leader", (self, to) -> self.lead(shipOrNull(to, 0)));
    group.get(
        "toString",
        self ->
            "[OOShipGroup %s%d ships%s]"
                .formatted(
                    self.name.map(name -> "\"" + name + "\", ").orElse(""),
                    self.ships().size(),
                    self.leader().map(leader -> ", leader: " + leader.name).orElse("")));
    group.method(
        "containsShip",
        (self, args) -> shipOrNull(args, 0).filter(self.ships()::contains).isPresent());
    group.method(
        "addShip",
        (self, args) ->
            shipOrNull(args, 0)
                .filter(added -> !self.ships().contains(added))
                .<Object>map(added -> add(self, added, world))
                .orElse(Js.UNDEFINED));
    group.method(
        "removeShip",
        (self, args) ->
            shipOrNull(args, 0).<Object>map(member -> remove(self, member)).orElse(Js.UNDEFINED));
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

  /** A leader must accept a ship that is added to its escorts. */
  private static boolean add(Group group, Ship ship, World world) {
    Optional<Ship> mother = group.leader().filter(leader -> leader.escortGroup().equals(group));
    if (mother.isPresent()
        && group.ships().size() == 1
        && mother.get().group.equals(Optional.of(group))) {
      Group plain = new Group(Optional.of("ship group"), Optional.empty());
      mother.get().join(Optional.of(plain));
      plain.add(ship);
      return true;
    } else if (mother.isPresent()) {
      FlightSimulation flight = FlightSimulation.of(world);
      return flight.escorts.accepts(flight.craft(mother.get()), flight.craft(ship));
    }
    group.add(ship);
    return true;
  }

  private static boolean remove(Group group, Ship ship) {
    boolean wasMember = group.ships().contains(ship);
    if (wasMember) {
      group.remove(ship);
      ship.join(Optional.empty());
      ship.owner = ship.owner.filter(unused -> ship.isPart);
    }
    return wasMember;
  }

  /** The game takes a ship that it has freed for no ship at all. */
  private static Optional<Ship> shipOrNull(Args args, int index) {
    return args.raw(index) == null
        ? Optional.empty()
        : Optional.of(
            args.optionalPeer(index, Ship.class)
                .filter(ship -> !ship.isFreed)
                .orElseThrow(() -> args.refuse(index, "a valid ship or null")));
  }
}
