package dev.oxp.simulation.flight;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Group;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.world.World;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the game's ShipEntity keeps for flying, beyond {@link Ship}. */
public final class FlyingShip {
  private static final int MOST_DEFENCE_TARGETS = 24;
  private static final double CLOAK_DRAIN = 12.8;
  private static final double CLOAK_MINIMUM = 128;

  public final FlightSimulation flight;
  public final Ship ship;
  public final Helm helm;
  public final AiController controller;
  public final Guns guns;
  final Aegis aegis;

  public String name;

  /** The name of its entry in the cast, which ships alike share; empty if it has none. */
  public String entry = "";

  public Optional<String> castFaction = Optional.empty();
  public Manoeuvre manoeuvre = Manoeuvre.IDLE;
  public Vec destination = Vec.ZERO;
  public Vec coordinates = Vec.ZERO;
  public double desiredRange;
  public double scannerRange;

  public int patrolLeg;
  public int alertLevel = 1;
  public boolean isCloaked;
  public boolean isFined;

  public List<Vec> racePoints = List.of();

  /** In the ship's adjusted clock time; 0 for never. */
  public double wakeTime;

  public @Nullable Entity found;
  public @Nullable Entity aggressor;
  public @Nullable Entity remembered;
  public @Nullable Entity escortsTarget;
  public @Nullable Station station;
  public final Set<Ship> defenceTargets = new LinkedHashSet<>();

  private Fate fate = Fate.FLYING;
  boolean isInSpace;
  boolean isListed;
  boolean isLaunchedMissile;
  boolean isBeingMined;
  double frustration;
  double lastRange;
  double breakOffUntil;
  double quietUntil;
  double missileLoadedAt;
  double lastDump = -1;
  double lastHit = Double.NEGATIVE_INFINITY;

  FlyingShip(FlightSimulation flight, Ship ship) {
    this.flight = flight;
    this.ship = ship;
    name = ship.shownName();
    scannerRange = ship.figure("scannerRange", "scanner_range");

    helm = new Helm(this);
    controller = new AiController(this);
    guns = new Guns(this);
    aegis = new Aegis(this);
  }

  public String faction() {
    return castFaction.orElse(ship.primaryRole);
  }

  public double rechargeRate() {
    return ship.figure("energyRechargeRate", "energy_recharge_rate");
  }

  public boolean isPresent() {
    return isInSpace && FlightSimulation.isValid(ship);
  }

  public Vec position() {
    return ship.position;
  }

  public double distanceTo(Entity other) {
    return ship.position.distanceTo(other.root().position);
  }

  /** The distance between the two hulls. */
  public double rangeTo(Entity other) {
    return distanceTo(other) - other.radius - ship.radius;
  }

  public boolean has(String equipment) {
    return flight.world.fleet.outfitter.provides(ship, equipment);
  }

  public boolean isA(String category) {
    return flight.world.content.catalog.isInCategory(ship.primaryRole, category);
  }

  public boolean isOfClass(String scanClass) {
    return ship.scanClass.equals(scanClass);
  }

  public boolean isPolice() {
    return isOfClass("CLASS_POLICE");
  }

  public boolean isThargoid() {
    return isOfClass("CLASS_THARGOID");
  }

  public boolean isPowered() {
    return ship.isPowered();
  }

  public boolean isMainStation() {
    return flight.world.space.isMainStation(ship);
  }

  public boolean isLoot() {
    return isOfClass("CLASS_CARGO")
        && (ship.commodity.isPresent()
            || !ship.data().text("cargo_type").equals("CARGO_NOT_CARGO"));
  }

  public boolean isHoldFull() {
    return ship.hold.pods.size() >= ship.hold.room();
  }

  public int legalStatus() {
    return isThargoid() ? (int) (5 * ship.radius) : isOfClass("CLASS_ROCK") ? 0 : ship.bounty;
  }

  /** The game forgets a target that has died or left as soon as it looks, and says nothing. */
  public @Nullable Entity target() {
    Entity target = ship.target.orElse(null);
    if (target != null && !FlightSimulation.isValid(target)) {
      ship.target = Optional.empty();
      return null;
    }
    return target;
  }

  public Optional<FlyingShip> targetCraft() {
    return flight.craftOf(target());
  }

  public Optional<FlyingShip> owner() {
    return flight.craftOf(ship.owner.orElse(null));
  }

  public Optional<FlyingShip> leader() {
    return ship.group.flatMap(Group::leader).flatMap(flight::craftOf);
  }

  /** The ships of its group, itself included; none if it has no group. */
  public List<FlyingShip> group() {
    return ship.group.map(flight::members).orElse(List.of());
  }

