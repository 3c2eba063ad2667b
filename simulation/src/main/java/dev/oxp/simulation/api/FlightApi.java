package dev.oxp.simulation.api;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.ai.methods.AiMethodTable;
import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.flight.AiAction;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.flight.Manoeuvre;
import dev.oxp.simulation.flight.ThreatAssessment;
import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.PlayerTravel;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The members of ships and stations that act on flight. */
final class FlightApi {
  /** The script API's name for each method that AI plists have too. */
  private static final List<List<String>> SHARED = SimulationTables.rows("shared-methods.tsv");

  private final World world;
  private final CraftBinder ship;

  private FlightApi(ApiBindings bindings, World world) {
    this.world = world;
    ship = new CraftBinder(bindings, world);
  }

  static void bind(ApiBindings bindings, World world) {
    FlightSimulation.attachTo(world, AiMethodTable.ALL);
    ShipAiApi.bind(bindings, world);
    FlightApi api = new FlightApi(bindings, world);
    for (List<String> row : SHARED) {
      AiAction action = requireNonNull(AiMethodTable.ALL.get(row.get(2)), row.get(2));
      bindings
          .of(row.get(0), Ship.class)
          .action(row.get(1), (self, args) -> api.perform(row.get(1), action, api.craft(self)));
    }
    bindings
        .of("Ship", Ship.class)
        .bind(
            "enterWormhole",
            ApiBindings.Depth.NOT_MODELLED,
            (self, args) -> {
              if (!world.ship().status.equals("STATUS_ENTERING_WITCHSPACE")) {
                throw Js.error("enterWormhole works only while the player is entering witchspace");
              }
              world.faults().skipped("`Ship.enterWormhole`");
              return Js.UNDEFINED;
            });
    api.helm();
    api.senses();
    api.deeds();
    api.station(bindings.of("Station", Station.class));
    for (String name : List.of("origin", "destination", "expiryTime", "arrivalTime")) {
      bindings.of("Wormhole", Entity.class).get(name, self -> self.data().value(name));
    }
  }

  private FlightSimulation flight() {
    return FlightSimulation.of(world);
  }

  private FlyingShip craft(Ship self) {
    return ship.craft(self);
  }

  /** An order to the helm is kept until ships fly, and is reported if time passes first. */
  private void perform(String name, AiAction action, FlyingShip craft) {
    action.perform(craft, "");
    FlightSimulation flight = flight();
    if (!flight.isFlying() && name.startsWith("perform")) {
      flight.after(
          0,
          () -> {
            if (!flight.isFlying()) {
              world.faults().skipped("steering, other than while ships fly", Optional.empty());
            }
          });
    }
  }

  /** A figure that cannot be set below 0. */
  private void limit(
      String name,
      Function<FlyingShip, @Nullable Object> getter,
      BiConsumer<FlyingShip, Double> setter) {
    ship.get(name, getter);
    ship.set(name, (craft, to) -> setter.accept(craft, notNegative(to, 0)));
  }

  private static double notNegative(Args args, int index) {
    if (args.number(index) < 0) {
      throw args.refuse(index, "0 or more");
    }
    return args.number(index);
  }

  private static double atLeastZero(Args value) {
    return value.number(0) > 0 ? value.number(0) : 0;
  }

  private static double speed(FlyingShip craft) {
    return craft.ship.isPlayer() ? craft.ship.velocity.length() : craft.helm.speed;
  }

