package dev.oxp.simulation.flight;

import dev.oxp.simulation.ai.LoadedAi;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Vec;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Escorts and groups: joining, keeping formation, and calls for help. */
public final class Escorts {
  private static final int MOST = 16;
  private static final int BUSY_STACK = 3;
  private static final double SPACING = 3;

  private final FlightSimulation flight;

  Escorts(FlightSimulation flight) {
    this.flight = flight;
  }

  public List<FlyingShip> of(FlyingShip mother) {
    List<FlyingShip> escorts = flight.members(mother.ship.escortGroup());
    escorts.remove(mother);
    return escorts;
  }

  /** An escort's position, in a V behind its mother. */
  Vec placeOf(FlyingShip escort, FlyingShip mother) {
    int index = Math.max(1, mother.ship.escortGroup().ships().indexOf(escort.ship));
    int rank = (index + 1) / 2;
    double gap = SPACING * mother.ship.radius * rank;
    return mother
        .position()
        .plus(mother.ship.orientation.right().times(index % 2 == 0 ? gap : -gap))
        .minus(mother.helm.heading().times(gap));
  }

  public boolean couldAccept(FlyingShip mother, FlyingShip escort) {
    return flight.docking.instructions(mother).isEmpty()
        && mother.isOfClass(escort.ship.scanClass)
        && (mother.ship.bounty != 0 || escort.ship.bounty == 0)
        && !mother.isA("oolite-escort")
        && escort.isA("oolite-escort");
  }

  public boolean accepts(FlyingShip mother, FlyingShip escort) {
    if (mother.equals(escort)
        || !mother.ship.status.equals("STATUS_IN_FLIGHT")
        || mother.controller.depth() > BUSY_STACK
        || !couldAccept(mother, escort)) {
      return false;
    } else if (of(mother).contains(escort)) {
      return true;
    }
    if (mother.ship.maxEscorts == 0
        && (isLawman(mother) || mother.ship.hasRole("thargoid-mothership"))) {
      mother.ship.maxEscorts = MOST;
    }
    if (of(mother).size() >= mother.ship.maxEscorts) {
      return false;
    }
    escort.ship.join(Optional.of(mother.ship.escortGroup()));
    mother.ship.group = mother.ship.group.or(() -> escort.ship.group);
    mother.ship.group.ifPresent(group -> group.add(escort.ship));
    keepPace(mother, escort);
    mother.tell("shipAcceptedEscort", escort.ship);
    escort.tell("escortAccepted", mother.ship);
    mother.post("ACCEPTED_ESCORT");
    return true;
  }

  private static boolean isLawman(FlyingShip craft) {
    return craft.ship.primaryRole.equals("police") || craft.ship.primaryRole.equals("hunter");
  }

  /** What the game does for an escort that comes with its mother, before its AI starts. */
  void prepare(FlyingShip mother, FlyingShip escort, boolean mayChooseAi) {
    Ship ship = escort.ship;
    keepPace(mother, escort);
    if (ship.bounty == ship.data().integer("bounty")) {
      ship.bounty = mother.ship.bounty == 0 ? 0 : ship.bounty | 1 | flight.random.nextInt(16);
    }
    mother.ship.maxEscorts = Math.max(mother.ship.maxEscorts, of(mother).size());
    if (mayChooseAi
        && (ship.ai.equals(LoadedAi.NOTHING) || ship.data().roll("auto_ai", flight.random))) {
      ship.ai =
          flight.world.content.catalog.file("autoAImap.plist").text(ship.primaryRole, ship.ai);
    }
  }

  private static void keepPace(FlyingShip mother, FlyingShip escort) {
    double speed = escort.helm.maxSpeed;
    if (speed < mother.helm.cruiseSpeed && speed > 0.3 * mother.helm.cruiseSpeed) {
      mother.helm.cruiseSpeed = 0.99 * speed;
    }
  }

  /** Asks a ship whether this one is, or may be, its escort. */
  public boolean attach(FlyingShip escort, Optional<FlyingShip> mother) {
    boolean accepted = mother.filter(asked -> accepts(asked, escort)).isPresent();
    escort.ship.owner = Optional.of(accepted ? mother.get().ship : escort.ship);
    escort.post(accepted ? "ESCORTING" : "NOT_ESCORTING");
    return accepted;
  }

  public boolean offer(FlyingShip escort, Optional<FlyingShip> mother) {
    boolean accepted = attach(escort, mother);
    if (!accepted) {
      escort.tell("escortRejected", mother.map(asked -> asked.ship));
    } else if (mother.get().legalStatus() > 0 && escort.ship.bounty <= 0) {
      escort.markAsOffender(1 | flight.random.nextInt(16), "assisting offenders");
    }
    return accepted;
  }

