package dev.oxp.simulation.flight;

import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A station's docking instructions. Every station has one dock, in front, which fits any ship. */
public final class Docking {
  private static final double PORT_DEPTH = 250;

  /** A point of the approach, measured in multiples of the dock's depth. */
  private record Stage(double out, double aside, double speed, double range, boolean isFinal) {}

  private static final List<Stage> CORRIDOR =
      SimulationTables.rows("docking-corridor.tsv").stream()
          .map(row -> row.stream().map(Double::valueOf).toList())
          .map(row -> new Stage(row.get(0), row.get(1), row.get(2), row.get(3), row.get(4) > 0))
          .toList();

  /**
   * What a ship was last told.
   *
   * @param stage from 1, or -1 outside the corridor
   */
  public record Instructions(
      Station station,
      String message,
      Vec destination,
      double speed,
      double range,
      int stage,
      boolean isFinal) {}

  /** A ship in a station's queue, and the index of the point that it is making for. */
  private record Approach(FlyingShip station, int next) {}

  private final FlightSimulation flight;
  private final Map<FlyingShip, Instructions> told = new HashMap<>();
  private final Map<FlyingShip, Approach> queue = new LinkedHashMap<>();

  Docking(FlightSimulation flight) {
    this.flight = flight;
  }

  public Optional<Instructions> instructions(FlyingShip craft) {
    return Optional.ofNullable(told.get(craft));
  }

  boolean isOnFinalApproach(FlyingShip craft) {
    return instructions(craft).filter(Instructions::isFinal).isPresent();
  }

  boolean isBusy(FlyingShip station) {
    return queue.entrySet().stream()
        .anyMatch(
            each ->
                each.getValue().station.equals(station)
                    && each.getValue().next > 1
                    && each.getKey().isPresent());
  }

  public void request(FlyingShip craft) {
    Optional<FlyingShip> station =
        flight
            .craftOf(craft.station)
            .or(() -> flight.nearestStation(craft, any -> true))
            .filter(
                found ->
                    told.containsKey(craft)
                        || craft.distanceTo(found.ship) < 2.5 * Landmarks.SCANNER_RANGE);
    if (station.isEmpty()) {
      told.remove(craft);
      craft.post("NO_STATION_FOUND");
      return;
    }
    Instructions given = instruct(station.get(), craft);
    told.put(craft, given);
    recall(craft);
    craft.post(given.message);
  }

  /** The next leg for a ship with no AI to follow instructions. False if there is no station. */
  public boolean headForDock(FlyingShip craft, double speed) {
    FlyingShip station =
        flight
            .craftOf(craft.station)
            .or(() -> flight.nearestStation(craft, any -> true))
            .orElse(null);
    if (station == null) {
      return false;
    } else if (craft.distanceTo(station.ship) > Landmarks.SCANNER_RANGE) {
      craft.destination = station.position();
      craft.desiredRange = station.ship.radius;
      craft.destination = flight.routes.waypoint(craft);
      craft.helm.desiredSpeed = speed;
    } else {
      request(craft);
    }
    craft.begin(Manoeuvre.FLY_TO);
    return true;
  }

  public void recall(FlyingShip craft) {
    instructions(craft)
        .ifPresent(
            given -> {
              craft.destination = given.destination;
              craft.desiredRange = given.range;
              craft.helm.desiredSpeed = Math.min(given.speed, craft.helm.maxSpeed);
              craft.station = given.station;
              craft.aim(given.station);
            });
  }

  private Instructions instruct(FlyingShip station, FlyingShip craft) {
    station.tell("stationReceivedDockingRequest", craft.ship);
    if (station.ship.velocity.length() > 1) {
      return outside(station, "HOLD_POSITION", craft.position(), 0, 100);
    }
    station.react("DOCKING_REQUESTED");
    station.tell("stationAcceptedDockingRequest", craft.ship);
    Approach approach = queue.get(craft);
    if (approach == null || !approach.station.equals(station)) {
      approach = new Approach(station, 0);
      Optional<Instructions> first = join(approach, craft);
      if (first.isPresent()) {
        return first.get();
      }
    }
    Instructions present = corridor(station, craft, approach.next);
    if (approach.next == CORRIDOR.size() - 1
        || craft.position().distanceTo(present.destination)
            > 2 * present.range + craft.ship.radius) {
      return present;
    }
    int next = approach.next + 1;
    if (queue.entrySet().stream()
        .anyMatch(
            other ->
                other.getKey().isPresent()
                    && !other.getKey().equals(craft)
                    && other.getValue().station.equals(station)
                    && other.getValue().next >= next
                    && other.getValue().next <= next + 2)) {
      return outside(station, "HOLD_POSITION", craft.position(), 0, 100);
    }
    queue.put(craft, new Approach(station, next));
    return corridor(station, craft, next);
  }

