package dev.oxp.simulation.world;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.Position;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.world.PlayerTravel.Jump;
import dev.oxp.workspace.schema.GameData;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/** The player's jump, from the end of its countdown to the arrival in another system. */
final class WitchspaceJump {
  static final String GALACTIC_DRIVE = "EQ_GAL_DRIVE";

  private static final Position USUAL_FIXED_ARRIVAL = new Position(96, 96);

  private final World world;
  private Optional<Position> strandedAt = Optional.empty();

  WitchspaceJump(World world) {
    this.world = world;
  }

  Optional<Position> strandedAt() {
    return strandedAt;
  }

  void jumpUnlessBlocked(Jump jump, int destination) {
    Optional<Ship> blocker = new ShipBodies(world).jumpBlocker(world.ship());
    if (blocker.isEmpty()) {
      jump(jump, destination);
    } else {
      world.content.texts.allowRepeat();
      world.content.texts.notice("witch-blocked", Map.of("blockerName", blocker.get().name));
      fail("blocked");
    }
  }

  void fail(String reason) {
    world.player.travel.carryOn();
    world.events.toPlayer("playerJumpFailed", reason);
  }

  void jump(Jump jump, int destination) {
    Ship ship = world.ship();
    PlayerState commander = world.player.commander;
    Position from = world.universe.systems.position(world.universe.systems.here());
    boolean galactic = jump == Jump.GALACTIC;
    int tenths = galactic ? 0 : from.tenthsTo(world.universe.systems.position(destination));
    if (tenths > ship.fuel) {
      boolean isTooFar = tenths > JumpGraph.STANDARD_RANGE;
      world.content.texts.allowRepeat();
      world.content.texts.notice(isTooFar ? "witch-too-far" : "witch-no-fuel");
      fail(isTooFar ? "too far" : "insufficient fuel");
      return;
    }
    String cause = galactic ? "galactic jump" : "standard jump";
    ship.fuel -= tenths;
    ship.status = "STATUS_ENTERING_WITCHSPACE";
    commander.previousSystem = world.universe.systems.here();
    world.events.toPlayer(
        "shipWillEnterWitchspace",
        cause,
        galactic ? (commander.galaxy + 1) % Galaxy.COUNT : destination);
    leaveSystem();
    if (!galactic && world.player.travel.infoSystem() == commander.system) {
      world.player.travel.setInfoSystem(destination);
    }
    world.space.clear();
    world.universe.systems.ambientLevel = Optional.empty();
    // With no sun, scripts see interstellar space until the next system is set up.
    strandedAt = Optional.of(from);
    if (galactic) {
      changeGalaxy(from);
    } else if (jump == Jump.MISJUMP || setting("scriptedMisjump").equals(Optional.of(true))) {
      strand(from, world.universe.systems.position(destination));
    } else {
      world.time.clock.add(tenths * tenths * 36.0);
      arrive(destination, ship.bounty / 2, "new system");
    }
    world.universe.population.populate();
    leaveWitchspace(cause, galactic);
  }

  private void leaveSystem() {
    Ship ship = world.ship();
    world.player.travel.sensors.loseCompass();
    world.player.screens.turnAhead();
    world.player.travel.sensors.beforeJump();
    Optional<Entity> target = ship.liveTarget();
    ship.target = Optional.empty();
    target.ifPresent(lost -> world.events.toPlayer("shipTargetLost", lost));
    world.space.all(Ship.class).forEach(each -> world.events.to(each, "playerWillEnterWitchspace"));
  }

  private void strand(Position from, Position to) {
    double part =
        setting("scriptedMisjumpRange")
            .flatMap(GameData::toNumber)
            .filter(range -> range > 0 && range < 1)
            .orElse(0.5);
    strandedAt =
        Optional.of(
            new Position(
                (int) (from.x() + (to.x() - from.x()) * part),
                (int) (from.y() + (to.y() - from.y()) * part)));
    world.time.clock.add(Math.pow(from.tenthsTo(to), 2) * 36 * (1 - Math.pow(1 - part, 2)));
  }

