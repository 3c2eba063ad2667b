package dev.oxp.simulation.flight;

import dev.oxp.galaxy.StarSystem;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.world.ShipBodies;
import dev.oxp.simulation.world.SystemProperties;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Leaving by witchspace, landing or escape capsule. A ship that leaves is not replaced. */
public final class Departures {
  /** What a new wormhole weighs before a ship enters it, in kilograms. */
  private static final double WORMHOLE_MASS = 200_000;

  private static final double WORMHOLE_SECONDS = 40;

  private final FlightSimulation flight;
  private final List<Entity> wormholes = new ArrayList<>();

  Departures(FlightSimulation flight) {
    this.flight = flight;
  }

  void entered(Entity entity) {
    if (entity.is("Wormhole")) {
      wormholes.add(entity);
    }
  }

  void left(Entity entity) {
    wormholes.remove(entity);
  }

  /** To a system in range of its fuel: the one asked for, or any. */
  public boolean jump(FlyingShip craft, OptionalInt wanted) {
    SystemProperties systems = flight.world.universe.systems;
    StarSystem here = systems.system(flight.world.player.commander.system);
    List<StarSystem> near =
        systems.jumps().neighbours(here).stream()
            .filter(other -> here.position().tenthsTo(other.position()) <= craft.ship.fuel)
            .toList();
    if (near.isEmpty() || !craft.ship.hasHyperspaceMotor()) {
      craft.react("WITCHSPACE UNAVAILABLE");
      return false;
    }
    Optional<Ship> blocker = new ShipBodies(flight.world).jumpBlocker(craft.ship);
    if (blocker.isPresent()) {
      craft.found = blocker.get();
      craft.react("WITCHSPACE BLOCKED");
      craft.tell("shipWitchspaceBlocked", blocker.get());
      return false;
    }
    List<StarSystem> choice =
        near.stream().filter(other -> other.id() == wanted.orElse(other.id())).toList();
    if (choice.isEmpty() || !craft.isPresent()) {
      return false;
    }
    StarSystem goal = choice.get(flight.random.nextInt(choice.size()));
    craft.ship.fuel -= here.position().tenthsTo(goal.position());
    enter(craft, open(craft.ship, here, goal));
    return true;
  }

  private double mass(Ship ship) {
    return new ShipBodies(flight.world).mass(ship);
  }

  private Entity open(Ship maker, StarSystem from, StarSystem to) {
    double now = flight.world.time.clock.adjusted();
    Entity hole =
        new Entity(
            "Wormhole",
            GameData.with("origin", from.id())
                .and("destination", to.id())
                .and("expiryTime", now + WORMHOLE_SECONDS)
                .and("arrivalTime", now + 3600 * from.position().hoursTo(to.position())));
    hole.status = "STATUS_EFFECT";
    hole.position = maker.position;
    hole.radius = Math.PI / 2 * Math.cbrt(WORMHOLE_MASS + mass(maker));
    hole.scanClass = "CLASS_WORMHOLE";
    flight.world.space.add(hole);
    flight.after(WORMHOLE_SECONDS, () -> flight.world.space.remove(hole));
    return hole;
  }

  /** Its target if that is a wormhole, or else the nearest on its scanner. */
  public void enterNearest(FlyingShip craft) {
    wormholes.stream()
        .filter(hole -> craft.distanceTo(hole) < craft.scannerRange)
        .min(
            Comparator.comparingDouble(
                hole -> hole.equals(craft.target()) ? -1 : craft.distanceTo(hole)))
        .ifPresent(hole -> enter(craft, hole));
  }

  private void enter(FlyingShip craft, Entity hole) {
    craft.aim(hole);
    craft.found = hole;
    craft.react("WITCHSPACE OKAY");
    if (flight.escorts.of(craft).size() > 1) {
      invite(craft, flight.escorts.of(craft));
    }
    swallow(craft);
  }

  private void swallow(FlyingShip craft) {
    if (craft.isPresent() && !craft.isMainStation() && !craft.ship.isPlayer()) {
      craft.post("ENTERED_WITCHSPACE");
      craft.ship.status = "STATUS_ENTERING_WITCHSPACE";
      craft.tell("shipWillEnterWormhole");
      flight.leave(craft, Fate.JUMPED, "");
    }
  }

  /** Points others to the wormhole that is a ship's target. */
  public void invite(FlyingShip craft, List<FlyingShip> others) {
    Entity hole = craft.target();
    if (hole != null && hole.is("Wormhole")) {
      for (FlyingShip other : others) {
        other.aim(hole);
        other.react("ENTER WORMHOLE");
        other.tell("wormholeSuggested", hole);
      }
    }
  }

  void update() {
    for (Entity hole : wormholes.isEmpty() ? List.<Entity>of() : List.copyOf(wormholes)) {
      flight.all().stream()
          .filter(craft -> craft.rangeTo(hole) < 0)
          .toList()
          .forEach(this::swallow);
    }
  }

  public void land(FlyingShip craft) {
    craft.tell("shipLandedOnPlanet", flight.routes.nearestPlanet(craft));
    craft.react("LANDED_ON_PLANET");
    flight.leave(craft, Fate.LANDED, "");
  }

  /** False for the player even so, as in the game. */
  public boolean abandon(FlyingShip craft) {
    if (!craft.isPresent() || !craft.has("EQ_ESCAPE_POD")) {
      return false;
    } else if (craft.ship.isPlayer()) {
      flight.losses.eject(craft);
      return false;
    }
    return evacuate(craft).isPresent();
  }

  /** Sends out the crew, if there is one, in a capsule, whether or not the ship carries one. */
  public Optional<Ship> evacuate(FlyingShip craft) {
    Optional<Ship> capsule = flight.world.fleet.salvage.abandon(craft.ship);
    if (capsule.isEmpty()) {
      return capsule;
    }
    craft.setFate(Fate.ABANDONED, "");
    craft.controller.abandon();
    craft.begin(Manoeuvre.IDLE);
    craft.helm.desiredSpeed = 0;
    craft.ship.join(Optional.empty());
    craft.ship.owner = Optional.empty();
    flight.escorts.of(craft).forEach(escort -> flight.escorts.dismiss(craft, escort));
    return capsule;
  }
}
