package dev.oxp.simulation.flight;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The ships that stations send out, one every six seconds, and their alert levels. */
public final class Launches {
  private static final double INTERVAL = 6;
  private static final double IN_THE_DOCK = 2;
  private static final int LONGEST_QUEUE = 16;
  private static final String DEFENDER_AI = "oolite-defenseShipAI.js";

  private static final class Bay {
    final Deque<Ship> waiting = new ArrayDeque<>();
    double nextLaunch;
    int defenders;
    int scavengers;
  }

  private final FlightSimulation flight;
  private final Map<FlyingShip, Bay> bays = new LinkedHashMap<>();

  Launches(FlightSimulation flight) {
    this.flight = flight;
  }

  private Bay bay(FlyingShip station) {
    return bays.computeIfAbsent(station, unused -> new Bay());
  }

  void forget(FlyingShip station) {
    bays.remove(station);
  }

  /** Empties every bay, and returns what puts them back as they were. */
  Runnable setAside() {
    Map<FlyingShip, Bay> kept = new LinkedHashMap<>(bays);
    bays.clear();
    return () -> {
      bays.clear();
      bays.putAll(kept);
    };
  }

  /** Police and other defenders are counted together, against the limit under this key. */
  public int defendersLeft(FlyingShip station, String key) {
    return Math.max(0, station.ship.data().integer(key) - bay(station).defenders);
  }

  public int scavengersLeft(FlyingShip station) {
    return Math.max(0, station.ship.data().integer("max_scavengers") - bay(station).scavengers);
  }

  /** With an empty name for its AI, it keeps its own. */
  public Optional<Ship> launch(FlyingShip station, String role, String ai) {
    if (bay(station).waiting.size() >= LONGEST_QUEUE) {
      return Optional.empty();
    }
    Optional<Ship> made = flight.world.fleet.ships.withRole(role);
    made.ifPresent(
        ship -> {
          ship.ai = ai.isEmpty() ? ship.ai : ai;
          ship.status = "STATUS_DOCKED";
          bay(station).waiting.add(ship);
        });
    return made;
  }

  public Optional<Ship> launchOwn(FlyingShip station, String role, String ai) {
    Optional<Ship> made = launch(station, role, ai);
    made.ifPresent(ship -> ship.join(station.ship.group));
    return made;
  }

  public Optional<Ship> scavenger(FlyingShip station, String role) {
    boolean hasMiner =
        role.equals("miner")
            && flight.scan(station).stream().anyMatch(other -> other.ship.primaryRole.equals(role));
    if (hasMiner || bay(station).scavengers >= station.ship.data().integer("max_scavengers")) {
      return Optional.empty();
    }
    Optional<Ship> made = launchOwn(station, role, "oolite-scavengerAI.js");
    made.ifPresent(ship -> bay(station).scavengers++);
    return made;
  }

  public Optional<Ship> patrol(FlyingShip station) {
    if (bay(station).defenders >= station.ship.data().integer("max_police")) {
      return Optional.empty();
    }
    Optional<Ship> made = launchOwn(station, "police", "oolite-policeAI.js");
    made.ifPresent(
        ship -> {
          bay(station).defenders++;
          ship.primaryRole = "police-station-patrol";
        });
    return made;
  }

  public List<Ship> police(FlyingShip station) {
    return IntStream.range(0, 4)
        .boxed()
        .flatMap(
            unused ->
                against(station, "police", station.ship.data().integer("max_police")).stream())
        .toList();
  }

  public Optional<Ship> defender(FlyingShip station) {
    GameData data = station.ship.data();
    String usual = station.isOfClass("CLASS_ROCK") ? "hermit-ship" : "police";
    return defender(
        station,
        data.string("defense_ship")
            .map(key -> "[" + key + "]")
            .or(() -> data.string("defense_ship_role"))
            .filter(role -> !flight.world.fleet.ships.designs().withRole(role).isEmpty())
            .orElse(usual));
  }

  private Optional<Ship> defender(FlyingShip station, String role) {
    Optional<Ship> made = against(station, role, station.ship.data().integer("max_defense_ships"));
    made.ifPresent(
        ship -> {
          ship.primaryRole = "defense_ship";
          ship.owner = Optional.of(station.ship);
          if (station.isPowered() && !station.isOfClass("CLASS_STATION")) {
            ship.scanClass = station.ship.scanClass;
          }
        });
    return made;
  }

  private Optional<Ship> against(FlyingShip station, String role, int most) {
    Entity target = station.target();
    if (bay(station).defenders >= most) {
      return Optional.empty();
    } else if (target == null) {
      station.loseTarget();
      return Optional.empty();
    }
    Optional<Ship> made = launchOwn(station, role, "");
    made.ifPresent(
        ship -> {
          bay(station).defenders++;
          if (ship.scanClass.equals("CLASS_POLICE") || role.equals("hermit-ship")) {
            ship.ai = DEFENDER_AI;
          }
          flight.craft(ship).aim(target);
          flight.docking.abortAll(station);
        });
    return made;
  }

  /** Counts a docked defender or scavenger as available again. */
  void welcome(FlyingShip station, FlyingShip craft) {
    Bay bay = bay(station);
    if (craft.isPolice() || craft.ship.primaryRole.equals("defense_ship")) {
      bay.defenders = Math.max(0, bay.defenders - 1);
    } else if (craft.isA("oolite-scavenger")) {
      bay.scavengers = Math.max(0, bay.scavengers - 1);
    }
  }

  public void alert(FlyingShip station, int level) {
    alert(station, level, true);
  }

  /** The game sends no event for a level that a script has set. */
  public void alert(FlyingShip station, int level, boolean tellsScript) {
    int old = station.alertLevel;
    station.alertLevel = Math.max(1, Math.min(3, level));
    if (station.alertLevel != old) {
      String message =
          List.of("GREEN_ALERT", "YELLOW_ALERT", "RED_ALERT").get(station.alertLevel - 1);
      if (tellsScript) {
        station.tell("alertConditionChanged", station.alertLevel, old);
      }
      station.react(message);
    }
  }

  void update() {
    for (FlyingShip station : bays.isEmpty() ? List.<FlyingShip>of() : List.copyOf(bays.keySet())) {
      Bay bay = bay(station);
      if (!bay.waiting.isEmpty()
          && flight.now() >= bay.nextLaunch
          && station.isPresent()
          && !(flight.isFlying() && flight.docking.isBusy(station))) {
        bay.nextLaunch = flight.now() + INTERVAL;
        Ship ship = bay.waiting.remove();
        if (!ship.isDead()) {
          sendOut(station, flight.craft(ship));
        }
      }
    }
  }

  private void sendOut(FlyingShip station, FlyingShip craft) {
    Ship ship = craft.ship;
    ship.status = "STATUS_LAUNCHING";
    if (!flight.world.fleet.ships.place(ship, Docking.port(station))) {
      return;
    }
    craft.helm.point(station.helm.heading());
    craft.helm.speed = craft.helm.maxSpeed / 2;
    craft.controller.pause(IN_THE_DOCK);
    craft.helm.desiredSpeed = craft.helm.speed;
    station.note("launch", "launches " + craft.name);
    craft.tell("shipWillLaunchFromStation", station.ship);
    station.tell("stationLaunchedShip", ship);
    station.react("STATION_LAUNCHED_SHIP");
    flight.after(
        IN_THE_DOCK,
        () -> {
          if (craft.isPresent()) {
            ship.status = "STATUS_IN_FLIGHT";
            craft.controller.scripts.start();
            craft.tell("shipLaunchedFromStation", station.ship);
            craft.react("LAUNCHED OKAY");
          }
        });
  }
}
