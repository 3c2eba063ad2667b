package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.Args;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Optional;

/** The escorts that shipdata gives a ship, and their places around it. */
public final class EscortBuilder {

  private final World world;

  EscortBuilder(World world) {
    this.world = world;
  }

  void addTo(Ship ship) {
    GameData data = ship.data();
    if (data.has("escort_roles")) {
      ship.maxEscorts = 0;
      for (Object item : data.list("escort_roles")) {
        GameData wing = GameData.of(item).as("escort-role");
        int count = wingSize(wing);
        ship.maxEscorts = Math.min(Ship.MOST_ESCORTS, ship.maxEscorts + count);
        addEscorts(ship, wing.text("role"), count);
      }
    } else {
      String role =
          data.string("escort_ship")
              .or(() -> data.string("escort-ship"))
              .map(key -> "[" + key + "]")
              .or(() -> data.string("escort_role"))
              .or(() -> data.string("escort-role"))
              .filter(named -> !world.fleet.ships.designs().withRole(named).isEmpty())
              .orElse(escortRole(ship));
      addEscorts(ship, role, data.integer("escorts"));
    }
    formUp(ship);
  }

  /** Puts each escort where its mother's script says. In the game it would fly there. */
  public void formUp(Ship mother) {
    List<Ship> escorts =
        mother.escortGroup().ships().stream()
            .filter(ship -> !ship.equals(mother) && !mother.isDead())
            .toList();
    for (Ship escort : escorts) {
      mother
          .script
          .flatMap(
              script ->
                  world.host.send(script, "coordinatesForEscortPosition", escorts.indexOf(escort)))
          .flatMap(place -> Args.assigned(world.host, "an escort's place", place).optionalVector(0))
          .ifPresent(
              place -> escort.position = mother.position.plus(mother.orientation.rotate(place)));
    }
  }

  /** The safer the system, the fewer beyond the least. */
  private int wingSize(GameData wing) {
    int most = Math.min(Byte.MAX_VALUE, wing.integer("max"));
    int count = most;
    for (int i = Math.max(0, wing.integer("min")); i < most; i++) {
      if (world.random().nextInt(11) < world.universe.systems.number("government") + 2) {
        count--;
      }
    }
    return Math.max(0, count);
  }

  private static String escortRole(Ship mother) {
    return mother.scanClass.equals("CLASS_POLICE") ? "wingman" : "escort";
  }

  private void addEscorts(Ship mother, String role, int count) {
    for (int i = 0;
        i < count && !role.isEmpty() && mother.escortGroup().ships().size() <= Ship.MOST_ESCORTS;
        i++) {
      Optional<Ship> escort =
          world
              .fleet
              .ships
              .withRole(role)
              .filter(
                  ship ->
                      world.fleet.ships.enter(
                          ship,
                          mother.position.plus(
                              Vec.randomDirection(world.random()).times(mother.radius * 6))));
      if (escort.isEmpty()) {
        return;
      }
      mother.group = mother.group.or(() -> Optional.of(mother.escortGroup()));
      escort.get().primaryRole = escortRole(mother);
      escort.get().scanClass = mother.scanClass;
      escort.get().owner = Optional.of(mother);
      escort.get().join(Optional.of(mother.escortGroup()));
      world.events.to(escort.get(), "spawnedAsEscort", mother);
    }
  }
}
