package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.flight.AiController;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.Space;
import dev.oxp.simulation.world.SystemProperties;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.api.NameKind;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ScriptRuntime;

/** {@code system}: what it is, and what is in it. */
final class SystemApi {
  /** In tenths of a light year. */
  private static final int FULL_TANK = 70;

  private final World world;

  private SystemApi(World world) {
    this.world = world;
  }

  static void bind(ApiBindings bindings, World world) {
    SystemApi api = new SystemApi(world);
    api.facts(bindings.of("System"));
    api.contents(bindings.of("System"));
    var statics = bindings.statics("System");
    statics.method(
        "systemNameForID",
        args ->
            world.universe.systems.name(world.player.commander.galaxy, args.integer(0, -1, 255)));
    statics.method(
        "systemIDForName", args -> world.universe.systems.find(args.string(0)).orElse(-1));
  }

  private void facts(ApiBindings.Binder<Object> system) {
    SystemProperties systems = world.universe.systems;
    system.get("ID", () -> systems.here());
    system.get("isInterstellarSpace", () -> systems.here() == SystemProperties.INTERSTELLAR);
    system.get(
        "toString",
        () ->
            "[System "
                + world.player.commander.galaxy
                + ":"
                + systems.here()
                + " \""
                + systems.name(world.player.commander.galaxy, systems.here())
                + "\"]");
    Map.of("name", "name", "description", "description", "inhabitantsDescription", "inhabitants")
        .forEach(
            (name, key) -> {
              system.get(
                  name, () -> systems.property(world.player.commander.galaxy, systems.here(), key));
              system.set(name, to -> set(key, () -> to.string(0)));
            });
    Map.of("government", 7, "economy", 7, "techLevel", 15)
        .forEach(
            (name, most) -> {
              String key = name.toLowerCase(Locale.ROOT);
              system.get(name, () -> systems.number(key));
              system.set(name, to -> set(key, () -> Math.max(0, Math.min(most, to.integer(0)))));
            });
    for (String key : List.of("population", "productivity")) {
      system.get(key, () -> systems.number(key));
      system.set(key, to -> set(key, () -> to.integer(0)));
    }
    system.bind(
        "breakPattern",
        ApiBindings.Depth.KEPT,
        (self, args) -> world.player.travel.hasBreakPattern);
    system.set("breakPattern", to -> world.player.travel.hasBreakPattern = to.flag(0));
    system.bind(
        "ambientLevel",
        ApiBindings.Depth.KEPT,
        (self, args) ->
            systems.ambientLevel.orElseGet(
                () -> SetterRules.clamped(0, 10, systems.present().number("ambient_level", 0.1))));
    system.set(
        "ambientLevel",
        to -> systems.ambientLevel = Optional.of(SetterRules.clamped(0, 10, to.number(0))));
    system.get(
        "governmentDescription",
        () -> world.content.texts.listed("government", systems.number("government")));
    system.get(
        "economyDescription",
        () -> world.content.texts.listed("economy", systems.number("economy")));
    system.get("pseudoRandom256", () -> rolls(1));
    system.get("pseudoRandom100", () -> rolls(2) % 100);
    system.get("pseudoRandomNumber", () -> rolls(3) / 16_777_216.0);
    system.method(
        "scrambledPseudoRandomNumber",
        args -> {
          double state = Js.sum(rolls(3), args.raw(0));
          for (int round = 0; round < 3; round++) {
            state = ScriptRuntime.toInt32(214_013 * state + 2_531_011);
          }
          return state / 4_294_967_296.0 + 0.5;
        });
  }

  /** In interstellar space the game does not even look at the value. */
  private void set(String key, Supplier<Object> value) {
    if (world.universe.systems.here() != SystemProperties.INTERSTELLAR) {
      world.universe.systems.set(
          world.player.commander.galaxy,
          world.universe.systems.here(),
          SystemProperties.SCRIPT_LAYER,
          key,
          Optional.of(value.get()));
    }
  }

  /** The system's first rolls, as the bytes of one number. */
  private int rolls(int count) {
    return IntStream.generate(world.universe.systems.dice())
        .limit(count)
        .reduce(0, (sum, roll) -> sum * 256 + roll);
  }

