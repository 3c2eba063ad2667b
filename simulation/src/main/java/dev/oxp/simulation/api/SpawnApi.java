package dev.oxp.simulation.api;

import static dev.oxp.simulation.geometry.Landmarks.SCANNER_RANGE;

import com.google.common.collect.Maps;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Group;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.CoordinateScheme;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.world.Population;
import dev.oxp.simulation.world.SubentityBuilder;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.Undefined;

/** Every way in which a script adds something to a system. */
final class SpawnApi {

  private final World world;

  private SpawnApi(World world) {
    this.world = world;
  }

  static void bind(ApiBindings bindings, World world) {
    SpawnApi api = new SpawnApi(world);
    api.ships(bindings.of("System"), bindings.of("Ship", Ship.class));
    api.legacy(bindings.of("System"));
    api.scenery(bindings.of("System"));
  }

  private void ships(ApiBindings.Binder<Object> system, ApiBindings.Binder<Ship> ship) {
    system.method("addShips", args -> orNull(at(args)));
    system.method("addGroup", args -> grouped(args, at(args)));
    system.method("addShipsToRoute", args -> orNull(onRoute(args, false)));
    system.method("addGroupToRoute", args -> grouped(args, onRoute(args, true)));
    system.method("locationFromCode", args -> world.space.region(args.string(0)));
    system.get(
        "populatorSettings",
        () ->
            Maps.transformValues(
                world.universe.population.populators,
                populator -> Js.withoutBooleans(populator.settings().values())));
    system.action("setPopulator", this::setPopulator);
    ship.method(
        "spawn",
        (self, args) ->
            add(args.string(0), args.count() > 1 ? count(args) : 1, () -> beside(self)));
    ship.method(
        "spawnOne",
        (self, args) ->
            world
                .fleet
                .ships
                .add(args.string(0), beside(self))
                .<Object>map(spawned -> spawned)
                .orElse(Js.UNDEFINED));
  }

  private Vec beside(Ship ship) {
    return around(ship.root().position, ship.root().radius);
  }

  private static int count(Args args) {
    return args.integer(1, 1, 64);
  }

  private List<Ship> add(String role, int count, Supplier<Vec> where) {
    return IntStream.range(0, count)
        .boxed()
        .flatMap(unused -> world.fleet.ships.add(role, where.get()).stream())
        .toList();
  }

  private Vec around(Vec centre, double radius) {
    return centre.plus(Vec.randomWithin(world.random(), radius));
  }

  private static Optional<List<Ship>> orNull(List<Ship> ships) {
    return Optional.of(ships).filter(added -> !added.isEmpty());
  }

  private static Optional<Group> grouped(Args args, List<Ship> ships) {
    Optional<Group> group =
        orNull(ships)
            .map(unused -> new Group(Optional.of(args.string(0) + " group"), Optional.empty()));
    ships.forEach(ship -> ship.join(group));
    return group;
  }

  private List<Ship> at(Args args) {
    String role = args.string(0);
    int count = count(args);
    Vec centre = args.count() > 2 ? args.vector(2) : Vec.ZERO;
    double radius = args.count() > 2 ? args.optionalNumber(3).orElse(1000) : SCANNER_RANGE;
    return add(role, count, () -> around(centre, radius));
  }

  private List<Ship> onRoute(Args args, boolean together) {
    String role = args.string(0);
    int count = count(args);
    if (args.count() > 2 && !(args.number(2) >= 0 && args.number(2) <= 1)) {
      throw args.refuse(2, "from 0 to 1");
    }
    String route = args.count() > 3 ? args.string(3).toLowerCase(Locale.ROOT) : "st";
    if (args.count() > 3 && !route.matches("w[ps]|p[ws]|s[wp]")) {
      throw args.refuse(3, "one of wp, pw, ws, sw, sp and ps");
    }
    return world
        .space
        .landmarks()
        .map(
            marks -> {
              Supplier<Vec> point =
                  () ->
                      marks
                          .onRoute(
                              route, args.optionalNumber(2).orElse(world.random().nextDouble()))
                          .plus(new Vec(scatter(), scatter(), scatter()));
              Vec first = point.get();
              return add(role, count, together ? () -> around(first, SCANNER_RANGE / 10) : point);
            })
        .orElse(List.of());
  }

  private double scatter() {
    return world.random().nextDouble(-SCANNER_RANGE, SCANNER_RANGE);
  }

