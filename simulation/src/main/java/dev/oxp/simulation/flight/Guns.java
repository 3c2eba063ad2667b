package dev.oxp.simulation.flight;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A ship's lasers and turrets. Their figures are the game's; whether a shot hits is by chance. */
public final class Guns {
  private static final double COOLING = 6;
  private static final double CUT_OUT = 0.85 * 256;
  private static final double IN_SIGHTS = 0.995;
  private static final double MINING_RANGE = 3000;
  private static final GameData TURRET = GameData.EMPTY.as("turret");

  /** Which way a gun can fire. */
  private enum Arc {
    FORWARD,
    AFT,
    SIDE,
    ANY
  }

  private static final class Gun {
    final Arc arc;
    final double range;
    final double damage;
    final double interval;
    final double energy;
    final double heat;
    double temperature;
    double lastShot = -1000;

    /** A turret, with the figures of one that shipdata does not change. */
    Gun() {
      arc = Arc.ANY;
      range = TURRET.number("weapon_range");
      damage = TURRET.number("weapon_energy");
      interval = TURRET.number("fire_rate");
      energy = 0;
      heat = 0;
    }

    Gun(Arc arc, GameData info) {
      this.arc = arc;
      range = info.number("range");
      damage = info.number("damage");
      interval = info.number("recharge_rate");
      energy = info.number("energy");
      heat = info.number("shot_temperature");
    }
  }

  private final FlyingShip craft;
  private final List<Gun> lasers = new ArrayList<>();
  private final List<Gun> turrets = new ArrayList<>();
  private @Nullable Map<String, String> mounted;
  private double threat;

  /** The range at which it breaks off an attacking run. */
  public double standOff = 500;

  Guns(FlyingShip craft) {
    this.craft = craft;
    for (Entity part : craft.ship.parts) {
      if (isTurret(part)) {
        turrets.add(new Gun());
      }
    }
  }

  public static boolean isTurret(Entity part) {
    return part.data().flag("is_turret")
        || part.data().strings("setup_actions").contains("initialiseTurret");
  }

  /** What equipment.plist says of the laser on one side. */
  private Optional<GameData> info(Ship ship, String facing) {
    return Optional.ofNullable(ship.weapons.get(facing))
        .filter(key -> !key.equals("EQ_WEAPON_NONE"))
        .map(craft.flight.world.content.catalog.equipment()::get)
        .map(item -> item.data("weapon_info"));
  }

  private void mount() {
    Ship ship = craft.ship;
    mounted = new HashMap<>(ship.weapons);
    threat =
        worth("forward").orElse(-2.5)
            + worth("aft").map(worth -> 1 + worth).orElse(0.0)
            + worth("port").map(worth -> 0.2 + worth / 5).orElse(0.0)
            + worth("starboard").map(worth -> 0.2 + worth / 5).orElse(0.0);
    lasers.clear();
    double own = ship.data().number("weapon_energy");
    info(ship, "forward")
        .ifPresent(info -> add(Arc.FORWARD, own > 0 ? info.and("damage", own) : info));
    info(ship, "aft").ifPresent(info -> add(Arc.AFT, info));
    info(ship, "port").or(() -> info(ship, "starboard")).ifPresent(info -> add(Arc.SIDE, info));
    for (Entity part : ship.parts) {
      if (part instanceof Ship mount && !isTurret(part)) {
        info(mount, "forward").ifPresent(info -> add(Arc.FORWARD, info));
      }
    }
  }

  private void add(Arc arc, GameData info) {
    lasers.add(new Gun(info.flag("is_turret_laser") ? Arc.ANY : arc, info));
  }

  private Optional<Double> worth(String facing) {
    return info(craft.ship, facing).map(info -> info.number("threat_assessment"));
  }

  /** A script may have changed the ship's weapons. */
  private void refit() {
    if (!craft.ship.weapons.equals(mounted)) {
      mount();
    }
  }

  /** What its lasers add to a full threat assessment. */
  double threat() {
    refit();
    return threat;
  }

  int turretCount() {
    return turrets.size();
  }

  /** The damage of one shot, or of a missile's warhead. */
  public double damage() {
    refit();
    return craft.ship.data().number("weapon_energy", lasers.isEmpty() ? 0 : lasers.get(0).damage);
  }

  void fireAt(Ship victim) {
    refit();
    if (craft.manoeuvre == Manoeuvre.MINE && craft.rangeTo(victim) > MINING_RANGE) {
      return;
    }
    double cosine =
        craft.helm.heading().dot(victim.root().position.minus(craft.position()).direction());
    for (Gun gun : List.copyOf(lasers)) {
      boolean bears =
          switch (gun.arc) {
            case FORWARD -> cosine > IN_SIGHTS;
            case AFT -> cosine < -IN_SIGHTS;
            case SIDE -> Math.abs(cosine) < 0.1;
            case ANY -> true;
          };
      if (bears) {
        fire(gun, victim);
      }
    }
  }

  /** Turrets fire whatever the ship is doing: at a hostile target, or else at a defence target. */
  void workTurrets() {
    for (Gun gun : turrets) {
      Ship enemy = enemyWithin(gun.range);
      if (enemy == null) {
        // All turrets have one range.
        return;
      }
      fire(gun, enemy);
    }
  }

  private @Nullable Ship enemyWithin(double range) {
    if (craft.hasHostileTarget()
        && craft.target() instanceof Ship target
        && craft.rangeTo(target) < range) {
      return target;
    }
    for (Ship enemy : craft.defenceTargets) {
      if (FlightSimulation.isValid(enemy) && craft.rangeTo(enemy) < range) {
        return enemy;
      }
    }
    return null;
  }

  private void fire(Gun gun, Ship victim) {
    FlightSimulation flight = craft.flight;
    double rested = flight.now() - gun.lastShot;
    double temperature = Math.max(0, gun.temperature - COOLING * rested);
    double range = craft.rangeTo(victim);
    if (rested < gun.interval
        || temperature >= CUT_OUT
        || range > gun.range
        || craft.ship.energy <= gun.energy
        || !FlightSimulation.isValid(victim)
        || !craft.isPresent()) {
      return;
    }
    gun.lastShot = flight.now();
    gun.temperature = temperature + gun.heat;
    craft.ship.energy -= gun.energy;
    if (craft.isCloaked && craft.ship.data().flag("cloak_passive")) {
      craft.cloak(false);
    }
    FlyingShip other = flight.craft((Ship) victim.root());
    if (flight.random.nextDouble() < chanceToHit(other, range)) {
      flight.damage.take(other, gun.damage, craft, craft);
    } else {
      other.aggressor = craft.ship;
      other.found = craft.ship;
      other.react("ATTACKER_MISSED");
      other.tell("shipBeingAttackedUnsuccessfully", craft.ship);
    }
  }

  /** The target's share of a circle of error, which grows with range and shrinks with accuracy. */
  private double chanceToHit(FlyingShip other, double range) {
    double accuracy = Math.max(-5, Math.min(10, craft.ship.figure("accuracy", "accuracy")));
    double error = (240 - 18 * accuracy) * Math.max(1, range) / 10_000;
    double share = Math.min(1, other.ship.radius / error);
    return share * share * (other.isCloaked ? 0.1 : 0.6);
  }
}