  private void helm() {
    ship.get("desiredSpeed", craft -> craft.helm.desiredSpeed);
    ship.setOnNpc("desiredSpeed", (craft, to) -> craft.helm.desiredSpeed = atLeastZero(to));
    ship.get("desiredRange", craft -> craft.desiredRange);
    ship.setOnNpc("desiredRange", (craft, to) -> craft.desiredRange = atLeastZero(to));
    limit("maxSpeed", craft -> craft.helm.maxSpeed, (craft, speed) -> craft.helm.maxSpeed = speed);
    limit("maxPitch", craft -> craft.helm.turnRate, (craft, rate) -> craft.helm.turnRate = rate);
    limit("maxThrust", craft -> craft.helm.maxThrust, (craft, most) -> craft.helm.maxThrust = most);
    ship.get("thrust", craft -> craft.helm.thrust);
    ship.set(
        "thrust",
        (craft, to) -> craft.helm.thrust = Math.min(atLeastZero(to), craft.helm.maxThrust));
    limit(
        "energyRechargeRate",
        FlyingShip::rechargeRate,
        (craft, rate) -> craft.ship.kept.put("energyRechargeRate", Optional.of(rate)));
    ship.get("maxEscorts", craft -> craft.ship.maxEscorts);
    ship.setOnNpc(
        "maxEscorts",
        (craft, to) ->
            craft.ship.maxEscorts =
                to.integer(0, flight().escorts.of(craft).size(), Ship.MOST_ESCORTS));
    ship.get("speed", FlightApi::speed);
    ship.get("thrustVector", craft -> craft.ship.orientation.forward().times(speed(craft)));
    ship.get("cruiseSpeed", craft -> craft.helm.cruiseSpeed);
    ship.get("destination", craft -> craft.destination);
    ship.setOnNpc("destination", (craft, to) -> craft.destination = to.vector(0));
    ship.get("savedCoordinates", craft -> craft.coordinates);
    ship.set("savedCoordinates", (craft, to) -> craft.coordinates = to.vector(0));
    ship.get("checkCourseToDestination", craft -> flight().routes.hazard(craft));
    ship.get("getSafeCourseToDestination", craft -> flight().routes.waypoint(craft));
    ship.get("dockingInstructions", this::instructions);
    ship.get(
        "requestDockingInstructions",
        craft -> {
          flight().docking.request(craft);
          return instructions(craft);
        });
    ship.get(
        "recallDockingInstructions",
        craft -> {
          flight().docking.recall(craft);
          return instructions(craft);
        });
  }

  private Optional<GameData> instructions(FlyingShip craft) {
    return flight()
        .docking
        .instructions(craft)
        .map(
            given ->
                GameData.with("station", given.station())
                    .and("ai_message", given.message())
                    .and("destination", given.destination())
                    .and("speed", given.speed())
                    .and("range", given.range())
                    .and("docking_stage", given.stage())
                    .and("match_rotation", given.isFinal()));
  }

  private void senses() {
    ship.get("target", FlyingShip::target);
    ship.set(
        "target",
        (part, to) -> {
          Ship target = CraftBinder.shipOrNull(to);
          FlyingShip craft = part.ship.root() instanceof Ship whole ? craft(whole) : part;
          if (craft.ship.isPlayer() && world.player.travel.isInDock()) {
            return;
          }
          // The player's ship at once loses a target that is off the scanner.
          if (target != null
              && !(craft.ship.isPlayer()
                  && craft.distanceTo(target.root()) > Landmarks.SCANNER_RANGE)) {
            craft.aim(target.root());
          } else if (craft.target() != null) {
            craft.loseTarget();
          }
        });
    ship.get("hasHostileTarget", FlyingShip::hasHostileTarget);
    ship.get("isFleeing", craft -> craft.manoeuvre == Manoeuvre.FLEE);

    ship.get("isCloaked", craft -> craft.isCloaked);
    ship.set("isCloaked", (craft, to) -> craft.cloak(to.flag(0)));
    ship.get("markedForFines", craft -> craft.isFined);
    ship.get(
        "alertCondition",
        craft ->
            craft.ship.isPlayer()
                ? world.player.travel.alertCondition()
                : ThreatAssessment.isInAFight(craft) ? PlayerTravel.RED : 2);
    ship.method(
        "checkScanner",
        (craft, args) ->
            flight().scan(craft).stream()
                .filter(other -> other.isPowered() || !args.flag(0))
                .map(other -> other.ship)
                .toList());
    ship.method("threatAssessment", (craft, args) -> ThreatAssessment.threat(craft, args.flag(0)));
    ship.get("damageAssessment", ThreatAssessment::damage);
    ship.get(
        "defenseTargets",
        craft -> craft.defenceTargets.stream().filter(FlightSimulation::isValid).toList());
    ship.action(
        "addDefenseTarget", (craft, args) -> otherShip(args, 0).ifPresent(craft::defendAgainst));
    ship.action(
        "removeDefenseTarget",
        (craft, args) -> otherShip(args, 0).ifPresent(craft.defenceTargets::remove));
  }

  /** It must be a ship, and is empty if that is stale. */
  private static Optional<Ship> otherShip(Args args, int index) {
    return Optional.of(args.peer(index, Ship.class, "a ship")).filter(other -> !other.isStale());
  }

  private Optional<Ship> fireMissile(FlyingShip craft, Args args) {
    if (craft.ship.isPlayer()) {
      world.faults().guessed("the arming and firing of the player's missiles");
      return Optional.empty();
    }
    return flight().missiles.fire(craft, args.optionalString(0));
  }