  private void setPopulator(Args args) {
    if (!args.has(1)) {
      world.universe.population.populators.remove(args.string(0));
      return;
    }
    Args given = args.field(1, "callback");
    if (Undefined.isUndefined(given.raw(0))) {
      throw given.refuse(0, "a function");
    }
    Object callback = Objects.requireNonNullElse(given.raw(0), Js.UNDEFINED);
    Optional<ScriptObject> owner = world.host.running();
    GameData where =
        args.field(1, "coordinates")
            .optionalVector(0)
            .map(point -> GameData.with("coordinates", point.numbers()))
            .orElse(GameData.EMPTY);
    world.universe.population.populators.put(
        args.string(0),
        new Population.Populator(
            args.data(1).plus(where),
            point -> world.host.call(owner, "a populator", callback, null, point)));
  }

  private void legacy(ApiBindings.Binder<Object> system) {
    system.action(
        "legacy_addShips",
        args -> add(args.string(0), count(args), () -> around(Vec.ZERO, SCANNER_RANGE)));
    system.action(
        "legacy_addSystemShips",
        args -> {
          String role = args.string(0);
          int count = count(args);
          double fraction = args.number(2);
          world
              .space
              .mainStation()
              .ifPresent(
                  station ->
                      add(
                          role,
                          count,
                          () -> around(station.position.times(fraction), SCANNER_RANGE)));
        });
    system.action(
        "legacy_addShipsAt",
        args -> inScheme(args, unit -> Math.max(1000, Math.min(SCANNER_RANGE, unit))));
    system.action(
        "legacy_addShipsAtPrecisely", args -> inScheme(args, unit -> (count(args) - 1) * 100.0));
    system.action(
        "legacy_addShipsWithinRadius",
        args -> inScheme(args, unit -> Math.max(1000, args.number(4))));
    system.action(
        "legacy_spawnShip",
        args ->
            world
                .fleet
                .ships
                .withKey(args.string(0))
                .ifPresent(
                    ship -> {
                      GameData spawn = ship.data().data("spawn");
                      world.fleet.ships.place(
                          ship,
                          spawn
                              .string("position")
                              .map(world.space::locate)
                              .orElseGet(() -> around(Vec.ZERO, SCANNER_RANGE)));
                      spawn
                          .string("facing_position")
                          .map(world.space::locate)
                          .ifPresent(
                              point ->
                                  ship.orientation =
                                      Quat.between(
                                          point.minus(ship.position).directionOr(Vec.Z), Vec.Z));
                    }));
  }

  /** The spread may depend on the length of the scheme's unit. */
  private void inScheme(Args args, DoubleUnaryOperator spread) {
    Optional<CoordinateScheme> frame = world.space.frame(args.string(2));
    Vec local = args.vector(3);
    Vec centre = frame.map(known -> known.toAbsolute(local)).orElse(Vec.ZERO);
    double radius = spread.applyAsDouble(frame.map(CoordinateScheme::unit).orElse(1.0));
    add(args.string(0), count(args), () -> around(centre, radius));
  }

  private void scenery(ApiBindings.Binder<Object> system) {
    system.method("addPlanet", args -> world.space.addBody(args.string(0), true));
    system.method("addMoon", args -> world.space.addBody(args.string(0), false));
    system.method(
        "addVisualEffect",
        args -> {
          Vec position = args.vector(1);
          Optional<Entity> effect =
              new SubentityBuilder(world).effect(args.string(0)).filter(world.space::add);
          effect.ifPresent(
              added -> {
                added.position = position;
                added.orientation = Quat.random(world.random());
              });
          return effect;
        });
    system.action("setWaypoint", this::setWaypoint);
  }

  private void setWaypoint(Args args) {
    String key = args.string(0);
    Optional<Entity> next =
        args.count() > 3 && args.raw(3) != null ? Optional.of(waypoint(args)) : Optional.empty();
    Optional.ofNullable(world.space.waypoints.remove(key)).ifPresent(world.space::remove);
    next.ifPresent(waypoint -> world.space.waypoints.put(key, waypoint));
  }

  private static Entity waypoint(Args args) {
    if (!(args.raw(3) instanceof Scriptable)) {
      throw args.refuse(3, "an object or null");
    }
    Entity waypoint = new Entity("Waypoint", args.data(3).as("WaypointSettings"));
    waypoint.position = args.vector(1);
    waypoint.status = "STATUS_EFFECT";
    SceneryApi.orient(waypoint, args.quaternion(2));
    return waypoint;
  }
}
