package dev.oxp.simulation.flight;

import static java.util.stream.Collectors.toMap;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.data.SimulationTables;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Does the main job of one of the game's AIs when there is no install to read it from. */
final class FallbackAi implements Driver {
  private enum Job {
    NOTHING,
    MISSILE,
    DOCK,
    FIGHT,
    WAYPOINT,
    ESCORT
  }

  private static final Map<String, Job> JOBS =
      SimulationTables.rows("fallback-ais.tsv").stream()
          .collect(toMap(row -> row.get(0), row -> Job.valueOf(row.get(1))));
  private static final double MISSILE_RANGE = 30_000;

  private final FlyingShip craft;
  private final Job job;
  private double nextThink;

  private FallbackAi(FlyingShip craft, Job job) {
    this.craft = craft;
    this.job = job;
  }

  static Optional<Driver> of(FlyingShip craft, String ai) {
    return Optional.ofNullable(JOBS.get(ai)).map(job -> new FallbackAi(craft, job));
  }

  /** Says what flies in place of the AI, unless that would do nothing either. */
  static void report(FlyingShip craft, String ai, Consumer<String> report) {
    Job job = JOBS.get(ai);
    if (job != Job.NOTHING) {
      report.accept(
          "the game's AI "
              + Wording.code(ai)
              + (job == null ? ", so its ship drifts" : ", for which a simpler one flies")
              + " (give --game)");
      craft.flight.recorder.aiFailed(
          craft,
          ai,
          "it needs an install of the game, so "
              + (job == null ? "its ship drifts" : "a simpler AI flies instead"));
    }
  }

  @Override
  public void think() {
    FlightSimulation flight = craft.flight;
    if (flight.now() < nextThink) {
      return;
    }
    boolean isFirst = nextThink == 0;
    nextThink = flight.now() + 1;
    switch (job) {
      case NOTHING -> {}
      case MISSILE -> {
        craft.desiredRange = 25;
        craft.manoeuvre = Manoeuvre.INTERCEPT;
        if (craft.target() == null || craft.ship.distanceTravelled > MISSILE_RANGE) {
          flight.damage.explode(craft, "");
        }
      }
      case FIGHT -> {
        if (craft.target() == null) {
          craft.controller.exit("");
        } else {
          craft.manoeuvre = Manoeuvre.ATTACK;
        }
      }
      case DOCK -> {
        if (!flight.docking.headForDock(craft, craft.helm.maxSpeed)) {
          craft.controller.exit("");
        }
      }
      case WAYPOINT -> {
        if (isFirst) {
          craft.desiredRange = 100;
          craft.helm.desiredSpeed = craft.helm.cruiseSpeed;
          craft.begin(Manoeuvre.FLY_TO);
        } else if (craft.manoeuvre == Manoeuvre.IDLE) {
          craft.controller.exit("");
        }
      }
      case ESCORT -> {
        craft
            .owner()
            .flatMap(mother -> flight.craftOf(mother.aggressor))
            .filter(
                enemy ->
                    craft.target() == null && craft.distanceTo(enemy.ship) < craft.scannerRange)
            .ifPresent(enemy -> craft.aim(enemy.ship));
        craft.manoeuvre = craft.target() == null ? Manoeuvre.ESCORT : Manoeuvre.ATTACK;
      }
    }
  }

  @Override
  public void hear(String message) {
    if (job == Job.MISSILE && message.equals("DESIRED_RANGE_ACHIEVED")) {
      craft.flight.missiles.detonate(craft);
    } else if (job == Job.MISSILE
        && message.equals("ECM")
        && !craft.ship.hasRole("EQ_HARDENED_MISSILE")) {
      craft.flight.damage.explode(craft, "by an ECM");
    }
  }

  @Override
  public String state() {
    return craft.manoeuvre.label();
  }
}