  private void changeGalaxy(Position from) {
    PlayerState commander = world.player.commander;
    commander.contracts.removeIf(contract -> !contract.kind().equals("passenger"));
    // A passenger's time runs out at once.
    commander.contracts.replaceAll(
        contract ->
            new Contracts.Contract(
                contract.kind(), contract.terms().and("eta", world.time.clock.seconds())));
    commander.markers.clear();
    world.fleet.outfitter.remove(world.ship(), GALACTIC_DRIVE);
    commander.galaxy = (commander.galaxy + 1) % Galaxy.COUNT;
    commander.targetSystem = galacticArrival(from).id();
    world.player.travel.resetInfoSystem();
    arrive(commander.targetSystem, 0, "new galaxy");
  }

  /** Unless a script says otherwise, it is never a system that is cut off from most others. */
  private StarSystem galacticArrival(Position from) {
    SystemProperties systems = world.universe.systems;
    Galaxy galaxy = systems.galaxy(world.player.commander.galaxy);
    Object behaviour = setting("galacticHyperspaceBehaviour").orElse("");
    if (behaviour.equals("BEHAVIOUR_FIXED_COORDINATES")) {
      Position fixed =
          setting("galacticHyperspaceFixedCoords").orElse(null) instanceof Vec set
              ? new Position((int) set.x(), (int) set.y())
              : USUAL_FIXED_ARRIVAL;
      return nearestOnChart(galaxy, fixed);
    } else if (behaviour.equals("BEHAVIOUR_ALL_SYSTEMS_REACHABLE")) {
      return nearestOnChart(galaxy, from);
    }
    return Collections.min(
        systems.jumps().groups().get(0),
        Comparator.comparingInt(system -> from.tenthsTo(system.position())));
  }

  /** By the game's rough measure: the longer side and half of the shorter. */
  private static StarSystem nearestOnChart(Galaxy galaxy, Position place) {
    StarSystem nearest = galaxy.system(0);
    int least = Integer.MAX_VALUE;
    for (StarSystem system : galaxy.systems()) {
      int across = Math.abs(place.x() - system.position().x());
      int down = Math.abs(place.y() - system.position().y());
      int distance = (across + down + Math.max(across, down)) / 2;
      if (distance < least || (distance == least && place.y() > system.position().y())) {
        least = distance;
        nearest = system;
      }
    }
    return nearest;
  }

  /** What a script has set a property of the player's ship to. */
  private Optional<Object> setting(String property) {
    return world.ship().kept.getOrDefault(property, Optional.empty());
  }

  private void arrive(int system, int bounty, String reason) {
    world.player.commander.system = system;
    world.fleet.combat.setBounty(world.ship(), bounty, reason);
    strandedAt = Optional.empty();
    new SystemBuilder(world).setUp(true);
  }

  private void leaveWitchspace(String cause, boolean galactic) {
    Ship ship = world.ship();
    ship.position =
        Vec.randomDirection(world.random())
            .times(750 + world.random().nextDouble() * Landmarks.SCANNER_RANGE / 2);
    ship.orientation = Quat.IDENTITY;
    ship.velocity = Vec.Z.times(50);
    ship.status = "STATUS_EXITING_WITCHSPACE";
    world.player.travel.hasBreakPattern = true;
    world.player.screens.afterJump();
    world.player.travel.then(
        PlayerTravel.RINGS,
        () -> {
          world.legacy().arrived();
          if (strandedAt.isPresent()) {
            world.content.texts.notice("witch-engine-malfunction");
          } else if (world.space.planet().isPresent()) {
            world.content.texts.flash(" " + world.content.texts.systemName(-1, -1) + ". ");
            world.player.travel.sensors.afterJump();
          }
          ship.status = "STATUS_IN_FLIGHT";
          ship.kept.remove("scriptedMisjump");
          ship.kept.remove("scriptedMisjumpRange");
          world.events.toPlayer("shipExitedWitchspace", cause);
        });
    if (galactic) {
      world.events.toPlayer("playerEnteredNewGalaxy", world.player.commander.galaxy);
    }
    world.events.toPlayer("shipWillExitWitchspace", cause);
  }
}