  public void dismiss(FlyingShip mother, FlyingShip escort) {
    if (escort.ship.group.equals(Optional.of(mother.ship.escortGroup()))) {
      escort.ship.join(Optional.empty());
    }
    mother.ship.escortGroup().remove(escort.ship);
    escort.ship.owner = Optional.of(escort.ship);
  }

  /** Sends some of the idle ones after its target, once for each target. */
  public void deploy(FlyingShip mother) {
    Entity target = mother.target();
    List<FlyingShip> escorts = of(mother);
    if (target == null || escorts.isEmpty() || target.equals(mother.escortsTarget)) {
      return;
    }
    mother.escortsTarget = target;
    List<FlyingShip> idle = new ArrayList<>();
    for (FlyingShip escort : escorts) {
      if (escort.controller.isScript()) {
        escort.tell("helpRequestReceived", mother.ship, target);
      } else if (!escort.controller.name().equals("interceptAI.plist")) {
        idle.add(escort);
      }
    }
    for (FlyingShip escort :
        idle.isEmpty() ? idle : idle.subList(0, 1 + flight.random.nextInt(idle.size()))) {
      escort.aim(target);
      escort.controller.push("interceptAI.plist");
      escort.tell("escortAttack", target);
    }
  }

  public void dock(FlyingShip mother) {
    double delay = 1.5;
    for (FlyingShip escort : of(mother)) {
      dismiss(mother, escort);
      if (mother.target() instanceof Station station) {
        escort.station = station;
      }
      if (!escort.controller.isScript()) {
        escort.controller.push("dockingAI.plist");
        flight.after(delay + 0.25, () -> escort.controller.setState("ABORT"));
      }
      escort.tell("escortDock", delay);
      delay += 3;
    }
  }

  /** Tells its group, itself too, and their escorts. */
  public void callToAttack(FlyingShip craft) {
    Entity target = craft.target();
    if (target == null) {
      return;
    }
    Set<FlyingShip> called =
        new LinkedHashSet<>(craft.ship.group.isEmpty() ? List.of(craft) : craft.group());
    craft.group().forEach(member -> called.addAll(of(member)));
    for (FlyingShip other : called) {
      other.found = target;
      other.react("GROUP_ATTACK_TARGET");
      other.tell("helpRequestReceived", craft.ship, target);
    }
  }

  /** A ship that is badly hurt may also drop cargo and run. */
  public void broadcastDistress(FlyingShip craft, boolean mayDump) {
    craft.found = null;
    Entity attacker = craft.aggressor;
    if (attacker == null
        || attacker.isFreed
        || craft.quietUntil - flight.now() > 2 * flight.random.nextDouble()) {
      return;
    }
    for (FlyingShip other : flight.scan(craft)) {
      if (mayDump
          && other.ship.equals(attacker)
          && !craft.isOfClass("CLASS_BUOY")
          && craft.ship.energy < 0.375 * craft.ship.maxEnergy) {
        flight.cargo.eject(craft);
        craft.begin(Manoeuvre.FLEE);
      }
      if (craft.ship.bounty == 0 && other.isPowered() && !other.ship.crew.isEmpty()) {
        other.tell("distressMessageReceived", attacker, craft.ship);
        if (!craft.controller.isScript()) {
          answerDistress(other, craft);
        }
      }
    }
  }

  private void answerDistress(FlyingShip helper, FlyingShip victim) {
    if (helper.isMainStation()) {
      victim
          .targetCraft()
          .ifPresent(
              offender -> {
                offender.markAsOffender(8, "distress call");
                helper.ship.target = Optional.of(offender.ship);
                flight.launches.defender(helper);
                helper.ship.target = Optional.empty();
              });
    } else if (!(helper.ship instanceof Station) && isLawman(helper)) {
      helper.found = victim.target();
      if (helper.isPolice()) {
        victim.targetCraft().ifPresent(offender -> offender.markAsOffender(8, "distress call"));
      }
      helper.react("ACCEPT_DISTRESS_CALL");
    }
  }

  /** Sends a comms message, which delays the ship's next call for help. */
  public void speak(FlyingShip craft, String text, Optional<Ship> recipient) {
    craft.quietUntil = flight.now() + 6;
    if (!flight.isStaged()) {
      flight.world.content.texts.radio(craft.ship, text, recipient);
      return;
    }
    // In an encounter the player hears nothing, and the timeline does.
    String message = flight.world.content.texts.expand(text);
    craft.note("comms", message);
    for (FlyingShip other : flight.within(craft, craft.scannerRange, false)) {
      if (recipient.orElse(other.ship).equals(other.ship)) {
        other.tell("commsMessageReceived", message, craft.ship);
      }
    }
  }
}
