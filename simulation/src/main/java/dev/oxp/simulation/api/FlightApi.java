package dev.oxp.simulation.api;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.ai.LoadedAi;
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
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.world.PlayerTravel;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The members of ships and stations that act on flight, as they are during an encounter. */
final class FlightApi {
  /** The script API's name for each method that AI plists have too. */
  private static final List<List<String>> SHARED = SimulationTables.rows("shared-methods.tsv");

  private final World world;
  private final ApiBindings.Binder<Ship> ship;

  private FlightApi(ApiBindings bindings, World world) {
    this.world = world;
    ship = bindings.of("Ship", Ship.class);
  }

  static void bind(ApiBindings bindings, World world) {
    FlightApi api = new FlightApi(bindings, world);
    for (List<String> row : SHARED) {
      AiAction action = requireNonNull(AiMethodTable.ALL.get(row.get(2)), row.get(2));
      bindings
          .of(row.get(0), Ship.class)
          .action(row.get(1), (self, args) -> action.perform(api.craft(self), ""));
    }
    api.controller();
    api.helm();
    api.senses();
    api.deeds();
    api.station(bindings.of("Station", Station.class));
    for (String name : List.of("origin", "destination", "expiryTime", "arrivalTime")) {
      bindings.of("Wormhole", Entity.class).get(name, self -> self.data().value(name));
    }
  }

  private FlightSimulation flight() {
    return (FlightSimulation) world.flight.orElseThrow();
  }

  private FlyingShip craft(Ship self) {
    return flight().craft(self);
  }

  private void get(String name, Function<FlyingShip, @Nullable Object> getter) {
    ship.get(name, self -> getter.apply(craft(self)));
  }

  private void set(String name, BiConsumer<FlyingShip, Args> setter) {
    ship.set(name, (self, to) -> setter.accept(craft(self), to));
  }

  private void number(
      String name,
      Function<FlyingShip, @Nullable Object> getter,
      BiConsumer<FlyingShip, Double> setter) {
    get(name, getter);
    set(name, (craft, to) -> setter.accept(craft, to.number(0) > 0 ? to.number(0) : 0));
  }

  private void method(String name, BiFunction<FlyingShip, Args, @Nullable Object> body) {
    ship.method(name, (self, args) -> body.apply(craft(self), args));
  }

  private void action(String name, BiConsumer<FlyingShip, Args> body) {
    ship.action(name, (self, args) -> body.accept(craft(self), args));
  }

  private void controller() {
    get("AI", craft -> craft.ship.ai.endsWith(".js") ? LoadedAi.NOTHING : craft.ship.ai);
    get("AIState", craft -> craft.controller.state());
    set("AIState", (craft, to) -> craft.controller.setState(to.string(0)));
    get("AIScript", craft -> craft.controller.script());
    get("hasSuspendedAI", craft -> craft.controller.depth() > 0);
    number("AIScriptWakeTime", craft -> craft.wakeTime, (craft, time) -> craft.wakeTime = time);
    action("setAI", (craft, args) -> craft.controller.push(args.string(0)));
    action("switchAI", (craft, args) -> craft.controller.switchTo(args.string(0)));
    action("exitAI", (craft, args) -> craft.controller.exit(args.optionalString(0).orElse("")));
    action("reactToAIMessage", (craft, args) -> craft.react(args.string(0)));
    action("sendAIMessage", (craft, args) -> craft.post(args.string(0)));
  }