  private Optional<Ship> dump(FlyingShip craft, Args args) {
    int count = args.count() > 0 && !craft.ship.isPlayer() ? args.integer(0, 1, 64) : 1;
    return flight().cargo.dump(craft, count, args.optionalString(1));
  }

  private void speak(FlyingShip craft, Args args) {
    String text = args.string(0);
    Optional<Ship> recipient = args.count() > 1 ? otherShip(args, 1) : Optional.empty();
    if (args.count() < 2 || recipient.isPresent()) {
      flight().escorts.speak(craft, text, recipient);
    }
  }

  private void deeds() {
    ship.npcAction("remove", (craft, args) -> flight().remove(craft.ship, args.flag(0)));
    ship.action(
        "explode",
        (craft, args) -> {
          if (craft.ship.isPlayer() && world.player.travel.isInDock()) {
            throw Js.error("the player's ship cannot explode while docked");
          }
          flight().explode(craft.ship);
        });
    ship.method("fireMissile", this::fireMissile);
    ship.get("fireECM", craft -> flight().missiles.fireEcm(craft));
    ship.get("abandonShip", craft -> flight().departures.abandon(craft));
    ship.get(
        "markTargetForFines", craft -> craft.targetCraft().filter(FlyingShip::fine).isPresent());
    ship.method(
        "exitSystem",
        (craft, args) ->
            flight()
                .departures
                .jump(
                    CraftBinder.npc(craft, "exitSystem"),
                    args.count() > 0
                        ? OptionalInt.of(args.integer(0, 0, 255))
                        : OptionalInt.empty()));
    ship.method(
        "offerToEscort",
        (craft, args) ->
            flight().escorts.offer(craft, otherShip(args, 0).flatMap(flight()::craftOf)));
    ship.action(
        "updateEscortFormation",
        (craft, args) -> {
          // Escorts that are flying make their own way to their places.
          if (!flight().isFlying()) {
            world.time.timers.after(0, () -> world.fleet.escorts.formUp(craft.ship));
          }
        });
    ship.method("dumpCargo", this::dump);
    ship.action("patrolReportIn", (craft, args) -> otherShip(args, 0));
    ship.action(
        "broadcastDistressMessage",
        (craft, args) -> flight().escorts.broadcastDistress(craft, false));
    ship.action("commsMessage", this::speak);
    ship.action(
        "dealEnergyDamage",
        (craft, args) ->
            flight()
                .blasts
                .blast(craft, notNegative(args, 0), notNegative(args, 1), args.number(2, 0)));
  }

  private void station(ApiBindings.Binder<Station> station) {
    station.get("alertCondition", self -> craft(self).alertLevel);
    station.set(
        "alertCondition",
        (self, to) -> {
          // The game takes the level as unsigned.
          int level = to.integer(0);
          flight().launches.alert(craft(self), level < 0 ? PlayerTravel.RED : level, false);
        });
    station.action(
        "abortDockingForShip",
        (self, args) ->
            flight().docking.abort(craft(self), craft(args.peer(0, Ship.class, "a ship"))));
    station.method(
        "launchShipWithRole",
        (self, args) -> {
          Optional<Ship> launched = flight().launches.launch(craft(self), args.string(0), "");
          if (args.flag(1)) {
            flight().docking.abortAll(craft(self));
          }
          return launched;
        });
    station.get("dockedPolice", self -> flight().launches.defendersLeft(craft(self), "max_police"));
    station.get(
        "dockedDefenders",
        self -> flight().launches.defendersLeft(craft(self), "max_defense_ships"));
    station.get("dockedContractors", self -> flight().launches.scavengersLeft(craft(self)));
    station.get("launchDefenseShip", self -> flight().launches.defender(craft(self)));
    station.get("launchPolice", self -> flight().launches.police(craft(self)));
    station.get("launchPatrol", self -> flight().launches.patrol(craft(self)));
    station.get("launchMiner", self -> flight().launches.scavenger(craft(self), "miner"));
    station.get("launchScavenger", self -> flight().launches.scavenger(craft(self), "scavenger"));
    station.get(
        "launchEscort",
        self -> flight().launches.launch(craft(self), "escort", "oolite-escortAI.js"));
    station.get(
        "launchShuttle",
        self -> flight().launches.launch(craft(self), "shuttle", "oolite-shuttleAI.js"));
  }
}
