package dev.oxp.simulation.encounter;

import com.google.common.collect.Maps;
import dev.oxp.simulation.cast.AuthorFunction;
import dev.oxp.simulation.cast.Cast;
import dev.oxp.simulation.cast.InvalidEncounterException;
import dev.oxp.simulation.cast.SpawnedCast;
import dev.oxp.simulation.cast.StrictObject;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.flight.Staging;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.journal.EncounterOutcome;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A cast in a place, for a time. */
public final class Encounter {
  private static final List<String> SETTINGS =
      Stream.concat(Cast.SETTINGS.stream(), Stream.of("seconds", "at", "seed", "until")).toList();
  private static final List<String> PLACES =
      List.of("witchpoint", "lane", "station", "planet", "sun");
  public static final double LONGEST = 4 * 3600;

  private final StrictObject form;
  private final World world;
  private final Cast cast;
  private final double seconds;
  private final Vec middle;
  private final Optional<AuthorFunction> until;

  /** It throws {@link InvalidEncounterException} for a setting that is wrong. */
  public Encounter(World world, StrictObject form) {
    this.world = world;
    this.form = form.only(SETTINGS);
    cast = new Cast(form, world.fleet.ships.designs());
    seconds = form.number("seconds", 120, 0, LONGEST);
    until = form.function("until");
    middle =
        form.data().value("at").filter(at -> !(at instanceof String)).isPresent()
            ? form.vector("at")
            : place(form.oneOf("at", PLACES).orElse("lane"));
  }

  /** Where there is no planet, every place is the witchpoint. */
  private Vec place(String name) {
    return world
        .space
        .landmarks()
        .map(
            marks ->
                switch (name) {
                  case "lane" -> marks.planet().times(1 / 3.0);
                  case "station" ->
                      marks
                          .station()
                          .plus(marks.station().minus(marks.planet()).direction().times(20_000));
                  case "planet" -> above(marks.planet(), marks.planetRadius());
                  case "sun" -> above(marks.sun(), marks.sunRadius());
                  default -> Vec.ZERO;
                })
        .orElse(Vec.ZERO);
  }

  /** A point above a body, on the side that faces the witchpoint. */
  private static Vec above(Vec centre, double radius) {
    return centre.minus(centre.direction().times(1.5 * radius));
  }

  /** The encounter's own seed, or else the run's. */
  public long seed(long otherwise) {
    return form.has("seed") ? (long) form.number("seed", 0, -1e15, 1e15) : otherwise;
  }

  public EncounterOutcome run(long seed) {
    FlightSimulation flight = FlightSimulation.of(world);
    if (flight.isFlying()) {
      throw new InvalidEncounterException(
          "An encounter cannot begin inside " + (flight.isStaged() ? "another" : "game.fly"));
    }
    world.host.reseed(seed);
    try (Staging staging = new Staging(flight, seed)) {
      Map<String, FlyingShip> ships = new SpawnedCast(cast, flight, middle).ships();
      for (long frame = 0; flight.recorder.now() < seconds && goesOn(flight); frame++) {
        if (frame * World.FRAME % 1 == 0 && frame > 0 && isOver(flight, ships)) {
          break;
        }
        world.frame();
      }
      EncounterOutcome outcome = staging.outcome(ships);
      world.host.journal().flown(outcome);
      return outcome;
    }
  }

  private boolean goesOn(FlightSimulation flight) {
    if (flight.isCrowded()) {
      world
          .faults()
          .skipped(
              "the rest of an encounter, in which more than "
                  + FlightSimulation.MOST_SHIPS
                  + " ships had appeared",
              Optional.empty());
    }
    return !flight.isCrowded() && !flight.isHung() && !world.ship().isDead();
  }

  private boolean isOver(FlightSimulation flight, Map<String, FlyingShip> ships) {
    return ships.values().stream().noneMatch(FlyingShip::isPresent)
        || until
            .filter(
                function ->
                    function.call(
                            Maps.transformValues(
                                ships, craft -> OutcomeReports.of(flight.recorder.ending(craft))))
                        != 0)
            .isPresent();
  }
}