  /** What a newcomer must do before it enters the corridor, if anything. */
  private Optional<Instructions> join(Approach approach, FlyingShip craft) {
    FlyingShip station = approach.station;
    Vec port = port(station);
    Vec from = craft.position().minus(port);
    Vec out = station.helm.heading();
    double speed = craft.helm.maxSpeed;
    if (from.length() <= Landmarks.SCANNER_RANGE) {
      queue.put(craft, approach);
      if (from.length() < 1000 + station.ship.radius + craft.ship.radius) {
        return Optional.of(outside(station, "BACK_OFF", port, speed, 5000));
      } else if (from.dot(out) < 0) {
        Vec side = from.minus(out.times(from.dot(out))).directionOr(station.ship.orientation.up());
        return Optional.of(
            outside(
                station,
                "APPROACH",
                port.plus(side.times(station.ship.radius + 5000)),
                speed,
                1000));
      }
    }
    return Optional.of(outside(station, "APPROACH", port, speed, 10_000))
        .filter(unused -> from.length() > 12_500);
  }

  private static Instructions outside(
      FlyingShip station, String message, Vec place, double speed, double range) {
    return new Instructions((Station) station.ship, message, place, speed, range, -1, false);
  }

  private static Instructions corridor(FlyingShip station, FlyingShip craft, int index) {
    Stage stage = CORRIDOR.get(index);
    double angle = (craft.ship.personality & 15) * Math.PI / 8;
    Quat facing = station.ship.orientation;
    Vec side = facing.up().times(Math.cos(angle)).plus(facing.right().times(Math.sin(angle)));
    return new Instructions(
        (Station) station.ship,
        "APPROACH_COORDINATES",
        port(station)
            .plus(facing.forward().times(stage.out * PORT_DEPTH))
            .plus(side.times(stage.aside * PORT_DEPTH)),
        stage.speed,
        stage.range,
        index + 1,
        stage.isFinal);
  }

  static Vec port(FlyingShip station) {
    return station.position().plus(station.helm.heading().times(station.ship.radius * 0.6));
  }

  void forget(FlyingShip craft) {
    told.remove(craft);
    queue.remove(craft);
  }

  /** Takes in each ship that has reached its dock. */
  void update() {
    if (queue.isEmpty()) {
      return;
    }
    queue
        .entrySet()
        .removeIf(each -> !each.getKey().isPresent() || !each.getValue().station.isPresent());
    for (FlyingShip craft : List.copyOf(queue.keySet())) {
      Approach approach = queue.get(craft);
      if (approach != null
          && approach.next == CORRIDOR.size() - 1
          && craft.position().distanceTo(port(approach.station)) < PORT_DEPTH / 4) {
        dock(craft, approach.station);
      }
    }
  }

  private void dock(FlyingShip craft, FlyingShip station) {
    told.remove(craft);
    craft.tell("shipWillDockWithStation", station.ship);
    craft.tell("shipDockedWithStation", station.ship);
    craft.post("DOCKED");
    release(craft, station);
    flight.launches.welcome(station, craft);
    station.tell("otherShipDocked", craft.ship);
    flight.leave(craft, Fate.DOCKED, "at " + station.name);
  }

  /** Every station answers, whether or not the ship was in its queue. */
  public void abort(FlyingShip craft) {
    flight.stations().toList().forEach(station -> abort(station, craft));
  }

  public void abort(FlyingShip station, FlyingShip craft) {
    craft.post("DOCKING_ABORTED");
    craft.tell("stationWithdrewDockingClearance");
    release(craft, station);
  }

  public void abortAll(FlyingShip station) {
    waitingFor(station).forEach(craft -> abort(station, craft));
    station.post("DOCKING_COMPLETE");
  }

  private List<FlyingShip> waitingFor(FlyingShip station) {
    return queue.entrySet().stream()
        .filter(each -> each.getValue().station.equals(station))
        .map(Map.Entry::getKey)
        .toList();
  }

  private void release(FlyingShip craft, FlyingShip station) {
    if (waitingFor(station).contains(craft)) {
      queue.remove(craft);
      if (waitingFor(station).isEmpty()) {
        station.post("DOCKING_COMPLETE");
        station.tell("stationDockingQueuesAreEmpty");
      }
    }
  }
}
