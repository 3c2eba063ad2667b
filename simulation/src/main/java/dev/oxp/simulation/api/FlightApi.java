package dev.oxp.simulation.api;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.ai.Program;
import dev.oxp.simulation.ai.methods.Methods;
import dev.oxp.simulation.data.Data;
import dev.oxp.simulation.data.Tables;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.flight.AiAction;
import dev.oxp.simulation.flight.Assessments;
import dev.oxp.simulation.flight.Craft;
import dev.oxp.simulation.flight.Manoeuvre;
import dev.oxp.simulation.flight.Sky;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Bindings;
import dev.oxp.simulation.world.Voyage;
import dev.oxp.simulation.world.World;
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
  private static final List<List<String>> SHARED = Tables.rows("shared-methods.tsv");

  private final World world;
  private final Bindings.Binder<Ship> ship;

  private FlightApi(Bindings bindings, World world) {
    this.world = world;
    ship = bindings.of("Ship", Ship.class);
  }

  static void bind(Bindings bindings, World world) {
    FlightApi api = new FlightApi(bindings, world);
    for (List<String> row : SHARED) {
      AiAction action = requireNonNull(Methods.ALL.get(row.get(2)), row.get(2));
      bindings
          .of(row.get(0), Ship.class)
          .action(row.get(1), (self, args) -> action.perform(api.craft(self), ""));
    }
    api.mind();
    api.helm();
    api.senses();
    api.deeds();
    api.station(bindings.of("Station", Station.class));
    for (String name : List.of("origin", "destination", "expiryTime", "arrivalTime")) {
      bindings.of("Wormhole", Entity.class).get(name, self -> self.data().value(name));
    }
  }

  private Sky sky() {
    return world.sky.orElseThrow();
  }

  private Craft craft(Ship self) {
    return sky().craft(self);
  }

  private void get(String name, Function<Craft, @Nullable Object> getter) {
    ship.get(name, self -> getter.apply(craft(self)));
  }

  private void set(String name, BiConsumer<Craft, Args> setter) {
    ship.set(name, (self, to) -> setter.accept(craft(self), to));
  }

  private void number(
      String name, Function<Craft, @Nullable Object> getter, BiConsumer<Craft, Double> setter) {
    get(name, getter);
    set(name, (craft, to) -> setter.accept(craft, to.number(0) > 0 ? to.number(0) : 0));
  }

  private void method(String name, BiFunction<Craft, Args, @Nullable Object> body) {
    ship.method(name, (self, args) -> body.apply(craft(self), args));
  }

  private void action(String name, BiConsumer<Craft, Args> body) {
    ship.action(name, (self, args) -> body.accept(craft(self), args));
  }

  private void mind() {
    get("AI", craft -> craft.ship.ai.endsWith(".js") ? Program.NOTHING : craft.ship.ai);
    get("AIState", craft -> craft.mind.state());
    set("AIState", (craft, to) -> craft.mind.setState(to.string(0)));
    get("AIScript", craft -> craft.mind.script());
    get("hasSuspendedAI", craft -> craft.mind.depth() > 0);
    number("AIScriptWakeTime", craft -> craft.wakeTime, (craft, time) -> craft.wakeTime = time);
    action("setAI", (craft, args) -> craft.mind.push(args.string(0)));
    action("switchAI", (craft, args) -> craft.mind.switchTo(args.string(0)));
    action("exitAI", (craft, args) -> craft.mind.exit(args.optionalString(0).orElse("")));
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
    get("checkCourseToDestination", craft -> sky().routes.hazard(craft));
    get("getSafeCourseToDestination", craft -> sky().routes.waypoint(craft));
    get("dockingInstructions", this::instructions);
    get(
        "requestDockingInstructions",
        craft -> {
          sky().docking.request(craft);
          return instructions(craft);
        });
    get(
        "recallDockingInstructions",
        craft -> {
          sky().docking.recall(craft);
          return instructions(craft);
        });
  }

  private Optional<Data> instructions(Craft craft) {
    return sky()
        .docking
        .instructions(craft)
        .map(
            given ->
                Data.with(
                    "station",
                    given.station(),
                    "ai_message",
                    given.message(),
                    "destination",
                    given.destination(),
                    "speed",
                    given.speed(),
                    "range",
                    given.range(),
                    "docking_stage",
                    given.stage(),
                    "match_rotation",
                    given.isFinal()));
  }

  private void senses() {
    get("AIFoundTarget", craft -> Optional.ofNullable(craft.found).filter(Sky::isValid));
    set(
        "AIFoundTarget",
        (craft, to) -> craft.found = to.optionalPeer(0, Entity.class).orElse(null));
    get("AIPrimaryAggressor", craft -> Optional.ofNullable(craft.aggressor).filter(Sky::isValid));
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
    get("hasHostileTarget", Craft::hasHostileTarget);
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
                ? world.voyage.alertCondition()
                : Assessments.isInAFight(craft) ? Voyage.RED : 2);
    method(
        "checkScanner",
        (craft, args) ->
            sky().scan(craft).stream()
                .filter(other -> other.isPowered() || !args.flag(0))
                .map(other -> other.ship)
                .toList());
    method("threatAssessment", (craft, args) -> Assessments.threat(craft, args.flag(0)));
    get("damageAssessment", Assessments::damage);
    get("defenseTargets", craft -> craft.defenceTargets.stream().filter(Sky::isValid).toList());
    action(
        "addDefenseTarget",
        (craft, args) -> craft.defendAgainst(args.optionalPeer(0, Ship.class).orElse(null)));
    action(
        "removeDefenseTarget",
        (craft, args) -> args.optionalPeer(0, Ship.class).ifPresent(craft.defenceTargets::remove));
  }

  private void deeds() {
    method("fireMissile", (craft, args) -> sky().missiles.fire(craft, args.optionalString(0)));
    get("fireECM", craft -> sky().missiles.fireEcm(craft));
    get("abandonShip", craft -> sky().departures.abandon(craft));
    get("markTargetForFines", craft -> craft.targetCraft().filter(Craft::fine).isPresent());
    method(
        "exitSystem",
        (craft, args) ->
            sky()
                .departures
                .jump(
                    craft,
                    args.count() > 0
                        ? OptionalInt.of(args.integer(0, 0, 255))
                        : OptionalInt.empty()));
    method(
        "offerToEscort",
        (craft, args) ->
            sky()
                .escorts
                .offer(craft, sky().craftOf(args.optionalPeer(0, Ship.class).orElse(null))));
    method(
        "dumpCargo",
        (craft, args) ->
            sky()
                .cargo
                .dump(
                    craft, args.count() > 0 ? args.integer(0, 1, 64) : 1, args.optionalString(1)));
    action(
        "broadcastDistressMessage", (craft, args) -> sky().escorts.broadcastDistress(craft, false));
    action(
        "commsMessage",
        (craft, args) ->
            sky().escorts.speak(craft, args.string(0), args.optionalPeer(1, Ship.class)));
    action(
        "dealEnergyDamage",
        (craft, args) ->
            sky().damage.blast(craft, args.number(0), args.number(1), args.number(2, 0)));
  }

  private void station(Bindings.Binder<Station> station) {
    station.get("alertCondition", self -> craft(self).alertLevel);
    station.set("alertCondition", (self, to) -> sky().launches.alert(craft(self), to.integer(0)));
    station.action(
        "abortDockingForShip",
        (self, args) ->
            sky().docking.abort(craft(self), craft(args.peer(0, Ship.class, "a ship"))));
    station.method(
        "launchShipWithRole",
        (self, args) -> sky().launches.launch(craft(self), args.string(0), ""));
    station.get("launchDefenseShip", self -> sky().launches.defender(craft(self)));
    station.get("launchPolice", self -> sky().launches.police(craft(self)));
    station.get("launchPatrol", self -> sky().launches.patrol(craft(self)));
    station.get("launchMiner", self -> sky().launches.scavenger(craft(self), "miner"));
    station.get("launchScavenger", self -> sky().launches.scavenger(craft(self), "scavenger"));
    station.get(
        "launchEscort", self -> sky().launches.launch(craft(self), "escort", "oolite-escortAI.js"));
    station.get(
        "launchShuttle",
        self -> sky().launches.launch(craft(self), "shuttle", "oolite-shuttleAI.js"));
  }
}