  private void contents(ApiBindings.Binder<Object> system) {
    Space space = world.space;
    system.get("mainStation", () -> space.mainStation());
    system.get("mainPlanet", () -> space.planet());
    system.get("sun", () -> space.sun());
    system.get("planets", () -> space.all().filter(entity -> entity.is("Planet")).toList());
    system.get("stations", () -> space.all(Station.class).toList());
    system.get("allShips", () -> space.all(Ship.class).toList());
    system.get("allDemoShips", () -> world.player.screens.model().stream().toList());
    system.get(
        "allVisualEffects", () -> space.all().filter(entity -> entity.is("VisualEffect")).toList());
    system.get("wormholes", () -> space.all().filter(entity -> entity.is("Wormhole")).toList());
    system.get("waypoints", () -> space.waypoints);
    system.bind(
        "sendAllShipsAway",
        ApiBindings.Depth.ESTIMATED,
        (self, args) -> {
          space.all(Ship.class).filter(SystemApi::canLeave).toList().forEach(this::sendAway);
          return Js.UNDEFINED;
        });
    search(
        system,
        "shipsWithRole",
        "countShipsWithRole",
        (entity, role) -> entity instanceof Ship ship && ship.hasRole(role));
    search(
        system,
        "shipsWithPrimaryRole",
        "countShipsWithPrimaryRole",
        (entity, role) -> entity instanceof Ship ship && ship.primaryRole.equals(role));
    system.method("entitiesWithScanClass", args -> find(args, 1, withScanClass(args)));
    system.method("countEntitiesWithScanClass", args -> count(args, withScanClass(args)));
    system.method(
        "filteredEntities",
        args -> {
          Object test = args.function(1);
          return find(
              args, 2, entity -> Context.toBoolean(world.host.invoke(test, args.raw(0), entity)));
        });
  }

  private static boolean canLeave(Ship ship) {
    return ship.scanClass.matches("CLASS_(NEUTRAL|POLICE|MILITARY|THARGOID)")
        && ship.hasHyperspaceMotor()
        && !(ship instanceof Station && ship.figure("max_flight_speed") == 0);
  }

  /** It loses its role at once, and leaves only if ships fly. */
  private void sendAway(Ship ship) {
    AiController ai = FlightSimulation.of(world).craft(ship).controller;
    ship.fuel = Math.max(ship.fuel, FULL_TANK);
    ai.push("exitingTraderAI.plist");
    ai.setState("EXIT_SYSTEM");
    ship.primaryRole = "oolite-none";
  }

  private static Predicate<Entity> withScanClass(Args args) {
    String wanted =
        args.constant(0, NameKind.of("scanClass").values())
            .filter(known -> !known.equals("CLASS_NOT_SET"))
            .orElseThrow(() -> args.refuse(0, "a scan class"));
    return entity -> entity.scanClass.equals(wanted);
  }

  private void search(
      ApiBindings.Binder<Object> system,
      String list,
      String count,
      BiPredicate<Entity, String> test) {
    Function<Args, Predicate<Entity>> wanted =
        args -> {
          String role = args.string(0);
          return entity -> test.test(entity, role);
        };
    system.method(list, args -> find(args, 1, wanted.apply(args)));
    system.method(count, args -> count(args, wanted.apply(args)));
  }

  /** Only ships count. The model on a mission screen does too, though no list has it. */
  private int count(Args args, Predicate<Entity> test) {
    return find(
            Stream.concat(world.space.all(Ship.class), world.player.screens.model().stream()),
            args,
            1,
            test)
        .size();
  }

  private List<Entity> find(Args args, int first, Predicate<Entity> test) {
    return find(
        Stream.concat(world.space.all(), List.copyOf(world.space.waypoints.values()).stream()),
        args,
        first,
        test);
  }

  /** Nearest first. The entity that is searched from is left out. */
  private List<Entity> find(Stream<Entity> among, Args args, int first, Predicate<Entity> test) {
    Optional<Entity> from =
        args.count() > first
            ? Optional.of(args.peer(first, Entity.class, "an entity"))
            : Optional.empty();
    double range = args.count() > first + 1 ? args.number(first + 1) : -1;
    Entity centre = from.orElse(world.ship());
    return among
        .filter(
            entity ->
                !from.equals(Optional.of(entity))
                    && (range < 0 || entity.distanceTo(centre) < range + entity.radius))
        .filter(test)
        .sorted(Comparator.comparingDouble(centre::distanceTo))
        .toList();
  }
}
