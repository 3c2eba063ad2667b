package dev.oxp.simulation.flight;

import dev.oxp.simulation.data.Data;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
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

  private final Sky sky;
  private final Map<Craft, Bay> bays = new LinkedHashMap<>();

  Launches(Sky sky) {
    this.sky = sky;
  }

  private Bay bay(Craft station) {
    return bays.computeIfAbsent(station, unused -> new Bay());
  }

  /** With an empty name for its AI, it keeps its own. */
  public Optional<Ship> launch(Craft station, String role, String ai) {
    if (bay(station).waiting.size() >= LONGEST_QUEUE) {
      return Optional.empty();
    }
    Optional<Ship> made = sky.world.shipyard.withRole(role);
    made.ifPresent(
        ship -> {
          ship.ai = ai.isEmpty() ? ship.ai : ai;
          ship.status = "STATUS_DOCKED";
          bay(station).waiting.add(ship);
        });
    return made;
  }

  public Optional<Ship> launchOwn(Craft station, String role, String ai) {
    Optional<Ship> made = launch(station, role, ai);
    made.ifPresent(ship -> ship.join(station.ship.group));
    return made;
  }

  public Optional<Ship> scavenger(Craft station, String role) {
    boolean hasMiner =
        role.equals("miner")
            && sky.scan(station).stream().anyMatch(other -> other.ship.primaryRole.equals(role));
    if (hasMiner || bay(station).scavengers >= station.ship.data().integer("max_scavengers", 3)) {
      return Optional.empty();
    }
    bay(station).scavengers++;
    return launchOwn(station, role, "oolite-scavengerAI.js");
  }

  public Optional<Ship> patrol(Craft station) {
    if (bay(station).defenders >= station.ship.data().integer("max_police", 8)) {
      return Optional.empty();
    }
    bay(station).defenders++;
    Optional<Ship> made = launchOwn(station, "police", "oolite-policeAI.js");
    made.ifPresent(ship -> ship.primaryRole = "police-station-patrol");
    return made;
  }

  public List<Ship> police(Craft station) {
    return IntStream.range(0, 4)
        .boxed()
        .flatMap(
            unused ->
                against(station, "police", station.ship.data().integer("max_police", 8)).stream())
        .toList();
  }

  public Optional<Ship> defender(Craft station) {
    Data data = station.ship.data();
    String usual = station.isOfClass("CLASS_ROCK") ? "hermit-ship" : "police";
    return defender(
        station,
        data.string("defense_ship")
            .map(key -> "[" + key + "]")
            .or(() -> data.string("defense_ship_role"))
            .filter(role -> !sky.world.shipyard.designs().withRole(role).isEmpty())
            .orElse(usual));
  }

  private Optional<Ship> defender(Craft station, String role) {
    Optional<Ship> made =
        against(station, role, station.ship.data().integer("max_defense_ships", 3));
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

  private Optional<Ship> against(Craft station, String role, int most) {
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
          sky.craft(ship).aim(target);
          sky.docking.abortAll(station);
        });
    return made;
  }

  /** A ship of its own that docks can be sent out again. */
  void welcome(Craft station, Craft craft) {
    Bay bay = bay(station);
    if (craft.isPolice() || craft.ship.primaryRole.equals("defense_ship")) {
      bay.defenders = Math.max(0, bay.defenders - 1);
    } else if (craft.isA("oolite-scavenger")) {
      bay.scavengers = Math.max(0, bay.scavengers - 1);
    }
  }

  public void alert(Craft station, int level) {
    int old = station.alertLevel;
    station.alertLevel = Math.max(1, Math.min(3, level));
    if (station.alertLevel != old) {
      String message =
          List.of("GREEN_ALERT", "YELLOW_ALERT", "RED_ALERT").get(station.alertLevel - 1);
      station.tell("alertConditionChanged", station.alertLevel, old);
      station.react(message);
    }
  }

  void update() {
    for (Craft station : bays.isEmpty() ? List.<Craft>of() : List.copyOf(bays.keySet())) {
      Bay bay = bay(station);
      if (!bay.waiting.isEmpty()
          && sky.now() >= bay.nextLaunch
          && station.isPresent()
          && !sky.docking.isBusy(station)) {
        bay.nextLaunch = sky.now() + INTERVAL;
        Ship ship = bay.waiting.remove();
        if (!ship.isDead()) {
          sendOut(station, sky.craft(ship));
        }
      }
    }
  }

  private void sendOut(Craft station, Craft craft) {
    Ship ship = craft.ship;
    ship.status = "STATUS_LAUNCHING";
    if (!sky.world.shipyard.place(ship, Docking.port(station))) {
      return;
    }
    craft.helm.point(station.helm.heading());
    craft.helm.speed = craft.helm.maxSpeed / 2;
    craft.mind.pause(IN_THE_DOCK);
    craft.helm.desiredSpeed = craft.helm.speed;
    station.note("launch", "launches " + craft.name);
    craft.tell("shipWillLaunchFromStation", station.ship);
    station.tell("stationLaunchedShip", ship);
    station.react("STATION_LAUNCHED_SHIP");
    sky.after(
        IN_THE_DOCK,
        () -> {
          if (craft.isPresent()) {
            ship.status = "STATUS_IN_FLIGHT";
            craft.mind.startScript();
            craft.tell("shipLaunchedFromStation", station.ship);
            craft.react("LAUNCHED OKAY");
          }
        });
  }
}