  private void helm() {
    number(
        "desiredSpeed",
        craft -> craft.helm.desiredSpeed,
        (craft, speed) -> craft.helm.desiredSpeed = speed);
    number(
        "desiredRange", craft -> craft.desiredRange, (craft, range) -> craft.desiredRange = range);
    number("maxSpeed", craft -> craft.helm.maxSpeed, (craft, speed) -> craft.helm.maxSpeed = speed);
    number("maxPitch", craft -> craft.helm.turnRate, (craft, rate) -> craft.helm.turnRate = rate);
    number(
        "maxThrust",
        craft -> craft.helm.maxThrust,
        (craft, thrust) -> craft.helm.maxThrust = thrust);
    number(
        "thrust",
        craft -> craft.helm.thrust,
        (craft, thrust) -> craft.helm.thrust = Math.min(thrust, craft.helm.maxThrust));
    number("energyRechargeRate", craft -> craft.recharge, (craft, rate) -> craft.recharge = rate);
    number(
        "maxEscorts",
        craft -> craft.maxEscorts,
        (craft, most) -> craft.maxEscorts = most.intValue());
    get("speed", craft -> craft.helm.speed);
    get("cruiseSpeed", craft -> craft.helm.cruiseSpeed);
    get("destination", craft -> craft.destination);
    set("destination", (craft, to) -> craft.destination = to.vector(0));
    get("savedCoordinates", craft -> craft.coordinates);
    set("savedCoordinates", (craft, to) -> craft.coordinates = to.vector(0));
    get("checkCourseToDestination", craft -> flight().routes.hazard(craft));
    get("getSafeCourseToDestination", craft -> flight().routes.waypoint(craft));
    get("dockingInstructions", this::instructions);
    get(
        "requestDockingInstructions",
        craft -> {
          flight().docking.request(craft);
          return instructions(craft);
        });
    get(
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
    get(
        "AIFoundTarget",
        craft -> Optional.ofNullable(craft.found).filter(FlightSimulation::isValid));
    set(
        "AIFoundTarget",
        (craft, to) -> craft.found = to.optionalPeer(0, Entity.class).orElse(null));
    get(
        "AIPrimaryAggressor",
        craft -> Optional.ofNullable(craft.aggressor).filter(FlightSimulation::isValid));
    set(
        "AIPrimaryAggressor",
        (craft, to) -> craft.aggressor = to.optionalPeer(0, Entity.class).orElse(null));
    get("target", craft -> craft.ship.isPlayer() ? craft.ship.target : craft.target());
    set(
        "target",
        (craft, to) -> {
          if (to.raw(0) != null) {
            craft.aim(to.peer(0, Entity.class, "a ship or null").root());
          } else if (craft.target() != null) {
            craft.loseTarget();
          }
        });
    get("hasHostileTarget", FlyingShip::hasHostileTarget);
    get("isFleeing", craft -> craft.manoeuvre == Manoeuvre.FLEE);
    get("isBoulder", craft -> craft.isBoulder);
    set("isBoulder", (craft, to) -> craft.isBoulder = to.flag(0));
    get("isCloaked", craft -> craft.isCloaked);
    set("isCloaked", (craft, to) -> craft.cloak(to.flag(0)));
    get("markedForFines", craft -> craft.isFined);
    get(
        "alertCondition",
        craft ->
            craft.ship.isPlayer()
                ? world.travel.alertCondition()
                : ThreatAssessment.isInAFight(craft) ? PlayerTravel.RED : 2);
    method(
        "checkScanner",
        (craft, args) ->
            flight().scan(craft).stream()
                .filter(other -> other.isPowered() || !args.flag(0))
                .map(other -> other.ship)
                .toList());
    method("threatAssessment", (craft, args) -> ThreatAssessment.threat(craft, args.flag(0)));
    get("damageAssessment", ThreatAssessment::damage);
    get(
        "defenseTargets",
        craft -> craft.defenceTargets.stream().filter(FlightSimulation::isValid).toList());
    action(
        "addDefenseTarget",
        (craft, args) -> craft.defendAgainst(args.optionalPeer(0, Ship.class).orElse(null)));
    action(
        "removeDefenseTarget",
        (craft, args) -> args.optionalPeer(0, Ship.class).ifPresent(craft.defenceTargets::remove));
  }

  private void deeds() {
    method("fireMissile", (craft, args) -> flight().missiles.fire(craft, args.optionalString(0)));
    get("fireECM", craft -> flight().missiles.fireEcm(craft));
    get("abandonShip", craft -> flight().departures.abandon(craft));
    get("markTargetForFines", craft -> craft.targetCraft().filter(FlyingShip::fine).isPresent());
    method(
        "exitSystem",
        (craft, args) ->
            flight()
                .departures
                .jump(
                    craft,
                    args.count() > 0
                        ? OptionalInt.of(args.integer(0, 0, 255))
                        : OptionalInt.empty()));
    method(
        "offerToEscort",
        (craft, args) ->
            flight()
                .escorts
                .offer(craft, flight().craftOf(args.optionalPeer(0, Ship.class).orElse(null))));
    method(
        "dumpCargo",
        (craft, args) ->
            flight()
                .cargo
                .dump(
                    craft, args.count() > 0 ? args.integer(0, 1, 64) : 1, args.optionalString(1)));
    action(
        "broadcastDistressMessage",
        (craft, args) -> flight().escorts.broadcastDistress(craft, false));
    action(
        "commsMessage",
        (craft, args) ->
            flight().escorts.speak(craft, args.string(0), args.optionalPeer(1, Ship.class)));
    action(
        "dealEnergyDamage",
        (craft, args) ->
            flight().damage.blast(craft, args.number(0), args.number(1), args.number(2, 0)));
  }

  private void station(ApiBindings.Binder<Station> station) {
    station.get("alertCondition", self -> craft(self).alertLevel);
    station.set(
        "alertCondition", (self, to) -> flight().launches.alert(craft(self), to.integer(0)));
    station.action(
        "abortDockingForShip",
        (self, args) ->
            flight().docking.abort(craft(self), craft(args.peer(0, Ship.class, "a ship"))));
    station.method(
        "launchShipWithRole",
        (self, args) -> flight().launches.launch(craft(self), args.string(0), ""));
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
