package dev.oxp.simulation.flight;

import static java.util.stream.Collectors.toSet;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.journal.EncounterOutcome;
import dev.oxp.simulation.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Clears space for an encounter, and puts everything back when it is closed. The player and the
 * traffic are set aside. The main station and the buoys stay as scenery, which does not think.
 */
public final class Staging implements AutoCloseable {
  private final FlightSimulation flight;
  private final World world;
  private final long seed;
  private final List<Entity> setAside;
  private final Set<Entity> scenery;
  private final List<Runnable> restorations = new ArrayList<>();

  public Staging(FlightSimulation flight, long seed) {
    this.flight = flight;
    this.seed = seed;
    world = flight.world;
    setAside =
        world.space.setAside(
            entity ->
                isTraffic(entity)
                    && !entity.scanClass.equals("CLASS_BUOY")
                    && !world.space.isMainStation(entity));
    scenery = world.space.all().collect(toSet());
    flight.left(world.ship());
    flight.sweep();
    restorations.add(flight.schedule.setAside());
    restorations.add(flight.launches.setAside());
    world.universe.population.isPaused = true;
    flight.staging = this;
    Random usual = flight.random;
    restorations.add(() -> flight.random = usual);
    flight.random = new Random(new SplittableRandom(seed).nextLong());
    flight.recorder = new Recorder(flight, true);
    flight.all().forEach(this::quieten);
    flight.setFlying(true);
  }

  private static boolean isTraffic(Entity entity) {
    return entity instanceof Ship || entity.is("Wormhole");
  }

  private void quieten(FlyingShip craft) {
    Ship ship = craft.ship;
    var script = ship.aiScript;
    var target = ship.target;
    int alertLevel = craft.alertLevel;
    ship.aiScript = Optional.empty();
    ship.target = Optional.empty();
    craft.alertLevel = 1;
    craft.name = ship.shownName();
    flight.recorder.boarded(craft);
    restorations.add(
        () -> {
          ship.aiScript = script;
          ship.target = target;
          craft.alertLevel = alertLevel;
        });
  }

  boolean isScenery(FlyingShip craft) {
    return scenery.contains(craft.ship);
  }

  /** Ends the recording. Timers run after the ships have flown, and may have removed one since. */
  public EncounterOutcome outcome(Map<String, FlyingShip> cast) {
    flight.sweep();
    flight.recorder.addMoment(flight.all());
    return flight.recorder.outcome(seed, cast);
  }

  /** Removes what came during the encounter, and brings the traffic back. */
  @Override
  public void close() {
    flight.setFlying(false);
    flight.recorder = new Recorder(flight, false);
    flight.all().stream()
        .filter(craft -> !isScenery(craft))
        .forEach(craft -> craft.controller.scripts.retire());
    world
        .space
        .all()
        .filter(entity -> isTraffic(entity) && !scenery.contains(entity))
        .forEach(world.space::remove);
    flight.sweep();
    flight.staging = null;
    restorations.forEach(Runnable::run);
    world.universe.population.isPaused = false;
    world.space.mainStation().ifPresent(main -> main.energy = main.maxEnergy);
    world.space.bringBack(setAside);
    flight.entered(world.ship());
  }
}