  public boolean sharesGroup(FlyingShip other) {
    return ship.group.isPresent() && ship.group.equals(other.ship.group);
  }

  public void aim(@Nullable Entity target) {
    if (target != null && target.is("PlayerShip") && flight.isStaged()) {
      flight.world.faults().guessed("the player as a target in an encounter");
    } else if (target != null && !target.equals(ship)) {
      flight.world.fleet.combat.target(ship, Optional.of(target));
    }
  }

  /** The player has one if the target is hostile to the player. */
  public boolean hasHostileTarget() {
    if (ship.isPlayer()) {
      return targetCraft().filter(other -> other.isHostileTo(this)).isPresent();
    }
    return target() instanceof Ship
        && (manoeuvre.isHostile() || ship.isMissile() || alertLevel > 1);
  }

  public boolean isHostileTo(FlyingShip other) {
    return other.ship.equals(target()) && hasHostileTarget();
  }

  /** Hostile to it, and not merely running from it. */
  public boolean isAttacking(Ship victim) {
    return !ship.isPlayer()
        && victim.equals(ship.target.orElse(null))
        && manoeuvre != Manoeuvre.FLEE
        && hasHostileTarget();
  }

  public void attack(Ship victim) {
    begin(Manoeuvre.ATTACK);
    aim(victim);
  }

  public boolean isFriendlyTo(FlyingShip other) {
    return equals(other)
        || sharesGroup(other)
        || (ship.group.isPresent() && other.leader().equals(Optional.of(this)))
        || (other.isOfClass(ship.scanClass)
            && (isPolice() || isThargoid() || isOfClass("CLASS_MILITARY")));
  }

  public void defendAgainst(@Nullable Entity other) {
    if (other instanceof Ship enemy && defenceTargets.size() < MOST_DEFENCE_TARGETS) {
      defenceTargets.add(enemy);
    }
  }

  /** A target that still exists is lost at once, and one that is gone at the next think. */
  public void loseTarget() {
    Entity lost = target();
    if (lost != null) {
      defenceTargets.removeIf(lost::equals);
      aggressor = lost.equals(aggressor) ? null : aggressor;
    }
    ship.target = Optional.empty();
    tell("shipTargetLost", lost instanceof Ship ? lost : null);
    if (lost instanceof Ship) {
      react("TARGET_LOST");
    } else {
      post("TARGET_LOST");
    }
  }

  public void loseTargetAndIdle() {
    begin(Manoeuvre.IDLE);
    loseTarget();
  }

  public void begin(Manoeuvre next) {
    manoeuvre = next;
    frustration = 0;
  }

  /** Adds to its record by a bitwise or, as the game does. */
  public void markAsOffender(int offence, String reason) {
    if (!isPolice() && !isCloaked && !isThargoid() && !isOfClass("CLASS_STATION")) {
      flight.world.fleet.combat.setBounty(ship, ship.bounty | offence, reason);
    }
  }

  /** Marks the ship for a fine, and returns whether it was not marked before. */
  public boolean fine() {
    boolean isNew = !isFined && legalStatus() > 0;
    isFined |= isNew;
    return isNew;
  }

  /** Whether it has been hit in the last few seconds. */
  public boolean isUnderAttack() {
    return flight.now() - lastHit < 5;
  }

  public void cloak(boolean on) {
    if (on != isCloaked
        && (!on
            || (ship.energy > 0.75 * ship.maxEnergy
                && ship.equipment.contains("EQ_CLOAKING_DEVICE")))) {
      isCloaked = on;
      tell(on ? "shipCloakActivated" : "shipCloakDeactivated");
    }
  }

  void feedCloak() {
    if (isCloaked) {
      ship.energy = Math.max(0, ship.energy - CLOAK_DRAIN * World.FRAME);
      cloak(ship.energy >= CLOAK_MINIMUM);
    }
  }

  /** Keeps a message for the AI's next think. */
  public void post(String message) {
    controller.post(message);
  }

  /** Has the AI handle a message at once. */
  public void react(String message) {
    controller.react(message);
  }

  /** Raises an event in the ship's script and its AI script. */
  public void tell(String event, @Nullable Object... args) {
    flight.world.events.to(ship, event, args);
  }

  Fate fate() {
    return fate;
  }

  /** The only way to change its fate, so that the result, the timeline and the track agree. */
  void setFate(Fate next, String how) {
    if (next != fate) {
      fate = next;
      if (next != Fate.FLYING) {
        note("fate", (next.label() + " " + how).strip());
      }
      flight.recorder.mark(this);
    }
  }

  public void note(String kind, String text) {
    flight.recorder.note(this, kind, text);
  }
}
